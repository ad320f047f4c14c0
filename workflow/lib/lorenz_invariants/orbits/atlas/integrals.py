"""The integrals of Q, Q², Q³ and Q⁴ round an orbit, from which the cycle averages of Table III follow."""

import math
from functools import lru_cache

import numpy as np
from numba import njit

from ...algebra.flow import tabulate
from ...algebra.invariants import signal
from ...algebra.point import Point, loop_time
from ...stats.moments import SIGNALS
from ..fast_proof.chain import Chain

POWERS = (1, 2, 3, 4)
_SAMPLES_IN_A_TURN = 80  # round a closed orbit the trapezoidal rule then errs by 1e-13, and with 40 by 1e-7


@lru_cache(maxsize=4)
def _terms(point: Point) -> list[tuple[np.ndarray, np.ndarray]]:
    """For each signal, the powers of x, y and z in its terms, and their factors."""
    exact = (tabulate(signal(name)).coefficients(point) for name in SIGNALS)
    return [(np.array(list(terms)), np.array(list(terms.values()), dtype=float)) for terms in exact]


@njit
def _evaluate(
    powers: np.ndarray, factors: np.ndarray, states: np.ndarray, term: np.ndarray, values: np.ndarray
) -> None:
    """Add the polynomial to `values`. `Polynomial.evaluate` would take as long as the orbit's proof."""
    for number in range(len(factors)):
        for i in range(len(term)):
            term[i] = factors[number]
        for axis in range(3):
            for _ in range(powers[number, axis]):
                for i in range(len(term)):
                    term[i] *= states[axis, i]
        for i in range(len(term)):
            values[i] += term[i]


def power_integrals(chain: Chain) -> np.ndarray:
    """∮ Qᵏ dt, with a row for each signal and a column for each power."""
    count = math.ceil(_SAMPLES_IN_A_TURN * chain.period / loop_time(chain.point))
    states, values = chain.evenly_sampled(count), np.zeros((len(SIGNALS), count))
    for row, (powers, factors) in zip(values, _terms(chain.point), strict=True):
        _evaluate(powers, factors, states, np.empty(count), row)
    squares = values * values
    sums = [power.sum(axis=1) for power in (values, squares, squares * values, squares * squares)]
    return chain.period / count * np.array(sums).T
