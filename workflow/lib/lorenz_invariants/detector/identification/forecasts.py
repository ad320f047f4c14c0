"""How well a model forecasts an excerpt, beside the best linear rule."""

from typing import NamedTuple

import numpy as np

from ...algebra.point import loop_time
from ..filter.compiled import Dynamics, advance_each
from ..instrument import METHODS, natural_size, observe
from .likelihood import Likelihood
from .model import Model

_SHORT, _LONG, _MEMORY = 1 / 8, 1 / 2, 3 / 4  # turns: of the two forecasts, and of the past that the linear rule sees
_LAGS = 9  # samples of that past
_FEWEST_ORIGINS = 10
_STEPS_IN_A_TURN = 60


class Forecasts(NamedTuple):
    misfit: float  # how far process noise carries the state in an eighth of a turn, over the distance travelled
    error: float  # half a turn ahead and beyond the measurement noise, over the channels' spread
    linear_error: float  # the same for the best linear rule
    size: float  # the root mean square of x, over the natural size


def _mean_square(errors: np.ndarray) -> np.ndarray:
    """For each channel. The largest 2 % are capped, so that one jump in the data decides nothing."""
    squares = np.nan_to_num(errors**2, nan=1e12, posinf=1e12)
    return np.minimum(squares, np.percentile(squares, 98, axis=0)).mean(axis=0)


def _advanced(model: Model, states: np.ndarray, durations: np.ndarray, usual_step: float) -> np.ndarray:
    integrator = model.integrator(usual_step)
    step = loop_time(model.point) / _STEPS_IN_A_TURN if integrator.exact else integrator.step
    counts = np.clip(np.rint(durations / step), 1, 1e4).astype(np.int64)
    return advance_each(states, durations, counts, Dynamics(model.parameters, METHODS.index(model.method), 0.0))


def _linear_errors(samples: np.ndarray, origins: np.ndarray, lags: np.ndarray, ahead: int) -> np.ndarray:
    """Errors of the least-squares forecast from earlier samples of all channels, each left out of its own fit."""
    past = np.column_stack([np.ones(len(origins)), *(samples[origins - lag] for lag in lags)])
    basis, strengths, _ = np.linalg.svd(past, full_matrices=False)
    basis, future = basis[:, strengths > 1e-12 * strengths[0]], samples[origins + ahead]
    leverage = np.square(basis).sum(axis=1, keepdims=True)
    return (future - basis @ (basis.T @ future)) / np.maximum(1 - leverage, 1e-6)


def forecasts(likelihood: Likelihood, model: Model) -> Forecasts | None:
    """None if no stretch of the excerpt is long enough to forecast across."""
    excerpt, size = likelihood.excerpt, natural_size(model.parameters)
    times, run = np.cumsum(excerpt.steps) * model.speed, np.cumsum(excerpt.steps == 0)
    per_turn = min(loop_time(model.point) * len(times) / times[-1], len(times) / 4)
    near, ahead = max(round(_SHORT * per_turn), 1), max(round(_LONG * per_turn), 1)
    lags = np.unique(np.rint(np.linspace(0, max(_MEMORY * per_turn, 4), _LAGS)).astype(int))
    origins = np.arange(lags[-1], len(times) - ahead)
    origins = origins[excerpt.settled[origins] & (run[origins - lags[-1]] == run[origins + ahead])]
    if len(origins) < _FEWEST_ORIGINS:
        return None

    states, samples = likelihood.track(model).states, model.samples(excerpt.values)
    travelled = np.sqrt(_mean_square(states[origins + near] - states[origins]).mean())
    strayed = model.model_error * size * np.sqrt(near / per_turn)
    ends = _advanced(model, states[origins], times[origins + ahead] - times[origins], excerpt.usual_step)

    def beyond_noise(errors: np.ndarray) -> float:
        squares = _mean_square(errors * model.gains) - excerpt.white_noise(model) ** 2
        return float(np.sqrt(np.mean(np.maximum(squares, 0) / excerpt.spread[model.columns] ** 2)))

    return Forecasts(
        misfit=float(strayed / max(travelled, 1e-300)),
        error=beyond_noise(observe(ends, model.roles) - samples[origins + ahead]),
        linear_error=beyond_noise(_linear_errors(samples, origins, lags, ahead)),
        size=float(np.sqrt(_mean_square(states[origins])[0]) / size),
    )
