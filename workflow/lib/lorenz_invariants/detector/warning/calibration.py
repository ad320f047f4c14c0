"""A sensor's threshold and latency law, learnt from simulated runs and from nothing else."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...algebra.invariants import chains
from ...algebra.point import Point, loop_time
from ...dynamics.events import find_events
from ...dynamics.integrate import trajectory
from ...dynamics.runs import Run, Series
from ...dynamics.seeds import generator, settled_states
from ...stats.loops import best_threshold, largest_in_loops, switch_follows
from ...stats.spikes import with_latency
from ..instrument import FULL_STATE, METHODS, Instrument, Integrator, observe
from .peaks import Peaks, find_peaks, sensor_named, zero_crossings

_SEED, _RUNS, _TURNS = 0, 4, 3000
_SETTLING_TURNS = 80
_TRANSIENTS = "transients"  # the purpose of runs that start near a focus
_TRANSIENT_RUNS, _TRANSIENT_TURNS = 200, 25
_NEARLY_ALL = 0.98  # of the loops; if so many switch, or so many do not, there is nothing to predict
_FINEST_SAMPLING = 1 / 128  # of a turn; finer data are calibrated as if averaged down to this
# Where the law's knots lie among the events, by rank. They crowd at the threshold, where latency diverges.
_RANKS = np.concatenate([[0], np.geomspace(0.002, 0.1, 12), np.linspace(0.1, 1, 37)[1:]])


class SampledRun(NamedTuple):
    run: Run  # its true events
    times: np.ndarray
    samples: np.ndarray


@dataclass(frozen=True)
class Calibration:
    threshold: float
    loop_period: float
    error_rate: float  # the share of simulated loops that the threshold misjudges
    knots: np.ndarray  # rows of signed amplitude, latency, and the 95 % range of the latency about that

    def latency(self, amplitude: float) -> tuple[float, float, float]:
        """The expected time from a peak to the switch, and its lower and upper limits."""
        middle, low, high = (float(np.interp(amplitude, self.knots[0], row)) for row in self.knots[1:])
        return middle, middle + low, middle + high


def _starts(point: Point, seed: int, purpose: str, count: int) -> np.ndarray:
    """On the attractor, or for transients at various distances from a focus."""
    if purpose != _TRANSIENTS:
        return settled_states(seed, purpose, point, count, _SETTLING_TURNS * loop_time(point))
    x = np.sqrt(float(point.beta * (point.rho - 1))) * np.linspace(1.05, 1.5, count)
    return np.column_stack([x, x, np.full(count, float(point.rho - 1))])


@lru_cache(maxsize=4)
def _runs(point: Point, seed: int, purpose: str, count: int, duration: float) -> list[Run]:
    runs = find_events(point, _starts(point, seed, purpose, count), duration, chains())
    return [run for run in runs if run.status == "ok"]


def _crude_runs(
    point: Point, integrator: Integrator, step: float, starts: np.ndarray, duration: float
) -> Iterator[SampledRun]:
    """Runs of a crude integrator. They exist only at its steps, so their events are read from the samples."""
    from ..filter.compiled import integrate  # numba is slow to start, and clean data do not need it

    count = max(round(step / integrator.step), 1)
    times = np.arange(0, duration, count * integrator.step)
    for start in starts:
        states = np.tile(start, (len(times), 1))
        integrate(states, integrator.step, count, METHODS.index(integrator.method), point.floats)
        if np.isfinite(states).all():
            x, y, z = states.T
            zeros = zero_crossings(times, x)
            crossings = Series(zeros, float(point.sigma) * np.interp(zeros, times, y))
            tops = np.flatnonzero((z[1:-1] > z[:-2]) & (z[1:-1] >= z[2:])) + 1
            run = Run(start, duration, "ok", crossings, Series(times[tops], z[tops]), {})
            yield SampledRun(run, times, states)


def simulated_samples(
    point: Point, instrument: Instrument, seed: int, purpose: str, count: int, duration: float
) -> Iterator[SampledRun]:
    """The true events of each run, and its samples as the instrument would take them."""
    clean: Iterator[SampledRun]
    if instrument.integrator.exact:
        runs, grid = _runs(point, seed, purpose, count, duration), np.arange(0, duration, instrument.step)
        clean = (SampledRun(run, grid, trajectory(point, run.start, grid)) for run in runs)
    else:
        starts = _starts(point, seed, purpose, count)
        clean = _crude_runs(point, instrument.integrator, instrument.step, starts, duration)
    for member, (run, times, states) in enumerate(clean):
        samples = states if instrument.roles == FULL_STATE else observe(states, instrument.roles)
        if any(instrument.noise):
            samples = samples + instrument.noise * generator(seed, purpose, member).standard_normal(samples.shape)
        yield SampledRun(run, times, samples)


def _switches(runs: Iterable[Run]) -> np.ndarray:
    """For each loop but the first and last of a run, whether it ends in a switch."""
    return np.concatenate([np.empty(0, dtype=bool), *(switch_follows(run)[1:-1] for run in runs)])


@lru_cache(maxsize=1)
def _training(point: Point, instrument: Instrument) -> list[SampledRun]:
    step = max(instrument.step, _FINEST_SAMPLING * loop_time(point))
    averaging = np.sqrt(instrument.step / step) if instrument.filtered else 1
    used = replace(instrument, step=step, noise=tuple(averaging * noise for noise in instrument.noise))
    runs = list(simulated_samples(point, used, _SEED, "calibration", _RUNS, _TURNS * loop_time(point)))
    if runs and _switches(run for run, _, _ in runs).mean() >= _NEARLY_ALL:
        # The attractor is a cycle that switches in every loop. Only on the way to it is there anything to decide.
        duration = _TRANSIENT_TURNS * loop_time(point)
        runs = list(simulated_samples(point, used, _SEED, _TRANSIENTS, _TRANSIENT_RUNS, duration))
    if instrument.filtered:
        from ..filter.kalman import KalmanFilter

        return [SampledRun(run, times, KalmanFilter(point, used)(times, samples)) for run, times, samples in runs]
    return runs


def first_in_loop(
    peaks: Peaks, threshold: float, loop_period: float, quiet_until: float = -np.inf
) -> tuple[list[int], float]:
    """The peaks that raise a warning, and until when the last keeps the rest of its loop from raising another."""
    chosen = []
    for i in np.flatnonzero(np.abs(peaks.value) > threshold):
        if peaks.time[i] > quiet_until:
            chosen.append(int(i))
            quiet_until = peaks.time[i] + loop_period / 2
    return chosen, quiet_until


def latency_knots(amplitude: np.ndarray, latency: np.ndarray) -> np.ndarray:
    """A table of latency against amplitude. Positive and negative peaks each get their own stretch of it."""
    groups = []
    for side in (np.flatnonzero(amplitude > 0), np.flatnonzero(amplitude < 0)):
        ranked = side[np.abs(amplitude[side]).argsort()]
        groups += [group for group in np.split(ranked, np.round(_RANKS * len(ranked)).astype(int)) if len(group)]
    groups.sort(key=lambda group: np.median(amplitude[group]))
    x, y = (np.array([np.median(values[group]) for group in groups]) for values in (amplitude, latency))
    ranges = [np.percentile(latency[group] - np.interp(amplitude[group], x, y), [2.5, 97.5]) for group in groups]
    return np.vstack([x, y, np.transpose(ranges)])


@lru_cache(maxsize=16)
def calibrate(point: Point, sensor: str, instrument: Instrument) -> Calibration:
    """The threshold that misjudges the fewest simulated loops, and the latencies of the warnings that it raises."""
    training = _training(point, instrument)
    runs = [run for run, _, _ in training]
    switches = _switches(runs)
    if not 1 - _NEARLY_ALL < switches.sum() / max(len(switches), 1) < _NEARLY_ALL:
        raise ValueError(f"simulated runs at {point} do not switch lobes irregularly, so there is nothing to predict")
    peaks = [find_peaks(point, sensor_named(sensor, point), times, states) for _, times, states in training]
    pairs = list(zip(runs, peaks, strict=True))
    scores = np.concatenate([largest_in_loops(run, found.time, np.abs(found.value))[1:-1] for run, found in pairs])
    threshold = best_threshold(np.maximum(scores, 0), switches)
    period = sum(run.duration for run in runs) / sum(len(run.z_maxima.time) for run in runs)

    warned = []
    for run, found in pairs:
        chosen, _ = first_in_loop(found, threshold, period)
        events = with_latency(run, Series(found.time[chosen], found.value[chosen]))
        warned.append(np.array([events.amplitude, events.latency])[:, events.latency < period])
    amplitude, latency = np.concatenate(warned, axis=1)
    if not len(latency):
        raise ValueError(f"{sensor} gives no advance warning in simulated runs at {point}")
    error_rate = ((scores > threshold) != switches).mean()
    return Calibration(threshold, period, error_rate, latency_knots(amplitude, latency))
