"""Lorenz data as people really make them, with known parameters.

The identification's thresholds were chosen on the kinds in TUNING. Those in HELD_OUT only measure the result, so no
threshold may be changed for their sake. Each kind has a `strength` of up to 1, at which its fault is plain to see.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline
from scipy.ndimage import gaussian_filter1d
from scipy.signal import lfilter

from ...algebra.point import velocity
from ..instrument import Parameters

Vector = np.ndarray
_FINEST_STEP = 0.01  # of the fixed-step schemes; the samples are a whole number of these apart


@dataclass(frozen=True)
class Experiment:
    parameters: Parameters
    start: Vector
    times: np.ndarray  # evenly spaced, from 0
    strength: float
    random: np.random.Generator

    def slope(self, q: Vector) -> Vector:
        x, y, z = q.tolist()
        return np.array(velocity(x, y, z, *self.parameters))

    def runge_kutta(self, q: Vector, h: float) -> Vector:
        a = self.slope(q)
        b = self.slope(q + h / 2 * a)
        c = self.slope(q + h / 2 * b)
        return q + h / 6 * (a + 2 * b + 2 * c + self.slope(q + h * c))

    def stepped(self, scheme: Callable[[float, Vector, float], Vector], parts: int = 1) -> np.ndarray:
        """The samples of a scheme (t, q, h) → q, whose step is the finest one over `parts`."""
        h = _FINEST_STEP / parts
        between, states = round(self.times[1] / h), [self.start]
        for n in range((len(self.times) - 1) * between):
            states.append(scheme(n * h, states[-1], h))
        return np.array(states[::between])

    def forced(self, force: Callable[[float, Vector], Vector]) -> np.ndarray:
        """The force acts for half a step on each side of a step of the flow."""

        def scheme(t: float, q: Vector, h: float) -> Vector:
            q = self.runge_kutta(q + h / 2 * force(t, q), h)
            return q + h / 2 * force(t + h, q)

        return self.stepped(scheme)

    def solved(self, method: str, tolerance: float) -> np.ndarray:
        span = 0, self.times[-1]
        return solve_ivp(lambda _, q: self.slope(q), span, self.start, method, self.times, rtol=tolerance).y.T

    def red_noise(self, correlation_time: float) -> np.ndarray:
        """Three series of unit variance, at the times of the samples."""
        memory = np.exp(-self.times[1] / correlation_time)
        return lfilter([np.sqrt(1 - memory**2)], [1, -memory], self.random.normal(size=(len(self.times), 3)), axis=0)


def exact(e: Experiment) -> np.ndarray:
    return e.solved("DOP853", 1e-9)


def loose_rk23(e: Experiment) -> np.ndarray:
    return e.solved("RK23", 3e-3 * e.strength**2)


def one_variable_at_a_time(e: Experiment) -> np.ndarray:
    """Each variable is advanced accurately while the other two stand still."""
    rates = np.array([e.parameters[0], 1, e.parameters[2]])
    parts = round(1 / e.strength)
    return e.stepped(lambda _, q, h: q + e.slope(q) * -np.expm1(-rates * h) / rates, parts)


def noisy_slopes(e: Experiment) -> np.ndarray:
    return e.stepped(lambda _, q, h: q + h * e.slope(q) * (1 + 0.3 * e.strength * e.random.normal(size=3)))


def white_forcing(e: Experiment) -> np.ndarray:
    return e.stepped(lambda _, q, h: e.runge_kutta(q, h) + 5 * e.strength * np.sqrt(h) * e.random.normal(size=3))


def periodic_forcing(e: Experiment) -> np.ndarray:
    return e.forced(lambda t, _: np.array([0, 10 * e.strength * np.sin(5 * t), 0]))


def smoothed(e: Experiment) -> np.ndarray:
    """Noisy samples, after a Gaussian window."""
    noisy = exact(e) + 0.5 * e.strength * e.random.normal(size=(len(e.times), 3))
    return gaussian_filter1d(noisy, 0.03 * e.strength / e.times[1], axis=0, mode="nearest")


def assimilated(e: Experiment) -> np.ndarray:
    """Each forecast is moved part of the way to a noisy observation of the truth."""
    observations = exact(e) + 3 * e.strength * e.random.normal(size=(len(e.times), 3))
    gain, states = -np.expm1(-5 * e.times[1]), [e.start]
    for observation in observations[1:]:
        forecast = e.runge_kutta(e.runge_kutta(states[-1], e.times[1] / 2), e.times[1] / 2)
        states.append(forecast + gain * (observation - forecast))
    return np.array(states)


def loose_bdf(e: Experiment) -> np.ndarray:
    return e.solved("BDF", 3e-3 * e.strength**2)


def adams_bashforth(e: Experiment) -> np.ndarray:
    slopes = [e.slope(e.start)]

    def scheme(_: float, q: Vector, h: float) -> Vector:
        slopes.append(e.slope(q))
        return q + h * (1.5 * slopes[-1] - 0.5 * slopes[-2])

    return e.stepped(scheme, round(1 / e.strength))


def implicit_damping(e: Experiment) -> np.ndarray:
    """Euler steps, with each variable's own damping taken at the end of the step."""
    rates = np.array([e.parameters[0], 1, e.parameters[2]])
    return e.stepped(lambda _, q, h: q + h * e.slope(q) / (1 + h * rates), round(1 / e.strength))


