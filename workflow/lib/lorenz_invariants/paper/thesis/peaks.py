"""What each sensor shows in each loop, on the runs that set its threshold and on those that test it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...dynamics.runs import Run
from ...stats.sensors import LoopPeaks, loop_peaks


class Halves(NamedTuple):
    training: LoopPeaks
    held_out: LoopPeaks


def peaks_of(runs: Sequence[Run], name: str, polarity: str = "magnitude") -> Halves:
    """As in Sec. VII D a peak is one of the magnitude, unless stated. Every other run is held out."""
    return Halves(loop_peaks(runs[::2], name, polarity), loop_peaks(runs[1::2], name, polarity))


def preceding_minimum(runs: Sequence[Run]) -> Halves:
    """The minimum of z from which a loop rises, which is its peak of −z. The lower it is, the wider the loop."""
    return peaks_of(runs, "max z", "negative")


def fastest_fall(runs: Sequence[Run]) -> Halves:
    """The peak of −dz/dt, which is the Q of P = z. It can only come after the loop's maximum of z."""
    return peaks_of(runs, "P = z", "positive")


def _one_loop_earlier(runs: Sequence[Run], own: LoopPeaks) -> LoopPeaks:
    """`own` has each whole loop's maximum of z. It keeps that as its score, and gets the one before as its value."""
    heights = np.concatenate([run.z_maxima.value[:-2] for run in runs])
    intervals = np.concatenate([np.diff(run.z_maxima.time)[:-1] for run in runs])
    return own._replace(value=heights, lead=own.lead + intervals)


def preceding_maximum(runs: Sequence[Run]) -> Halves:
    """The maximum of z in the loop before.

    Lorenz's map from one maximum to the next has a cusp, so the switches follow a band of heights, and no threshold
    finds that. The score is therefore the next maximum as the map foretells it, interpolated between training loops.
    """
    own = peaks_of(runs, "max z")
    training, held_out = _one_loop_earlier(runs[::2], own.training), _one_loop_earlier(runs[1::2], own.held_out)
    order = np.argsort(training.value)
    foretold = np.interp(held_out.value, training.value[order], training.score[order])
    return Halves(training, held_out._replace(score=foretold))


def _heights_passed_on(peaks: LoopPeaks) -> LoopPeaks:
    score = peaks.score.copy()
    for lobe in (0, 1):
        switching = np.flatnonzero(peaks.switches & (peaks.lobe == lobe))
        score[switching] = np.roll(score[switching], len(switching) // 2)
    return peaks._replace(score=score)


def untimed(peaks: Halves) -> Halves:
    """A control that tells whether a loop switches as well as before, but not when.

    Each switching loop gets the height of a distant one on the same lobe.
    """
    return Halves(*map(_heights_passed_on, peaks))
