"""Runs launched on either side of the cusp, nearer to it than a chaotic run would ever come."""

import numpy as np

from ...algebra.invariants import chains
from ...algebra.point import Point, loop_time
from ...dynamics.events import find_events
from ...dynamics.runs import Run
from ...orbits.search.loops import near_cusp

OFFSETS = np.geomspace(1e-11, 1e-1, 41)  # relative distances from the cusp


def launched_latencies(point: Point, signal: str) -> np.ndarray:
    """The latency of the first loop's highest peak, for starts ever nearer the cusp: switching, then staying."""

    def latency(run: Run) -> float:
        time, value = run.signals[signal].extrema
        height = np.abs(value[time < loop_time(point) / 2])
        return run.crossings.time[0] - time[height.argmax()] if len(height) and len(run.crossings.time) else np.nan

    starts = near_cusp(point, np.concatenate([OFFSETS, -OFFSETS]))
    runs = find_events(point, starts, 60 * loop_time(point), chains(signal))
    return np.reshape([latency(run) for run in runs], (2, -1))


def local_slopes(latencies: np.ndarray) -> np.ndarray:
    return -np.gradient(latencies, np.log(OFFSETS), axis=-1)
