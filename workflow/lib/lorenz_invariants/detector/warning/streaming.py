"""The streaming detector."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...algebra.point import Point, loop_time
from ...algebra.typed import Typed
from ..instrument import EXACT, FULL_STATE, Instrument, Integrator, roles_named
from .calibration import calibrate, first_in_loop
from .peaks import find_peaks, sensor_name, sensor_named

PRECURSOR = "Q13-Q5"
_SETTLING = 0.25  # turns, in which a filter finds the channels that it cannot see
_SAMPLES_TO_SETTLE_ON_Y = 12  # y alone is slower to reveal the rest


def longest_step(point: Point) -> float:
    """Six samples in a turn are the fewest from which a spike can be rebuilt."""
    return loop_time(point) / 6


def longest_gap(point: Point) -> float:
    """An occasional longer step, as adaptive solvers take, risks only the spike that may lie inside it."""
    return 2 * longest_step(point)


@dataclass(frozen=True)
class SwitchWarning:
    """Raised by the sample at `time`. `interval` is the simulated 95 % range, widened by half a step each way."""

    time: float
    expected_switch: float
    interval: tuple[float, float]
    amplitude: float


class Detector:
    """Warns of lobe switches from samples as they arrive, using none later than the warning itself.

    A warning is raised when ΔS = Q13 − Q5 peaks above a threshold. The threshold, and the time from a peak to its
    switch, are learnt from simulated runs when the detector is made. The samples are in Lorenz units. It checks their
    times, but trusts that they follow the equations.

    Parameters
    ----------
    dt : float
        The usual time between samples. A loop needs at least six.
    point : Point
        The parameters. The default is the canonical point.
    noise : float or list
        The standard deviation of the measurement noise, for all channels or for each. It turns on a Kalman filter.
    sensor : str or SymPy expression
        The polynomial whose positive peaks raise the warnings: for a P, give its Q. For peaks of either sign, write
        "|Q13|" or `abs(Q)`. One threshold serves both lobes, and `calibration.error_rate` is the share of simulated
        loops that it misjudges. The polynomial may have degree 9 and 3500 terms.
    filtered : bool
        With False, noisy samples of x, y and z are used as they are.
    observed : str or list
        The channels: any of x, y, z and x^2, as in "x" or "x,z". The filter then estimates the rest, and raises no
        warning in its first quarter of a loop.
    integrator : Integrator
        For data made by a crude numerical method, as `detect` identifies it. The default is the exact flow.
    model_error : float
        For data that follow the equations only roughly: how far they stray in a loop, relative to its size.

    Raises
    ------
    ValueError
        If `dt` is too long, the noise is negative, a channel is unknown, or the sensor cannot be used.

    Examples
    --------
    >>> import numpy as np
    >>> from lorenz_invariants import Detector, Point, trajectory
    >>> times = np.arange(1700) / 100
    >>> detector = Detector(dt=0.01)
    >>> for time, state in zip(times, trajectory(Point(), [1, 1, 1], times)):
    ...     for warning in detector.update(time, state):
    ...         print(f"at {warning.time:.2f}, expect a switch at {warning.expected_switch:.2f}")
    at 0.38, expect a switch at 0.53
    at 13.23, expect a switch at 13.55
    at 14.16, expect a switch at 14.34
    """

    def __init__(
        self,
        dt: float,
        point: Point | None = None,
        noise: float | Sequence[float] = 0,
        sensor: Typed = PRECURSOR,
        filtered: bool = True,
        *,
        observed: str | Sequence[str] = FULL_STATE,
        integrator: Integrator = EXACT,
        model_error: float = 0,
    ) -> None:
        self.point, self.dt, self.observed = point or Point(), float(dt), roles_named(observed)
        if not 0 < dt <= longest_step(self.point):
            raise ValueError(
                f"dt must be positive, and at most {longest_step(self.point):.3g} at {self.point}, not {dt}"
            )
        sizes = np.atleast_1d(np.asarray(noise, dtype=float))
        if not np.all((sizes >= 0) & (sizes < np.inf)):
            raise ValueError(f"noise must be zero or positive, not {noise}")
        if len(sizes) not in (1, len(self.observed)):
            raise ValueError(f"noise must be one number, or one for each of {', '.join(self.observed)}")
        self._partial = not set(FULL_STATE) <= set(self.observed)
        filtered = self.observed != FULL_STATE or bool(filtered and sizes.any())
        each = tuple(np.resize(sizes, len(self.observed)).tolist())
        self.instrument = Instrument(self.dt, each, self.observed, filtered, integrator, model_error)
        self._sensor = sensor_named(sensor_name(sensor), self.point)
        self.calibration = calibrate(self.point, sensor_name(sensor), self.instrument)
        self._filter = None
        if filtered:
            from ..filter.kalman import KalmanFilter

            self._filter = KalmanFilter(self.point, self.instrument)
        self._times, self._states = np.empty(0), np.empty((0, 3))  # the last sample, once there is one
        self._quiet_until, self._count = -np.inf, 0

    def _check(self, times: np.ndarray, states: np.ndarray) -> None:
        if states.shape != (shape := (len(times), len(self.observed))):
            raise ValueError(f"{len(times)} times need states of shape {shape}, not {states.shape}")
        steps = np.diff(times, prepend=self._times if self._count else times[0] - self.dt)
        faults = {
            "is not finite": ~np.isfinite(times + states.sum(axis=1)),
            "is not later than the one before": steps <= 0,
            f"follows a gap of more than {longest_gap(self.point):.3g}": steps > longest_gap(self.point),
        }
        for fault, where in faults.items():
            if where.any():
                raise ValueError(f"sample {self._count + where.argmax() + 1} (t = {times[where.argmax()]:g}) {fault}")

    def update(self, times: ArrayLike, states: ArrayLike) -> list[SwitchWarning]:
        """Take the next samples. The warnings are the same however the stream is cut into chunks.

        Parameters
        ----------
        times : float or array
            One time, or several in order.
        states : array
            For each time, a value for each observed channel.

        Returns
        -------
        list of SwitchWarning
            Each has the `time` of the sample that raised it, the `expected_switch`, a 95 % `interval` for that, and the
            spike's `amplitude`.

        Raises
        ------
        ValueError
            If a sample is not finite, is out of order, or follows a long gap. A refused chunk changes nothing.

        Examples
        --------
        >>> import numpy as np
        >>> from lorenz_invariants import Detector, Point, trajectory
        >>> times = np.arange(1700) / 100
        >>> len(Detector(dt=0.01).update(times, trajectory(Point(), [1, 1, 1], times)))
        3
        """
        times, states = np.atleast_1d(np.asarray(times, dtype=float)), np.asarray(states, dtype=float)
        states = states.reshape(-1, 1) if len(self.observed) == 1 and states.ndim < 2 else np.atleast_2d(states)
        if not len(times):
            return []
        self._check(times, states)
        if self._partial and not self._count:
            slow = _SAMPLES_TO_SETTLE_ON_Y * self.dt if self.observed == ("y",) else 0
            self._quiet_until = times[0] + max(_SETTLING * loop_time(self.point), slow)
        self._count += len(times)
        states = self._filter(times, states) if self._filter else states
        times, states = np.concatenate([self._times, times]), np.concatenate([self._states, states])
        self._times, self._states = times[-1:].copy(), states[-1:].copy()

        peaks, calibration = find_peaks(self.point, self._sensor, times, states), self.calibration
        chosen, self._quiet_until = first_in_loop(
            peaks, calibration.threshold, calibration.loop_period, self._quiet_until
        )
        return [self._warning(float(peaks.seen[i]), float(peaks.time[i]), float(peaks.value[i])) for i in chosen]

    def _warning(self, seen: float, peak_time: float, amplitude: float) -> SwitchWarning:
        expected, earliest, latest = (peak_time + delay for delay in self.calibration.latency(amplitude))
        interval = min(earliest, expected) - self.dt / 2, max(latest, expected) + self.dt / 2
        return SwitchWarning(seen, expected, interval, abs(amplitude))