def red_forcing(e: Experiment) -> np.ndarray:
    force = CubicSpline(e.times, 8 * e.strength * e.red_noise(0.2))
    return e.forced(lambda t, _: force(t))


def steady_forcing(e: Experiment) -> np.ndarray:
    """A constant push on x and y, which favours one lobe."""
    return e.forced(lambda *_: 3 * e.strength * np.array([1, 1, 0]))


def drifting_rho(e: Experiment) -> np.ndarray:
    """The true ρ is taken to be its mean over the run."""
    return e.forced(lambda t, q: np.array([0, 3 * e.strength * (t / e.times[-1] - 0.5) * q[0], 0]))


def sluggish_sensor(e: Experiment) -> np.ndarray:
    memory = np.exp(-e.times[1] / (0.04 * e.strength))
    return e.start + lfilter([1 - memory], [1, -memory], exact(e) - e.start, axis=0)


def saturating_sensor(e: Experiment) -> np.ndarray:
    states = exact(e)
    middle, reach = np.array([0, 0, states[:, 2].mean()]), 6 * states.std(axis=0) / e.strength
    return middle + reach * np.tanh((states - middle) / reach)


def red_measurement_noise(e: Experiment) -> np.ndarray:
    return exact(e) + 0.5 * e.strength * e.red_noise(0.1)


def clock_jitter(e: Experiment) -> np.ndarray:
    return CubicSpline(e.times, exact(e))(e.times + 0.004 * e.strength * e.random.normal(size=len(e.times)))


Kind = Callable[[Experiment], np.ndarray]
TUNING: dict[str, Kind] = {
    "exact": exact,
    "loose RK23": loose_rk23,
    "one variable at a time": one_variable_at_a_time,
    "noisy slopes": noisy_slopes,
    "white forcing": white_forcing,
    "periodic forcing": periodic_forcing,
    "smoothed": smoothed,
    "assimilated": assimilated,
}
HELD_OUT: dict[str, Kind] = {
    "loose BDF": loose_bdf,
    "Adams–Bashforth": adams_bashforth,
    "implicit damping": implicit_damping,
    "red forcing": red_forcing,
    "steady forcing": steady_forcing,
    "drifting ρ": drifting_rho,
    "sluggish sensor": sluggish_sensor,
    "saturating sensor": saturating_sensor,
    "red measurement noise": red_measurement_noise,
    "clock jitter": clock_jitter,
}
