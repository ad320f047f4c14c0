"""What we take the gap of Sec. VII F to be: its events, their two populations, and its edges."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np

from ...config.gap import EdgeReading
from ...dynamics.runs import Run
from ...stats.loops import loop_of
from .events import EXCURSIONS, EventReading, events_under

_FLANK = 0.01  # the share of the events that must lie on each side of a gap


class Precursors(NamedTuple):
    time: np.ndarray
    amplitude: np.ndarray
    latency: np.ndarray
    fast: np.ndarray


class Edges(NamedTuple):
    """The last axis is the reading's. NaN where a population is empty."""

    lower: np.ndarray
    upper: np.ndarray

    @property
    def width(self) -> np.ndarray:
        return self.upper - self.lower


def precursors_under(run: Run, signal: str, readings: Collection[EventReading]) -> dict[EventReading, Precursors]:
    """The paper's direct and reinjected populations have no definition but their latency.

    We call an event fast if its switch comes before the next loop's maximum of z, which needs no bound on the latency.
    """
    tops = np.append(run.z_maxima.time, [np.inf, np.inf])
    return {
        reading: Precursors(*events, fast=events.time + events.latency < tops[loop_of(run, events.time) + 1])
        for reading, events in events_under(run, signal, readings).items()
    }


def precursors(run: Run, signal: str, threshold: float) -> Precursors:
    """Our plain reading of Sec. VII E: one event for each excursion of |ΔS| above the threshold."""
    (events,) = precursors_under(run, signal, [EventReading(EXCURSIONS, threshold)]).values()
    return events


def _percentiles(values: np.ndarray, levels: np.ndarray) -> np.ndarray:
    """np.percentile, which is several times slower for many levels."""
    return np.interp(levels / 100 * (len(values) - 1), np.arange(len(values)), np.sort(values))


def gap_edges(latency: np.ndarray, fast: np.ndarray, readings: Iterable[EdgeReading]) -> Edges:
    """The paper defines no edges, so we take a percentile of each population."""
    fast_levels, slow_levels = np.reshape([(reading.fast, reading.slow) for reading in readings], (-1, 2)).T
    if fast.all() or not fast.any():
        return Edges(*np.full((2, len(fast_levels)), np.nan))
    return Edges(_percentiles(latency.compress(fast), fast_levels), _percentiles(latency.compress(~fast), slow_levels))


def depleted_spans(latency: np.ndarray, percents: Iterable[float]) -> list[float]:
    """The longest span of latency that holds under each of `percents` of the events, with 1 % or more on either side.

    Unlike our edges it knows nothing of fast and slow, so it can find that there is no gap.
    """
    flank = int(_FLANK * len(latency))
    inner = np.sort(latency)[flank : len(latency) - flank]
    counts = (int(percent / 100 * len(latency)) for percent in percents)
    return [(inner[inside:] - inner[:-inside]).max() if flank and inside else np.nan for inside in counts]
