"""How well x, y and z in Lorenz units follow the equations, and with which parameters. It needs no filter."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import approx_fprime, least_squares

from ...algebra.point import PARAMETERS, Point
from ...dynamics.integrate import advance
from .discrepancy import Discrepancy, predictable_squares, reported_error
from .excerpt import EXAMINED, pace, roughness

_WINDOWS = 3000
_LONGEST_FORECAST = 1.0  # in Lorenz time; it keeps a gap from taking long
_NUDGE = 1e-6
# Ways to depart from the fitted parameters and from Lorenz units: relative changes, but for the offsets.
_FREEDOMS = (*PARAMETERS, "speed", *["gain"] * 3, *["offset"] * 3)


class FirstEstimate(NamedTuple):
    parameters: np.ndarray
    speed: float  # the factor by which the clock would have to be corrected


class Agreement(NamedTuple):
    point: Point
    misfit: float  # the error of a short forecast that the noise does not explain, over the distance travelled
    noise: float


class Windows:
    """Short stretches of the data, each an eighth of a turn or so, to forecast across."""

    def __init__(self, times: np.ndarray, states: np.ndarray) -> None:
        self.times, self.states = times[:EXAMINED], states[:EXAMINED]
        count = len(self.times)
        lag = max(min(int(np.ceil(pace(self.states[:, 2]))), count // 8), 1)
        self.first = np.unique(np.linspace(0, count - lag - 1, _WINDOWS).astype(int))
        self.last = self.first + lag

    def _coefficients(self, axis: int, *terms: np.ndarray) -> np.ndarray:
        integrals = cumulative_trapezoid(np.column_stack(terms), self.times, axis=0, initial=0)
        change = self.states[self.last, axis] - self.states[self.first, axis]
        return np.linalg.lstsq(integrals[self.last] - integrals[self.first], change)[0]

    def regression(self) -> FirstEstimate:
        """Of each variable's change on the integrals of its terms in Eqs. (1) to (3)."""
        x, y, z = self.states.T
        (sigma,) = self._coefficients(0, y - x)
        rho, speed_of_y = self._coefficients(1, x, -x * z - y)
        speed_of_z, beta = self._coefficients(2, x * y, -z)
        speed = (speed_of_y + speed_of_z) / 2
        return FirstEstimate(np.array([sigma, rho, beta]) / (speed or np.nan), speed)

    def _residuals(
        self, point: Point, last: np.ndarray, speed: float = 1, gain: np.ndarray | int = 1, offset: np.ndarray | int = 0
    ) -> np.ndarray:
        durations = np.minimum(self.times[last] - self.times[self.first], _LONGEST_FORECAST)
        ends = advance(point, (self.states[self.first] - offset) / gain, speed * durations)
        return np.nan_to_num(gain * ends + offset - self.states[last], nan=1e6)

    def _fitted(self, known: Mapping[str, str]) -> Point:
        """Parameters that are not `known` are fitted, to five digits."""
        free = [name for name in PARAMETERS if name not in known]
        if not free:
            return Point(**known)

        def residuals(values: np.ndarray) -> np.ndarray:
            return self._residuals(Point(**known, **dict(zip(free, values, strict=True))), self.last).ravel()

        guesses = np.clip(np.nan_to_num(self.regression().parameters, nan=1), 0.1, 500)
        guess = guesses[[PARAMETERS.index(name) for name in free]]
        best = least_squares(residuals, guess, bounds=(0.01, 1000), x_scale=guess, max_nfev=15).x
        return Point(**known, **{name: f"{value:.5g}" for name, value in zip(free, best, strict=True)})

    def agreement(self, known: Mapping[str, str]) -> Agreement:
        point = self._fitted(known)
        # Both overestimate the noise: the first when sampling is coarse, the second when the model is off.
        by_roughness = np.median(roughness(self.states))
        by_one_step = np.sqrt(np.square(self._residuals(point, self.first + 1)).mean() / 2)
        noise = min(by_roughness, by_one_step)
        # Noise enters a residual at both ends of its window, and grows a little on the way.
        unexplained = np.square(self._residuals(point, self.last)).mean() - 3 * noise**2
        travelled = np.square(self.states[self.last] - self.states[self.first]).mean()
        return Agreement(point, float(np.sqrt(max(unexplained, 0) / travelled)), float(noise))

    def standard_errors(self, point: Point, known: Collection[str]) -> dict[str, float | None]:
        """As in `errors`: the clock and the channels' units are set free in turn, here by one Gauss–Newton step."""
        wanted = [name for name in PARAMETERS if name not in known]
        if not wanted:
            return {}

        def residuals(change: np.ndarray) -> np.ndarray:
            parameters, (speed,), gain, offset = np.split(change, [3, 4, 7])
            return self._residuals(
                Point(*point.floats * (1 + parameters)), self.last, 1 + speed, 1 + gain, offset
            ).ravel()

        origin = np.zeros(len(_FREEDOMS))
        here, jacobian = residuals(origin), approx_fprime(origin, residuals, _NUDGE)
        changes, relative_errors = [], []
        for anchor in ("speed", "gain"):
            free = jacobian[:, [name != anchor and name not in known for name in _FREEDOMS]]
            inverse = np.linalg.pinv(free)
            changes.append(-inverse @ here)
            left = (here + free @ changes[-1]).reshape(-1, 3)
            deviation = max(np.sqrt(np.square(left).mean()), 1e-300)
            visible = predictable_squares(left / deviation, self.states[self.first])
            widening = Discrepancy(visible, total=left.size, count=left.size, channels=3).widening
            relative_errors.append(np.linalg.norm(inverse, axis=1) * deviation * widening)

        errors = {}
        for place, name in enumerate(wanted):
            value = float(getattr(point, name))
            estimates = [value * (1 + change[place]) for change in changes]
            # The point has five digits, and on exact data that rounding is the largest error.
            unrounded = next((estimate for estimate in estimates if float(f"{estimate:.5g}") == value), value)
            errors[name] = reported_error(unrounded, estimates, [relative[place] for relative in relative_errors])
        return errors
