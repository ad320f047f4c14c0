"""When a printed value holds, and the verdict that follows. Claims of a kind are judged alike (docs/claims.md)."""

import operator
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from typing import Any

import numpy as np
import sympy as sp

from ..algebra.parse import parse_formula
from ..stats.quantities import Sampled

ABOUT = 0.1
MOST = 0.5  # a claim holds under most readings if its share of them is greater
CRITERIA = {
    "exact": "Formulas, counts and labels must be equal.",
    "rounded": "A number that involves no chance must round to the printed digits.",
    "ensemble": "A number from a chaotic or noisy run must lie in our 99 % range, allowing for its printed rounding.",
    "about": "Where the paper says “about”, it is also enough that our mean is within 10 % of its number.",
    "bound": "An inequality must be met by our value, which for an ensemble is its mean.",
}
VERDICTS = {
    "reproduced": "It holds under every reading.",
    "depends on reading": "It holds under some readings, and not under others.",
    "misprint": "It fails as printed, and holds with a sign changed or with the paper's own value from elsewhere.",
    "not reproduced": "It holds under no reading.",
}
CAUSES = {
    "contradicted": "It is exact or an inequality, or the paper states all that its value depends on.",
    "protocol unstated": "It depends on a choice that the paper does not give, so a reading that we lack may give it.",
    "better than printed": "Our result differs in the paper's favour.",
}
RELATIONS = {">": operator.gt, "<": operator.lt}


def rounding_range(printed: str) -> tuple[float, float]:
    """All that rounds to `8.2`, or to anything in `0.4..0.5`."""
    ends = [Decimal(end) for end in printed.split("..")]
    halves = [Decimal(5).scaleb(int(end.as_tuple().exponent) - 1) for end in ends]
    return float(ends[0] - halves[0]), float(ends[-1] + halves[-1])


def _is_about(printed: str, value: float) -> bool:
    ends = [float(end) for end in printed.split("..")]
    return ends[0] - ABOUT * abs(ends[0]) <= value <= ends[-1] + ABOUT * abs(ends[-1])


def centre_of(measured: Any) -> Any:
    return measured.centre if isinstance(measured, Sampled) else measured


def _equals(printed: str, measured: Any) -> bool:
    """By value: `True` is `yes`, and 11.0 is 11."""
    if isinstance(measured, bool):
        return printed.lower() in (("yes", "true") if measured else ("no", "false"))
    if isinstance(measured, int | float):
        with suppress(ValueError):
            return float(printed) == measured
    return printed == str(measured)


def holds(kind: str, printed: str, measured: Any) -> bool | None:
    """None if our side is missing, or has too few runs to tell."""
    centre = centre_of(measured)
    if centre is None or (isinstance(centre, float) and np.isnan(centre)):
        return None
    if kind == "exact":
        if isinstance(measured, sp.Expr):
            return sp.simplify(parse_formula(printed) - measured) == 0
        return _equals(printed, measured)
    if kind == "bound":
        relation, limit = printed.split()
        return bool(RELATIONS[relation](centre, float(limit)))
    low, high = rounding_range(printed)
    if kind == "about" and _is_about(printed, centre):
        return True
    ours = measured.interval if isinstance(measured, Sampled) else [measured, measured]
    return None if ours is None else bool(low <= ours[1] and ours[0] <= high)


def is_better(direction: str, printed: str, centre: float) -> bool:
    low, high = rounding_range(printed.split()[-1])
    return centre > high if direction == "higher" else centre < low


def shortfall(kind: str, printed: str, centre: float) -> float:
    """How far our number is from meeting the printed one. It only ranks readings, and decides no verdict."""
    if kind == "bound":
        relation, limit = printed.split()
        return float(limit) - centre if relation == ">" else centre - float(limit)
    low, high = rounding_range(printed)
    return max(low - centre, centre - high)


def all_hold(rows: Sequence[bool | None]) -> bool | None:
    """A table holds under a reading when every row does."""
    return False if False in rows else None if None in rows else True


def verdict(as_printed: Sequence[bool | None], corrected: Sequence[bool | None] = ()) -> str | None:
    """From whether the claim holds under each reading. One that gave no result counts neither way."""
    outcomes = [outcome for outcome in as_printed if outcome is not None]
    if not outcomes:
        return None
    if any(outcomes):
        return "reproduced" if all(outcomes) else "depends on reading"
    return "misprint" if corrected and all(corrected) else "not reproduced"
