"""Error in the model, and what it does to a fit's costs and standard errors.

If the equations were right but for white noise, nothing could predict the innovations. So whatever a polynomial of
the state predicts of them is error in the model: the discrepancy. That is only the part which the fit could not
absorb. Another part has gone into the parameters, the units and the clock, where it cannot be seen, and no number
of samples averages it away. We take that hidden part to be at most a fixed multiple of the visible one.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement
from math import comb
from typing import TYPE_CHECKING

import numpy as np

from .model import Model
from .unknowns import LEAST_MODEL_ERROR

if TYPE_CHECKING:  # numba is slow to start, and clean data do not need it
    from .likelihood import Likelihood

# The hidden sum of squares over the visible one, by the number of channels: fewer channels hide more. On the tuning
# kinds of skill/imperfect.py it reached about 2 with three channels and 12 with one. The value for two is interpolated.
HIDDEN_OVER_VISIBLE = {1: 12.0, 2: 6.0, 3: 3.0}
COVERING_ERRORS = 3  # standard errors, which must span the largest hidden part
CHANCE = 12.0  # in cost: holding up to ten unknowns at their true values costs more in under 1 % of runs
_HIGHEST_DEGREE = 5  # the local errors of solvers are polynomials of degree 3 to 5
_SAMPLES_PER_TERM = 5
_MOST_LEVERAGE = 0.9  # a sample that has a term to itself leaves no remainder to judge it by
_SIGNIFICANT = 1.5  # standard deviations of what the polynomial explains by chance
# Measurement noise can mask a discrepancy from the polynomial, while the filter still needs process noise to follow
# the data. So this much of the sum of squares that process noise saves counts as discrepancy too.
_MOST_MASKED = 30.0
# Clean data leave innovations far below the floor of the noise. Their standard errors shrink to match, down to here.
_LEAST_MEAN_SQUARE = 1e-3
_LOST = 10.0  # standard deviations: such an innovation tells of a lost track or a jump, and not of the model


@dataclass(frozen=True)
class Discrepancy:
    """Sums of squares of the normalised innovations."""

    visible: float
    total: float
    count: int  # of the innovations
    channels: int

    @property
    def share(self) -> float:
        """0 where all error is white noise, and near 1 where the data follow other equations exactly."""
        return min(self.visible / self.total, 1.0) if self.total else 0.0

    @property
    def hidden(self) -> float:
        return HIDDEN_OVER_VISIBLE[min(self.channels, 3)] * self.visible

    @property
    def allowance(self) -> float:
        """By how much the true model may cost more than the best fit. The noise is refitted, hence the logarithm."""
        return CHANCE + self.count / 2 * float(np.log1p(self.hidden / self.count))

    @property
    def widening(self) -> float:
        """The factor on the standard errors that white noise alone would give."""
        mean_square = max(self.total / self.count, _LEAST_MEAN_SQUARE)
        return float(np.sqrt(mean_square + self.hidden / COVERING_ERRORS**2))


def _polynomials(states: np.ndarray) -> np.ndarray:
    """One column for each monomial, up to the highest degree that the number of samples can bear."""
    scaled = np.clip(np.nan_to_num((states - states.mean(axis=0)) / states.std(axis=0)), -4, 4)
    degree = _HIGHEST_DEGREE
    while degree and comb(degree + 3, 3) * _SAMPLES_PER_TERM > len(states):
        degree -= 1
    factors = np.vstack([np.ones(len(states)), scaled.T])
    return np.array([factors[list(term)].prod(axis=0) for term in combinations_with_replacement(range(4), degree)]).T


def predictable_squares(residuals: np.ndarray, states: np.ndarray) -> float:
    """The sum of squares that a polynomial of the states explains, beyond what it would of white noise."""
    terms = _polynomials(states)
    strengths, directions = np.linalg.eigh(terms.T @ terms)
    independent = strengths > 1e-12 * strengths[-1]
    basis = terms @ (directions[:, independent] / np.sqrt(strengths[independent]))  # orthonormal
    explained = basis @ (basis.T @ residuals)
    # The noise may be larger at some states than at others, so each sample's own remainder stands for its variance.
    leverage = np.minimum(np.square(basis).sum(axis=1, keepdims=True), _MOST_LEVERAGE)
    by_chance = (leverage / (1 - leverage) * np.square(residuals - explained)).sum()
    scatter = np.sqrt(2 / (basis.shape[1] * residuals.shape[1]))  # relative, as for χ²
    return float(max(np.square(explained).sum() - by_chance * (1 + _SIGNIFICANT * scatter), 0))


def discrepancy_of(likelihood: "Likelihood", model: Model) -> Discrepancy:
    innovations = likelihood.innovations(model)
    normalised = np.where(np.abs(innovations.normalised) < _LOST, innovations.normalised, 0)
    states_before = likelihood.track(model).states[np.flatnonzero(likelihood.excerpt.settled) - 1]
    saved = 2 * (likelihood.cost(replace(model, model_error=LEAST_MODEL_ERROR)) - innovations.cost)
    masked = float(np.clip(np.nan_to_num(saved), 0, _MOST_MASKED))
    visible = predictable_squares(normalised, states_before) + masked
    return Discrepancy(visible, float(np.square(normalised).sum()), normalised.size, len(model.channels))


def reported_error(value: float, estimates: Sequence[float], relative_errors: Sequence[float]) -> float | None:
    """The standard error of a reported value, from fits whose estimates may differ from it. None if it is not fixed.

    Three such errors about the value span three errors about each estimate. A parameter counts as fixed unless that
    span reaches zero.
    """
    errors = []
    for estimate, relative in zip(estimates, relative_errors, strict=True):
        # The data fix the damping, and the parameters go as its inverse, so they can err further upwards.
        least_damping = 1 - COVERING_ERRORS * relative
        if not least_damping > 0:
            return None
        errors.append(estimate * relative / least_damping + abs(value - estimate) / COVERING_ERRORS)
    rounding = float(f"{value:.5g}") - value
    error = float(np.hypot(max(errors), rounding))
    return float(f"{error:.2g}") if COVERING_ERRORS * error < value else None
