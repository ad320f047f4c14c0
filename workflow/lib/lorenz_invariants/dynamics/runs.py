"""What a simulation leaves behind: events, not samples."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

# A stored status is an index into this tuple, so only append to it.
STATUSES = ("ok", "collapsed", "diverged")


class Series(NamedTuple):
    time: np.ndarray
    value: np.ndarray


@dataclass(frozen=True)
class Signal:
    """Every extremum of a signal S, with its sign, and the time average and deviation of |S|."""

    extrema: Series
    mean: float
    deviation: float


@dataclass(frozen=True)
class Run:
    """One trajectory. The values of `crossings` are ẋ at each zero of x."""

    start: np.ndarray
    duration: float
    status: str
    crossings: Series
    z_maxima: Series
    signals: dict[str, Signal]
