"""A signal as a sensor of switches: its peak in each loop, a rule learnt from such peaks, and polynomials to try."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np
import sympy as sp

from ..algebra.flow import x, y, z
from ..dynamics.runs import Run
from .loops import lobe_of_loops, loop_of, switch_follows

NO_PEAK = -1e300  # finite, so that a threshold midway to it is too
POLARITIES: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "magnitude": np.abs,
    "positive": np.positive,
    "negative": np.negative,
}
_DEGREES_IN_X_AND_Y = {"even": (0,), "odd": (1,), "mixed": (0, 1)}  # modulo 2, for each parity of Eq. (20)


class Sensor(NamedTuple):
    name: str
    group: str
    P: sp.Expr | None  # the sensor is Q = −dP/dt, or z itself where there is no P


class LoopPeaks(NamedTuple):
    """For each whole loop, the sensor's highest peak before the next switch."""

    score: np.ndarray
    value: np.ndarray  # with its sign
    lead: np.ndarray  # time from the peak to that switch
    switches: np.ndarray
    lobe: np.ndarray

    def misjudged(self, threshold: float | np.ndarray) -> np.ndarray:
        return (self.score > threshold) != self.switches

    def hits(self, threshold: float | np.ndarray) -> np.ndarray:
        return (self.score > threshold) & self.switches


def _peaks_of_run(run: Run, signal: str, polarity: str) -> LoopPeaks:
    time, value = run.signals[signal].extrema
    tops = run.z_maxima.time
    loop = loop_of(run, time)
    crossings = np.append(run.crossings.time, np.inf)
    next_switch = crossings[np.searchsorted(crossings, tops)]
    score = np.where(time < next_switch[loop], POLARITIES[polarity](value), NO_PEAK)  # no credit for hindsight
    by_loop_then_score = np.lexsort((score, loop))
    best = by_loop_then_score[np.append(np.diff(loop[by_loop_then_score]) > 0, True)]

    count = len(tops)
    found = LoopPeaks(
        np.full(count, NO_PEAK), np.zeros(count), np.zeros(count), switch_follows(run), lobe_of_loops(run)
    )
    found.score[loop[best]] = score[best]
    found.value[loop[best]] = value[best]
    found.lead[loop[best]] = next_switch[loop[best]] - time[best]
    return LoopPeaks(*(column[1:-1] for column in found))


def loop_peaks(runs: Sequence[Run], signal: str, polarity: str) -> LoopPeaks:
    """The first and the last loop of each run are not whole, and are left out."""
    return LoopPeaks(*map(np.concatenate, zip(*(_peaks_of_run(run, signal, polarity) for run in runs), strict=True)))


def blinded(runs: Sequence[Run]) -> list[Run]:
    """Each run with the signals of another, which can say nothing of its switches."""
    return [replace(run, signals=other.signals) for run, other in zip(runs, [*runs[1:], runs[0]], strict=True)]


def random_polynomial(degree: int, parity: str, states: np.ndarray, random: np.random.Generator) -> sp.Expr:
    """Each monomial has a normal coefficient, scaled so that all have the same weight on the given states."""
    terms = [
        (i, j, k)
        for i, j, k in product(range(degree + 1), repeat=3)
        if 0 < i + j + k <= degree and (i + j) % 2 in _DEGREES_IN_X_AND_Y[parity]
    ]
    weights = 1000 * random.standard_normal(len(terms)) / [np.prod(states**term, axis=1).std() for term in terms]
    return sum(sp.Rational(f"{w:.4g}") * x**i * y**j * z**k for w, (i, j, k) in zip(weights, terms, strict=True))
