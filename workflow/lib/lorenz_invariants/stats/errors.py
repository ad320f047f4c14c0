"""A number with its standard error, and whether two such numbers differ."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

# With fewer runs, more than one estimated error in 20 would be under a third of the true one.
FEWEST_RUNS = 4
_ROUND_OFF = 1e-12  # of the values' size


class WithError(NamedTuple):
    value: float
    error: float  # the standard error of the value, and not the spread of single runs; NaN if it is not known
    runs: int


def deviation(samples: np.ndarray) -> float:
    """NaN if they are too few, or all alike: that four runs missed no switch does not make the error 0."""
    if len(samples) < FEWEST_RUNS or np.ptp(samples) <= _ROUND_OFF * np.abs(samples).max():
        return math.nan
    return float(samples.std(ddof=1))


def mean_over_runs(values: ArrayLike) -> WithError:
    """Runs that were left out are NaN, and do not count."""
    values = np.asarray(values, dtype=float)
    used = values[np.isfinite(values)]
    if not len(used):
        return WithError(math.nan, math.nan, runs=0)
    return WithError(float(used.mean()), deviation(used) / math.sqrt(len(used)), len(used))


def chance_of_difference(one: WithError, other: WithError) -> float:
    """Welch's t-test, two-sided. It allows for errors that are themselves uncertain. NaN if either is unknown."""
    from scipy.special import stdtr  # late, so that jobs which only average need no SciPy

    variance = one.error**2 + other.error**2
    if math.isnan(variance):
        return math.nan
    degrees_of_freedom = variance**2 / sum(side.error**4 / (side.runs - 1) for side in (one, other))
    t = abs(one.value - other.value) / math.sqrt(variance)
    return float(2 * stdtr(degrees_of_freedom, -t))
