"""results/numbers.tex: a LaTeX macro for each claim's number, and for each other measured number."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..present.notation import number
from ..stats.quantities import counted_numbers
from ..verdicts.measuring import Measured
from ..verdicts.rows import JudgedClaim
from .released_macros import RELEASED_AS, shorter_names

_WORDS = ["Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Point"]
_SPELT = dict(zip("0123456789.", _WORDS, strict=True))


class Macro(NamedTuple):
    name: str
    value: float
    label: str


def macro_name(path: str) -> str:
    """`diffusivity-K5/step 0.01` is LorenzDiffusivityKFiveStepZeroPointZeroOne, as TeX allows only letters."""
    return "Lorenz" + "".join(
        _SPELT.get(part) or part[0].upper() + part[1:] for part in re.findall(r"[A-Za-z]+|[\d.]", path)
    )


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _of_claim(claim: JudgedClaim) -> Iterator[Macro]:
    """Its `measured` and its `interval`. The rows of a table are counted from 1."""
    rows = next(iter(claim["readings"].values()))
    for place, row in enumerate(rows, start=1):
        path = f"{claim['id']}/{place}" if isinstance(claim["measured"], list) else claim["id"]
        values = {
            path: row["measured"],
            **dict(zip((f"{path}/low", f"{path}/high"), row["interval"] or (), strict=False)),
        }
        yield from (Macro(macro_name(f"claim/{key}"), value, key) for key, value in values.items() if _is_number(value))


def _of_other_numbers(measured: Measured) -> Iterator[Macro]:
    named = [(RELEASED_AS.get(name, name), name, values) for name, values in measured.quoted.items()]
    for called, label, values in (*shorter_names(measured.claims), *named):
        for path, value in counted_numbers({label: values}).items():
            yield Macro(macro_name(called + path.removeprefix(label)), value, path)


def _line(macro: Macro) -> str:
    value = macro.value
    shown = str(value) if isinstance(value, int) else number(value, ".0f" if 1e3 <= abs(value) < 1e6 else "#.4g")
    return rf"\newcommand{{\{macro.name}}}{{\ensuremath{{{shown.strip('$').replace('−', '-')}}}}}% {macro.label}"


def _refuse_doubles(defined: Sequence[Macro]) -> None:
    labels: dict[str, str] = {}
    for macro in defined:
        if macro.name in labels:
            raise ValueError(f"`{labels[macro.name]}` and `{macro.label}` would both be the macro {macro.name}")
        labels[macro.name] = macro.label


def macros(measured: Measured, claims: Sequence[JudgedClaim], comparable: bool) -> str:
    of_claims, others = [macro for claim in claims for macro in _of_claim(claim)], list(_of_other_numbers(measured))
    _refuse_doubles(of_claims + others)
    lines = ["% Measured numbers, for text or mathematics. Low and High are the ends of a 99 % range."]
    lines += ["% This run's settings are not the paper's."] * (not comparable)
    lines += ["", "% The value of each claim in claims.json, under its first reading.", *map(_line, of_claims)]
    lines += ["", "% Other readings, and the numbers that the evidence quotes.", *map(_line, others)]
    return "\n".join(lines) + "\n"
