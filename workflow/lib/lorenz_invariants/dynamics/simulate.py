"""The event scan for library users, with signals given by name."""

from collections.abc import Sequence

from numpy.typing import ArrayLike

from ..algebra.invariants import chains
from ..algebra.point import Point
from .events import find_events
from .runs import Run


def simulate(point: Point, starts: ArrayLike, duration: float, signals: Sequence[str] = ("Q13-Q5",)) -> list[Run]:
    """One run from each of the (n, 3) `starts`: its zeros of x, maxima of z, and the extrema of each signal."""
    return list(find_events(point, starts, duration, chains(*([signals] if isinstance(signals, str) else signals))))
