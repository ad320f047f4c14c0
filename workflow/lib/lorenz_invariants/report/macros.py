"""results/numbers.tex: a LaTeX macro for each claim's number, and for each other measured number."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from ..present.notation import decimals_for, number
from ..stats.errors import FEWEST_RUNS, WithError, deviation
from ..stats.quantities import Rows, Sampled, leaves, numbers_in
from ..verdicts.measuring import Measured
from ..verdicts.rows import JudgedClaim
from .released_macros import RELEASED_AS, shorter_names

_WORDS = ["Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Point"]
_SPELT = dict(zip("0123456789.", _WORDS, strict=True))
_ENDINGS = {
    "/low": "Lower end of its 99 % range.",
    "/high": "Upper end of its 99 % range.",
    "/error": "Its standard error.",
    "/runs": "Its number of runs.",
}
_DIGITS_WITHOUT_ERROR = 4
_DIGITS_OF_FEW_RUNS = 2
_WRITTEN_OUT = (1e-4, 1e5)  # other sizes get a power of ten

_HEAD = f"""\
% Measured numbers, for text or mathematics. Each is rounded to its standard error, and the ends of a range to the
% spread of single runs. With no error attached here it has up to {_DIGITS_WITHOUT_ERROR} digits, which may be too many.
% A claim's comment is the statement that it tests, so a number in those words is not a measured one."""


class Macro(NamedTuple):
    name: str
    shown: str  # markup
    words: str
    label: str  # its path, as texts quote it but with rows counted from 1


def macro_name(path: str) -> str:
    """`diffusivity-K5/step 0.01` is LorenzDiffusivityKFiveStepZeroPointZeroOne, as TeX allows only letters."""
    return "Lorenz" + "".join(
        _SPELT.get(part) or part[0].upper() + part[1:] for part in re.findall(r"[A-Za-z]+|[\d.]", path)
    )


def _to_decimals(value: float, decimals: int) -> str:
    """Negative `decimals` round to tens, hundreds, and so on."""
    rounded = round(value, decimals)
    if not rounded or _WRITTEN_OUT[0] <= abs(rounded) < _WRITTEN_OUT[1]:
        return number(rounded, f".{max(decimals, 0)}f")
    return number(rounded, f".{Decimal(str(rounded)).adjusted() + decimals}e")


def _to_digits(value: float, digits: int) -> str:
    """At most `digits`: zeros added to a shorter value, such as 4.86, would pass for measured ones."""
    digits = min(digits, len(Decimal(str(value)).normalize().as_tuple().digits))
    first_place = int(f"{value:.{digits - 1}e}".partition("e")[2])
    return _to_decimals(value, digits - 1 - first_place)


def _shown(value: float, ending: str, source: Any) -> str:
    """`value` is one of the numbers in `source`."""
    if isinstance(value, int):
        return str(value)
    if isinstance(source, Sampled):
        error = deviation(source.samples) if ending else source.error  # a range's ends hang on its extreme runs
        runs = len(source.samples)
    elif isinstance(source, WithError):
        error, runs = source.error, source.runs
    else:
        return _to_digits(value, _DIGITS_WITHOUT_ERROR)
    if math.isnan(error):
        return _to_digits(value, _DIGITS_OF_FEW_RUNS if runs < FEWEST_RUNS else _DIGITS_WITHOUT_ERROR)
    if isinstance(source, Sampled) and source.samples.min() > 0 and not round(value, decimals_for(error)):
        return _to_digits(value, 1)  # such as a p value, whose repeats span many decades but never reach 0
    return _to_decimals(value, decimals_for(error))


def _on_error(value: float, source: Any) -> str:
    if isinstance(value, int):
        return ""
    error = source.error if isinstance(source, Sampled | WithError) else math.nan
    if math.isnan(error):
        return "No error is attached to it here."
    return f"Standard error {round(error, decimals_for(error)):g}."


def _of_values(called: str, label: str, description: str, values: Any) -> Iterator[Macro]:
    for leaf in leaves(values, count_rows=True, path=label):
        place = "; ".join(filter(None, leaf.names))
        what = description.removesuffix(".") + (f": {place}." if place else ".")
        for ending, value in numbers_in(leaf.value).items():
            path = leaf.path + ending
            remark = _ENDINGS[ending] if ending else _on_error(value, leaf.value)
            name = macro_name(called + path.removeprefix(label))
            yield Macro(name, _shown(value, ending, leaf.value), f"{what} {remark}", path)


def _of_claim(called: str, claim: JudgedClaim, values: Any) -> Iterator[Macro]:
    """`values` are under several readings, or else under the first."""
    reading, rows = next(iter(claim["readings"].items()))

    def with_row_names(value: Any) -> Any:
        return Rows(dict(zip((row["row"] for row in rows), value, strict=True))) if isinstance(value, list) else value

    statement = claim["statement"].removesuffix(".")
    if isinstance(values, Mapping):
        return _of_values(called, claim["id"], statement, {name: with_row_names(one) for name, one in values.items()})
    description = f"{statement} (reading: {reading})" if reading else statement
    return _of_values(called, claim["id"], description, with_row_names(values))


def _of_other_numbers(
    measured: Measured, claims: Sequence[JudgedClaim], descriptions: Mapping[str, str]
) -> Iterator[Macro]:
    by_id = {claim["id"]: claim for claim in claims}
    for called, claim, values in shorter_names(measured.claims):
        yield from _of_claim(called, by_id[claim], values)
    for name, quoted in measured.quoted.items():
        yield from _of_values(RELEASED_AS.get(name, name), name, descriptions.get(name, name), quoted)


def _line(macro: Macro) -> str:
    shown = macro.shown.strip("$").replace("−", "-")
    comment = " ".join(f"{macro.words} [{macro.label}]".split())  # a line break would end it
    return rf"\newcommand{{\{macro.name}}}{{\ensuremath{{{shown}}}}}% {comment}"


def _refuse_doubles(defined: Sequence[Macro]) -> None:
    labels: dict[str, str] = {}
    for macro in defined:
        if macro.name in labels:
            raise ValueError(f"`{labels[macro.name]}` and `{macro.label}` would both be the macro {macro.name}")
        labels[macro.name] = macro.label


def macros(measured: Measured, claims: Sequence[JudgedClaim], descriptions: Mapping[str, str], comparable: bool) -> str:
    """`descriptions` are those of the quoted numbers."""
    of_claims = [
        macro
        for claim in claims
        for macro in _of_claim(f"claim/{claim['id']}", claim, measured.claims[claim["id"]].value)
    ]
    others = list(_of_other_numbers(measured, claims, descriptions))
    _refuse_doubles(of_claims + others)
    lines = [_HEAD]
    lines += ["% This run's settings are not the paper's."] * (not comparable)
    lines += ["", "% The value of each claim in claims.json, under its first reading.", *map(_line, of_claims)]
    lines += ["", "% Other readings, and the numbers that the evidence quotes.", *map(_line, others)]
    return "\n".join(lines) + "\n"
