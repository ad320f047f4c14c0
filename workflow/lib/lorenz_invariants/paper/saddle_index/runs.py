"""A run of a modified flow, in the form that the kernel gives, so that the same code finds its spikes and latencies."""

from typing import NamedTuple

import numpy as np

from ...algebra.flow import tabulate, x, y
from ...algebra.invariants import signal
from ...algebra.point import Point
from ...algebra.polynomial import Polynomial
from ...dynamics.runs import Run, Series, Signal
from .criterion import SIGNALS
from .flows import Flow, added_term, is_inside


class Precursor(NamedTuple):
    """ΔS at one point, and the slopes along x and y of the P whose rate of fall it is."""

    point: Point
    polynomial: Polynomial
    slopes: tuple[Polynomial, Polynomial]

    @classmethod
    def named(cls, name: str, point: Point) -> "Precursor":
        P = signal(name.replace("Q", "P"))
        return cls(point, tabulate(signal(name)), (tabulate(P.diff(x)), tabulate(P.diff(y))))

    def along(self, flow: Flow, samples: np.ndarray) -> dict[str, np.ndarray]:
        """Each of SIGNALS. The second is −dP/dt in this flow, and so has a part from the added term."""
        in_lorenz = self.polynomial.evaluate(self.point, samples.T)
        inside = np.flatnonzero(is_inside(flow, *samples))
        in_ball = samples.take(inside, axis=1)
        slope_x, slope_y = (slope.evaluate(self.point, in_ball.T) for slope in self.slopes)
        more_x, more_y = added_term(flow, *in_ball)
        in_this_flow = in_lorenz.copy()
        in_this_flow[inside] -= slope_x * more_x + slope_y * more_y
        return dict(zip(SIGNALS, (in_lorenz, in_this_flow), strict=True))


def _zeros(values: np.ndarray, spacing: float) -> Series:
    """Their times and slopes, from the line through the samples on either side."""
    before = np.flatnonzero(np.diff(values > 0))
    rise = values[before + 1] - values[before]
    return Series(spacing * (before - values[before] / rise), rise / spacing)


def _turns(values: np.ndarray, spacing: float, only_maxima: bool = False) -> Series:
    """The extrema, from the parabola through the three nearest samples."""
    rises = values[1:] > values[:-1]
    at = 1 + np.flatnonzero(rises[:-1] & ~rises[1:] if only_maxima else rises[:-1] != rises[1:])
    slope = (values[at + 1] - values[at - 1]) / 2
    bend = (values[at + 1] - values[at]) - (values[at] - values[at - 1])
    offset = -slope / bend
    return Series(spacing * (at + offset), values[at] + slope * offset / 2)


def _watched(values: np.ndarray, spacing: float) -> Signal:
    size = np.abs(values)
    return Signal(_turns(values, spacing), size.mean(), size.std())


def run_of(flow: Flow, samples: np.ndarray, spacing: float, precursor: Precursor) -> Run:
    """`samples` has the rows x, y and z, `spacing` apart in time, and is finite."""
    return Run(
        start=samples[:, 0].copy(),
        duration=spacing * (samples.shape[1] - 1),
        status="ok",
        crossings=_zeros(samples[0], spacing),
        z_maxima=_turns(samples[2], spacing, only_maxima=True),
        signals={name: _watched(values, spacing) for name, values in precursor.along(flow, samples).items()},
    )
