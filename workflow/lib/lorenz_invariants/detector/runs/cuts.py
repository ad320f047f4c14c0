"""Where one run ends and the next begins, though the file does not say so: at a gap in time or a jump in the state."""

from typing import NamedTuple

import numpy as np

from ...algebra.point import loop_time
from ...dynamics.integrate import velocities
from ...recordings.recording import Segment
from ..identification.excerpt import EXAMINED
from ..identification.system import IdentifiedSystem, NotLorenzLikeError
from ..instrument import FULL_STATE
from ..warning.streaming import longest_gap
from .checks import outlier_error
from .sampling import instrument_of, lorenz_times, turns, usual_step

_BLOCK = 2**16  # samples at a time, so that a large file needs no large temporaries
# A step is a jump if the trapezoid rule misses it by more than the sum of these three allowances.
_TRUNCATION = 0.4  # of the distance that the velocities at both ends would cover: the rule's own error in a long step
_LEAST_JUMP = 0.02  # of the signal's spread
_NOISE_ALLOWANCE = 12  # standard deviations of measurement or process noise
# Data assimilation kicks the state at every analysis. So a jump in a rough run must also dwarf what each turn brings.
_USUAL_KICKS = 4  # times the residual that is exceeded once in a turn
# With fewer channels, a jump is an innovation that exceeds the sum of these two.
_LARGE_INNOVATIONS = 8  # times their 95th percentile
_LEAST_INNOVATION = 0.25  # of the signal's spread
_SEARCHING = 2  # turns after a start, in which the filter may not have found the track
_LONGEST_OUTLIER = 3  # samples from a jump to the jump back
_SHORTEST_MEAN_RUN = 1.5  # turns; with cuts closer than this, the equations are at fault and not the file
_FEW_CUTS = 3  # which are believed however short the run is


class Cut(NamedTuple):
    sample: int  # the first of the new run
    reason: str


def _kinks(samples: np.ndarray) -> np.ndarray:
    """The size of the third difference that ends at each sample. It needs no model."""
    return np.abs(np.diff(samples, 3, axis=0, prepend=samples[[0, 0, 0]]))


def _jumps_in_state(run: Segment, system: IdentifiedSystem) -> list[int]:
    """With all of x, y and z, each step can be checked against the trapezoid rule."""
    times, states = lorenz_times(run, system), system.model.samples(run.values)
    steps, spread = np.diff(times), states[:EXAMINED].std(axis=0).max()
    noise = max(system.noise, system.model.noise.max(), system.process_noise * np.sqrt(usual_step(times)))
    allowance = _LEAST_JUMP * spread + _NOISE_ALLOWANCE * noise
    turns_in_a_step = min(usual_step(times) / loop_time(system.point), 1)
    jumps: list[int] = []
    for first in range(0, len(steps), _BLOCK):
        block, step = states[first : first + _BLOCK + 1], steps[first : first + _BLOCK, None]
        speeds = velocities(system.point, block)
        from_start, from_end = step * speeds[:-1], step * speeds[1:]
        residual = np.abs(np.diff(block, axis=0) - (from_start + from_end) / 2).max(axis=1)
        distance = np.abs(from_start).max(axis=1) + np.abs(from_end).max(axis=1)
        excess = residual - _TRUNCATION * distance
        usual_kick = max(np.quantile(excess, 1 - turns_in_a_step), 0) if system.rough else 0
        jumps += (first + 1 + np.flatnonzero(excess > allowance + _USUAL_KICKS * usual_kick)).tolist()
    if len(there_and_back := np.flatnonzero(np.diff(jumps) <= _LONGEST_OUTLIER)):
        # Only what stands out from the data themselves is blamed on them.
        kinks = _kinks(states).max(axis=1)
        usual_kink = np.percentile(kinks, 90)
        for sample in np.array(jumps)[there_and_back]:
            if kinks[sample : sample + _LONGEST_OUTLIER].max() > 2 * usual_kink:
                raise outlier_error(run, int(sample))
        return np.delete(jumps, np.union1d(there_and_back, there_and_back + 1)).tolist()
    return jumps


def _jumps_in_channels(run: Segment, system: IdentifiedSystem) -> list[int]:
    """With fewer, a jump is a sample whose innovation, the error of the filter's forecast, dwarfs the others."""
    from ..filter.kalman import KalmanFilter

    times, samples = lorenz_times(run, system), system.model.samples(run.values)
    instrument = instrument_of(run, system)

    def innovations(rows: np.ndarray | slice) -> np.ndarray:
        return np.abs(KalmanFilter(system.point, instrument).follow(times[rows], samples[rows]).innovations)

    sizes = innovations(slice(None))
    limit = _LARGE_INNOVATIONS * np.percentile(sizes, 95, axis=0) + _LEAST_INNOVATION * samples[:EXAMINED].std(axis=0)
    # A filter that has merely lost the track has large innovations too, but then the data themselves are smooth.
    suspects = np.flatnonzero(((sizes > limit) & (_kinks(samples) > sizes / 2)).any(axis=1))
    jumps, start = [], 0
    for sample in suspects.tolist():
        if times[sample] > times[start] + _SEARCHING * loop_time(system.point) and sample + 1 < len(times):
            without_it = np.append(np.arange(start, sample), sample + 1)
            if (innovations(without_it)[-1] < limit / 2).all():
                raise outlier_error(run, sample)
            jumps.append(sample)
            start = sample
    return jumps


def _jumps(run: Segment, system: IdentifiedSystem) -> list[int]:
    if len(run.times) <= _LONGEST_OUTLIER:
        return []
    if system.model.roles == FULL_STATE:
        return _jumps_in_state(run, system)
    # Where the equations err at every step, a large innovation is as likely to be their fault. A rough fit that needs
    # no process noise is another matter: its forecasts may have been spoilt by the very jumps that are sought.
    return [] if system.rough and system.process_noise else _jumps_in_channels(run, system)


def find_cuts(run: Segment, system: IdentifiedSystem) -> list[Cut]:
    steps = np.diff(lorenz_times(run, system))
    gaps = (np.flatnonzero(steps > longest_gap(system.point)) + 1).tolist()
    cuts = [Cut(sample, f"a gap of {run.times[sample] - run.times[sample - 1]:.3g} in time") for sample in gaps]
    for first, part in zip([0, *gaps], run.cut(gaps), strict=True):
        cuts += [Cut(first + sample, "the state jumps") for sample in _jumps(part, system)]
    cuts.sort()
    if len(cuts) > _FEW_CUTS + turns(run, system) / _SHORTEST_MEAN_RUN:
        first_cut = f"{run.place(cuts[0].sample)}: {cuts[0].reason}"
        raise NotLorenzLikeError(f"{first_cut}, and so it goes on {len(cuts) - 1} more times")
    return cuts
