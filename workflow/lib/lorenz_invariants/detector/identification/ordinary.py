"""The most ordinary model that the data cannot tell from the best one.

A free fit spends its freedom on imitating the error in the model, above all along the line of `Model.retimed`. So
each ordinary assumption is tried in turn, and kept unless it costs more than that error could explain.
"""

from collections.abc import Iterator, Mapping

import numpy as np

from ...algebra.point import PARAMETERS
from .discrepancy import CHANCE, discrepancy_of
from .forecasts import forecasts
from .likelihood import Fit, Likelihood
from .model import Model
from .starts import CANONICAL
from .unknowns import NOISES, OFFSETS, is_within_bounds, moved, names, packed, with_values

Values = Mapping[str, float]  # of unknowns, by name
LORENZ_UNITS = {"gain": 1.0} | dict.fromkeys(OFFSETS, 0.0)
USUAL_SIGMA = CANONICAL[0]
ODD = 1.7  # times the usual σ, or that much less; it admits the published 16, and not a slip by a factor of two
LOOSE = 0.004  # the relative error above which a parameter is in real doubt
_UNFIXED = 0.05  # the relative error of the clock's unit, above which the usual σ is a better guide than the fit
_WORSE_FORECAST = 1.2  # times the error half a turn ahead; the warnings would begin to suffer
_HOPELESS = 10.0  # times the innovations: a start that is this much worse will not catch up


def _projected(likelihood: Likelihood, fit: Fit, values: Values) -> Model:
    """Where the other unknowns should go once these are set, if the cost were quadratic."""
    model, spread = fit.model, likelihood.excerpt.spread
    chosen = np.array([name in values and name not in fit.held for name in names(model)])
    distance = (packed(with_values(model, values), spread) - packed(model, spread))[chosen]
    change = fit.covariance[:, chosen] @ np.linalg.pinv(fit.covariance[np.ix_(chosen, chosen)]) @ distance
    change[np.isin(names(model), NOISES)] = 0
    return moved(model, np.clip(change, -3, 3), spread)


def _retimed(fit: Fit, values: Values) -> Iterator[Model]:
    """The model, retimed to meet one of the values. An earlier assumption may have fixed the unit of time."""
    model, first = fit.model, fit.model.channels[0]
    if fit.held.isdisjoint([*PARAMETERS, "speed", "gain"]):
        if "speed" in values:
            yield model.retimed(values["speed"] / model.speed)
        if "gain" in values:
            yield model.retimed((values["gain"] / abs(first.gain)) ** (0.5 if first.role == "x^2" else 1))
        for name, value in zip(PARAMETERS, model.parameters, strict=True):
            if name in values:
                yield model.retimed(value / values[name])


def _best_start(likelihood: Likelihood, fit: Fit, values: Values) -> Model:
    starts = fit.model, _projected(likelihood, fit, values), *_retimed(fit, values)
    return min((with_values(start, values) for start in starts), key=likelihood.rough_cost)


def impose(likelihood: Likelihood, fit: Fit, values: Values) -> Fit:
    """The best fit with these values, however poor. It keeps the earlier assumptions."""
    return likelihood.fit(_best_start(likelihood, fit, values), fit.held | set(values), iterations=20, enough=0.2)


def assume(likelihood: Likelihood, fit: Fit, values: Values, limit: float) -> Fit | None:
    """The fit with these values, if its cost stays below the limit."""
    if set(values) <= fit.held:
        return fit
    start = _best_start(likelihood, fit, values)
    hopeless = limit + likelihood.count(start) * np.log(_HOPELESS)
    if not is_within_bounds(start, margin=0.5) or likelihood.rough_cost(start) > hopeless:
        return None
    simpler = likelihood.fit(start, fit.held | set(values), iterations=20, enough=0.2)
    return simpler if simpler.cost < limit else None


def oddness(fit: Fit) -> float:
    """The factor between the fit's σ and the usual one."""
    ratio = fit.model.parameters[0] / USUAL_SIGMA
    return max(ratio, 1 / ratio)


def _with_ordinary_units(likelihood: Likelihood, fit: Fit, limit: float, has_clock: bool) -> Fit:
    """Lorenz units for the channels and the clock, or for either. Failing that, the usual σ sets the unit of time."""
    channels = {name: value for name, value in LORENZ_UNITS.items() if name in names(fit.model)}
    clock = {"speed": 1.0}
    if has_clock and (both := assume(likelihood, fit, channels | clock, limit)):
        return both
    trials = (assume(likelihood, fit, values, limit) for values in ([channels, clock] if has_clock else [channels]))
    either = min(filter(None, trials), key=oddness, default=None)
    if either and oddness(either) < ODD:
        return either
    # Along the line of `retimed` any one unit can be made 1, at the price of a σ that nobody uses.
    error = fit.chance_error("speed") * discrepancy_of(likelihood, fit.model).widening
    is_unfixed = error > _UNFIXED and fit.held.isdisjoint(PARAMETERS)
    usual = assume(likelihood, fit, {"sigma": USUAL_SIGMA}, limit) if is_unfixed else None
    return usual or either or fit


def _with_canonical_parameters(likelihood: Likelihood, fit: Fit, limit: float) -> Fit:
    """Units are nearly always ordinary, but people do vary the parameters. So these must also forecast as well."""
    doubt = max(map(fit.chance_error, PARAMETERS)) * discrepancy_of(likelihood, fit.model).widening
    values = {name: value for name, value in zip(PARAMETERS, CANONICAL, strict=True) if name not in fit.held}
    if doubt < LOOSE or not (canonical := assume(likelihood, fit, values, limit)):
        return fit
    before, after = forecasts(likelihood, fit.model), forecasts(likelihood, canonical.model)
    is_worse = before and after and after.error > _WORSE_FORECAST * before.error
    return fit if is_worse and canonical.cost > fit.cost + CHANCE else canonical


def most_ordinary(likelihood: Likelihood, fit: Fit, limit: float, has_clock: bool) -> Fit:
    """`limit` is the highest cost that the true model could have."""
    fit = _with_ordinary_units(likelihood, fit, limit, has_clock)
    for name in OFFSETS:
        if name in names(fit.model):
            fit = assume(likelihood, fit, {name: 0}, limit) or fit
    return _with_canonical_parameters(likelihood, fit, limit)
