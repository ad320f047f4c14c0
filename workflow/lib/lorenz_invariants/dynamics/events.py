"""Run trajectories through the kernel's event scan."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.point import Point
from ..algebra.polynomial import Polynomial
from .integrate import as_states, checked_duration, pack, work_table
from .kernel import (
    CHANNEL_ROWS,
    CHANNELS,
    CLOCK,
    EXTREMA,
    LANES,
    MAXIMA,
    QUEUE_ROWS,
    SUM_OF_MAGNITUDE,
    SUM_OF_SQUARE,
    ZEROS,
)
from .kernel.loader import entry_point
from .runs import Run, Series, Signal

# Chaotic runs switch lobes every few time units. One that has not for this long, or that no longer
# moves, is falling onto a fixed point.
QUIET_TIME = 100.0
_RESTING_SPEED = 1e-3
_CAPACITY = 4096

Chain = Sequence[Polynomial]  # a quantity and its first three time derivatives


def _status(clock: float, speed: float, crossings: Series, duration: float) -> str:
    if np.isnan(clock):
        return "diverged"
    quiet = duration - crossings.time.max(initial=0)
    return "collapsed" if quiet >= QUIET_TIME or speed < _RESTING_SPEED else "ok"


def _scan(work: np.ndarray, arguments: tuple, channels: int, duration: float) -> list[list[Series]]:
    """The events of each lane and channel."""
    found = np.empty((channels, LANES, _CAPACITY, 2))
    spare, sizes = work_table(np.zeros((1, 3))), np.zeros(channels, dtype=np.int64)
    queues = np.full((channels, 2 * QUEUE_ROWS, LANES), -1.0)
    pieces: dict[tuple[int, ...], list[np.ndarray]] = {slot: [] for slot in np.ndindex(channels, LANES)}
    while True:
        counts = np.zeros((channels, LANES), dtype=np.int64)
        entry_point("scan")(work, spare, *arguments, channels, duration, queues, sizes, found, counts, _CAPACITY)
        for slot, collected in pieces.items():
            collected.append(found[slot][: counts[slot]].T.copy())
        if not (work[CLOCK] < duration).any():
            return [
                [Series(*np.concatenate(pieces.pop((channel, lane)), axis=1)) for channel in range(channels)]
                for lane in range(LANES)
            ]


def find_events(point: Point, starts: ArrayLike, duration: float, chains: Mapping[str, Chain]) -> Iterator[Run]:
    """One run for each start, made as they are asked for. `chains` holds `x`, `z` and each signal to watch."""
    states, duration = as_states(starts), checked_duration(duration)
    if duration == 0:
        raise ValueError("the duration must be positive")
    signals = [name for name in chains if name not in ("x", "z")]
    polynomials = [link for name in ("x", "z", *signals) for link in chains[name]]
    kinds = np.array([ZEROS, MAXIMA] + [EXTREMA] * len(signals))
    arguments = (np.array(point.floats), *pack(polynomials, point), kinds)

    for first in range(0, len(states), LANES):
        batch = states[first : first + LANES]
        work = work_table(batch, len(kinds))
        events = _scan(work, arguments, len(kinds), duration)
        averages = work[CHANNELS:].reshape(-1, CHANNEL_ROWS, LANES)[2:] / duration
        means = averages[:, SUM_OF_MAGNITUDE]
        deviations = np.sqrt(np.maximum(averages[:, SUM_OF_SQUARE] - means * means, 0))
        speeds = np.abs(work[3:6]).max(axis=0)
        for lane, start in enumerate(batch):
            crossings, z_maxima, *extrema = events[lane]
            watched = {name: Signal(extrema[i], means[i, lane], deviations[i, lane]) for i, name in enumerate(signals)}
            status = _status(work[CLOCK, lane], speeds[lane], crossings, duration)
            yield Run(start, duration, status, crossings, z_maxima, watched)
