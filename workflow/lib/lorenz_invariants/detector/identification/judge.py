"""Whether a fitted model makes a recording Lorenz-like.

With free units, parameters and clock, the equations can shadow almost any smooth oscillation for a short while.
So a small misfit is not enough. They must also forecast half a turn ahead better than a linear rule does, which they
cannot for noise, a sine, or a nearly linear spiral like Rössler's.

What they get wrong may be random, as in a forced Lorenz system, or a function of the state, as in another system.
Much of the first is forgiven, and little of the second.
"""

from dataclasses import dataclass
from math import sqrt

import numpy as np

from ...algebra.point import hopf_rho, loop_time
from ..instrument import FULL_STATE
from .discrepancy import discrepancy_of
from .forecasts import Forecasts, forecasts
from .likelihood import Likelihood
from .model import Model
from .system import NotLorenzLikeError
from .unknowns import is_within_bounds

# Each limit lies between what the tuning kinds of skill/imperfect.py reach and what other systems do.
_WORST_NOISE = 0.5  # of a channel's spread
_WORST_MISFIT = 0.6
_WORST_SYSTEMATIC_MISFIT = 0.2
_WORST_SYSTEMATIC_FORECAST, _WORST_IN_LORENZ_UNITS = 0.22, 0.4  # the best imitation of Chen's system misses by 0.3
_OVER_LINEAR, _OVER_LINEAR_IF_RANDOM = 0.5, 0.75  # the worst forecast error, over the linear rule's
_RANDOM = 0.1  # the discrepancy's share, below which the errors count as random
_REGULAR = 0.15  # a linear rule's error below which there is no chaos to speak of
_ROUGH_MARGIN = 3.0  # the factor by which a rough fit must keep from the parameters' bounds
_FAR_ABOVE_HOPF = 8.0  # times the ρ at which the foci lose stability; beyond it the Lorenz flow is mostly periodic
_SIZES = (0.3, 2)  # of the motion over the attractor's; far from it the flow is a mere rotation
_PACES = (1 / 4, 4)  # the model's turn over the data's
# What an exact solution leaves: a constant, and a multiple of the measurement noise.
_EXACT_MISFIT, _EXACT_FORECAST = np.polynomial.Polynomial([0.01, 0.2]), np.polynomial.Polynomial([0.04, 2.5])


@dataclass(frozen=True)
class Judgement:
    model: Model
    misfit: float  # these three are as in Forecasts
    forecast_error: float
    linear_error: float
    noise: float  # of the noisiest channel, over its spread
    systematic_share: float  # of the squared innovations
    on_attractor: bool  # whether the fit has the attractor's size and pace
    dies_down: bool  # whether every channel's swing keeps shrinking

    @property
    def rough(self) -> bool:
        """Whether the equations err by more than measurement noise can hide. Simulation then promises too much."""
        return bool(self.misfit > _EXACT_MISFIT(self.noise) or self.forecast_error > _EXACT_FORECAST(self.noise))

    @property
    def _is_plain(self) -> bool:
        """x, y and z in the equations' own units, which leaves a fit no freedom to imitate."""
        return set(FULL_STATE) <= set(self.model.roles) and self.model.in_lorenz_units

    @property
    def _fault_of_forecasts(self) -> str | None:
        systematic = sqrt(self.systematic_share)
        if self.noise >= _WORST_NOISE:
            return f"{self.noise:.0%} of the signal would have to be noise"
        if self.misfit >= _WORST_MISFIT or self.misfit * systematic >= _WORST_SYSTEMATIC_MISFIT:
            blame = ", too much even for process noise" if self.systematic_share < _RANDOM else ""
            return f"a short forecast misses by {self.misfit:.0%} of the way{blame}"

        missed = f"a forecast half a turn ahead misses by {self.forecast_error:.0%} of the signal's spread"
        if self._is_plain:
            return missed if self.forecast_error * systematic >= _WORST_IN_LORENZ_UNITS else None
        if self.linear_error <= _REGULAR:
            return f"the motion is regular: a linear rule forecasts it to {self.linear_error:.0%} of its spread"
        over_linear = _OVER_LINEAR_IF_RANDOM if self.systematic_share < _RANDOM else _OVER_LINEAR
        if self.forecast_error >= over_linear * self.linear_error:
            return f"{missed}, and a linear rule by {self.linear_error:.0%}"
        if self.forecast_error * systematic >= _WORST_SYSTEMATIC_FORECAST:
            return f"{missed}, in a way that noise does not explain"
        if not self.on_attractor:
            return "the motion lies far from the attractor of the equations"
        return None

    @property
    def _is_extreme(self) -> bool:
        """Relatives such as Lü's system are imitated with a huge ρ and a tiny β. Only a close fit is believed there."""
        if self._is_plain or not self.rough:
            return not is_within_bounds(self.model)
        sigma, rho, beta = self.model.parameters
        has_hopf_point = sigma > beta + 1
        is_near_onset = has_hopf_point and rho < _FAR_ABOVE_HOPF * hopf_rho(sigma, beta)
        return not (is_near_onset and is_within_bounds(self.model, _ROUGH_MARGIN))

    @property
    def promising(self) -> bool:
        """For a free fit, whose parameters may have run far from those of the most ordinary model."""
        return self._fault_of_forecasts is None

    @property
    def fault(self) -> str | None:
        """The first reason why the data are not Lorenz-like, if there is one."""
        if self._fault_of_forecasts is None and self._is_extreme:
            return f"the parameters run to extremes, at {self.model.point}"
        return self._fault_of_forecasts

    @property
    def lorenz_like(self) -> bool:
        return self.fault is None

    @property
    def passes_on_the_users_word(self) -> bool:
        """Less is asked when the user gives all three parameters, since the fit can then hardly imitate."""
        chaotic = self.on_attractor and self.linear_error > _REGULAR
        close = self.misfit < _WORST_SYSTEMATIC_MISFIT and self.noise < _WORST_NOISE
        return chaotic and close and self.forecast_error < _OVER_LINEAR_IF_RANDOM * self.linear_error

    @property
    def worth_refining(self) -> bool:
        """A rough fit may yet pass. One that is nearly in Lorenz units has still to be credited for that."""
        return self.misfit < _WORST_MISFIT and self.noise < _WORST_NOISE and self.forecast_error < 1

    def refusal(self, condition: str = "") -> NotLorenzLikeError:
        if self.dies_down and (self.linear_error <= _REGULAR or self.noise >= _WORST_NOISE):
            return NotLorenzLikeError("the motion dies down towards a fixed point, so there is nothing to predict")
        problem = f"in the best fit that was found, {self.fault}" if self.fault else "they fit only roughly"
        return NotLorenzLikeError(f"the data are not Lorenz-like{condition}: {problem}")


def judge(likelihood: Likelihood, model: Model) -> Judgement:
    excerpt = likelihood.excerpt
    found = forecasts(likelihood, model) or Forecasts(misfit=1, error=1, linear_error=1, size=0)
    pace = loop_time(model.point) / (excerpt.turn * model.speed)
    return Judgement(
        model=model,
        misfit=found.misfit,
        forecast_error=found.error,
        linear_error=found.linear_error,
        noise=float(max(channel.noise / excerpt.spread[channel.column] for channel in model.channels)),
        systematic_share=discrepancy_of(likelihood, model).share,
        on_attractor=bool(_SIZES[0] < found.size < _SIZES[1] and _PACES[0] < pace < _PACES[1]),
        dies_down=all(map(excerpt.dies_down, model.columns)),
    )
