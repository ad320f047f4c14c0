"""A stock of true loops from the section to itself, from which any word can be pieced together roughly.

The attractor meets the section in nearly a curve, from the focus out to the origin's unstable manifold.
Loops start all along that curve. They crowd towards the cusp, where they graze the origin: a chaotic
run would almost never supply those, and lopsided words need them.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ...algebra.point import Point, loop_time
from ...dynamics.integrate import advance, velocities
from ..words import switches_after

MIRROR = np.array([-1.0, -1.0, 1.0])
_LEAVING_ORIGIN = np.array([[1e-12, 1e-12, 0.0]])


def next_crossing(point: Point, states: np.ndarray, patience: int = 20) -> tuple[np.ndarray, np.ndarray]:
    """Where and when each state next rises through the section; NaN if not within `patience` turns."""
    level, step = float(point.rho - 1), loop_time(point) / 24
    ends, times = np.full_like(states, np.nan), np.full(len(states), np.nan)
    waiting = np.arange(len(states))
    for count in range(24 * patience):
        after = advance(point, states, step)
        crossed = (states[:, 2] < level) & (after[:, 2] >= level)
        if crossed.any():
            delay = np.full(crossed.sum(), step / 2)
            for _ in range(5):
                reached = advance(point, states[crossed], delay)
                climb = np.maximum(velocities(point, reached)[:, 2], 1e-12)
                delay = np.clip(delay - (reached[:, 2] - level) / climb, 0, step)
            ends[waiting[crossed]], times[waiting[crossed]] = reached, count * step + delay
        states, waiting = after[~crossed], waiting[~crossed]
        if not len(waiting):
            break
    ends[:, 2] = level
    return ends, times


def crossings_from_origin(point: Point, count: int) -> np.ndarray:
    """The first crossings of the origin's unstable manifold. Their signs are the kneading sequence."""
    found = [_LEAVING_ORIGIN]
    while len(found) <= count and np.isfinite(found[-1]).all():
        found.append(next_crossing(point, found[-1], patience=200)[0])
    return np.concatenate(found[1:])


def onto_right_lobe(states: np.ndarray) -> np.ndarray:
    """Each state, or its mirror image if x < 0."""
    return np.where(states[:, :1] < 0, states * MIRROR, states)


def _along(curve: np.ndarray, x: np.ndarray) -> np.ndarray:
    return np.column_stack([x, np.interp(x, curve[:, 0], curve[:, 1]), np.full(len(x), curve[0, 2])])


def _cusp(point: Point, curve: np.ndarray) -> float:
    """The x at which loops first change from staying to switching; NaN if they never do."""
    low, high = curve[0, 0] + 1e-3, curve[-1, 0]
    for _ in range(9):
        x = np.linspace(low, high, 48)
        switches = next_crossing(point, _along(curve, x))[0][:, 0] < 0
        if not (first := switches.argmax()):
            return np.nan
        low, high = x[first - 1], x[first]
    return (low + high) / 2


def _attractor_curve(point: Point) -> tuple[np.ndarray, np.ndarray]:
    """States along the curve, and values of x that cover it. Both are empty if there is no such curve."""
    radius = math.sqrt(point.beta * (point.rho - 1))
    curve = np.array([[radius, radius, float(point.rho - 1)], onto_right_lobe(crossings_from_origin(point, 1))[0]])
    if not curve[1, 0] > radius:
        return curve[:0], np.empty(0)
    x = radius + np.linspace(1e-3, 1, 600) ** 1.5 * (curve[1, 0] - radius)
    images = next_crossing(point, _along(curve, x))[0]  # one turn lays the straight line onto the attractor
    curve = np.concatenate([curve, images[images[:, 0] > radius]])
    return curve[curve[:, 0].argsort()], x


def near_cusp(point: Point, offsets: np.ndarray) -> np.ndarray:
    """States on the section whose x is the cusp's times 1 + offset. Those with positive offsets switch."""
    curve, _ = _attractor_curve(point)
    return _along(curve, _cusp(point, curve) * (1 + offsets)) if len(curve) else np.full((len(offsets), 3), np.nan)


@dataclass(frozen=True)
class Loops:
    """Starts and ends are mirrored onto x > 0; `switches` says whether the end was on the other lobe."""

    starts: np.ndarray
    ends: np.ndarray
    durations: np.ndarray
    switches: np.ndarray

    @cached_property
    def _of_kind(self) -> dict[bool, np.ndarray]:
        return {kind: np.flatnonzero(self.switches == kind) for kind in (False, True)}

    @cached_property
    def _predecessors(self) -> dict[bool, list[int]]:
        """For each kind and each loop, the loop of that kind which ends nearest to its start."""
        starts, ends = (states[:, 0] + 1j * states[:, 1] for states in (self.starts, self.ends))
        return {
            kind: options[np.abs(ends[options] - starts[:, None]).argmin(axis=1)].tolist()
            for kind, options in self._of_kind.items()
            if len(options)
        }

    def chains(self, word: str) -> Iterator[np.ndarray]:
        """Choices of one loop for each letter, each ending near the next one's start.

        The choice runs backwards, the direction in which errors shrink. Where the return map folds,
        the outcome depends on the first choice, so several are offered.
        """
        switching = switches_after(word)
        if not set(switching) <= set(self._predecessors):
            return
        first = self._of_kind[switching[0]]
        if len(word) == 1:  # on a single lobe errors barely shrink, so look where the spiral changes direction
            yield from first[:-1][np.diff(self.ends[first, 0] > self.starts[first, 0])][:6, None]
            return
        for fraction in (0.5, 0.99, 0.9, 0.7, 0.3, 0.1):
            chosen = [int(first[int(fraction * len(first))])] * len(word)
            for i in range(max(2 * len(word), len(word) + 12), 0, -1):
                before = (i - 1) % len(word)
                chosen[before] = self._predecessors[switching[before]][chosen[i % len(word)]]
            yield np.array(chosen)


def loops_from(point: Point, starts: np.ndarray) -> Loops:
    """Those that return to the section."""
    starts = starts[np.isfinite(starts).all(axis=1)]
    ends, durations = next_crossing(point, starts)
    returned = np.isfinite(durations)
    return Loops(starts[returned], onto_right_lobe(ends[returned]), durations[returned], ends[returned, 0] < 0)


def joined(stocks: Sequence[Loops]) -> Loops:
    return Loops(
        starts=np.concatenate([loops.starts for loops in stocks]),
        ends=np.concatenate([loops.ends for loops in stocks]),
        durations=np.concatenate([loops.durations for loops in stocks]),
        switches=np.concatenate([loops.switches for loops in stocks]),
    )


@lru_cache(maxsize=4)
def loops_along_attractor(point: Point) -> Loops:
    """In the order of their starts' x."""
    curve, x = _attractor_curve(point)
    if not len(curve):
        return loops_from(point, curve)
    offsets = np.geomspace(1e-14, 0.02, 300)
    x = np.concatenate([x, _cusp(point, curve) * (1 + np.concatenate([-offsets, offsets]))])
    return loops_from(point, _along(curve, np.sort(x)))


@lru_cache(maxsize=4)
def stock_of_loops(point: Point) -> Loops:
    from_origin = onto_right_lobe(crossings_from_origin(point, 100))  # these find a stable orbit, where there is one
    return joined([loops_along_attractor(point), loops_from(point, from_origin)])
