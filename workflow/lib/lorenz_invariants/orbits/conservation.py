"""The conservation test of Sec. VII A: how far each invariant K = P + v strays round an orbit."""

from collections.abc import Iterable, Mapping

import mpmath as mp

from ..algebra.flow import tabulate
from ..algebra.invariants import invariants
from ..algebra.point import Point
from ..algebra.polynomial import Polynomial
from ..dynamics.precise import Sample, evaluator

GUARD_DIGITS = 10

Pair = tuple[Polynomial, Polynomial]  # P, and the rate at which v is to be integrated


def derived_pairs() -> dict[str, Pair]:
    return {f"K{n}": (tabulate(invariant.P), tabulate(invariant.Q)) for n, invariant in invariants().items()}


def rates_of(pairs: Mapping[str, Pair]) -> list[Polynomial]:
    return [rate for _, rate in pairs.values()]


def conservation_errors(
    point: Point, samples: Iterable[Sample], digits: int, pairs: Mapping[str, Pair]
) -> dict[str, dict[str, str]]:
    """|K(t) − K(0)| at the `end` and at its `largest`, with v integrated from v̇ = Q, Eq. (6).

    Table II gives the first. The largest is the sharper test:
    round a closed orbit, a Q of the wrong sign also integrates to zero.
    """
    history = []
    with mp.workdps(digits + 2 * GUARD_DIGITS):
        parts = [evaluator(P, point) for P, _ in pairs.values()]
        for _, state, memories in samples:
            history.append([P(state) + v for P, v in zip(parts, memories, strict=True)])
        errors = {}
        for name, values in zip(pairs, zip(*history, strict=True), strict=True):
            errors[name] = [abs(K - values[0]) for K in values]
    return {name: {"end": mp.nstr(e[-1], 3), "largest": mp.nstr(max(e), 3)} for name, e in errors.items()}
