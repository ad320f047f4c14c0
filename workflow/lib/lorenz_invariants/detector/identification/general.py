"""The system behind any recording: the roles, the most ordinary model, and the user's own word, put together."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...algebra.point import PARAMETERS, Point, exact
from ...recordings.recording import Recording
from ..instrument import has_sign, process_noise
from .discrepancy import COVERING_ERRORS, discrepancy_of
from .errors import polished, standard_errors
from .excerpt import excerpt_of
from .integrators import with_nearby_integrators
from .judge import judge
from .likelihood import Fit, Likelihood
from .model import Model
from .ordinary import assume, impose, most_ordinary
from .roles import check_against_names, find_roles
from .starts import SHAPES, first_guesses
from .system import IdentifiedSystem, NotLorenzLikeError, parameter_sources
from .unknowns import OFFSETS, names

_SAMPLES, _SAMPLES_IN_A_TURN, _STEPS_IN_A_TURN = 1500, 20, 70  # of the final fit; more would be slower and no better
_NEARLY_EXACT, _FINE_STEPS_IN_A_TURN = 1e-3, 200  # below this misfit, our own steps would be the largest error
_NOTABLE_NOISE = 3e-3  # of a channel's spread; less is not worth filtering
_NOTABLE_MODEL_ERROR = 3e-3
_ROUGH_STARTS = 3  # a rough fit has many local optima
_FLICKER = 3.0  # standard deviations by which process noise can carry x over zero and back


class _Explanation(NamedTuple):
    fit: Fit
    free: list[Fit]  # those that may be right, assuming only the known parameters; they give the standard errors
    cautions: tuple[str, ...] = ()


def _floats(parameters: Mapping[str, str]) -> dict[str, float]:
    return {name: float(exact(value)) for name, value in parameters.items()}


def _spelt(parameters: Mapping[str, str]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in parameters.items())


def _chosen(likelihood: Likelihood, fits: Sequence[Fit]) -> Fit:
    """The fit with the most assumptions. A crude integrator must also fit better than the exact flow, or clearly so."""
    best = min(fits, key=lambda fit: (-len(fit.held), fit.cost))
    flow = next((fit for fit in fits if fit.model.method == "exact"), best)
    margin = 0 if len(best.held) > len(flow.held) else discrepancy_of(likelihood, best.model).allowance
    return best if best.cost + margin < flow.cost else flow


def _explanation(
    likelihood: Likelihood, start: Model, known: Mapping[str, str], given: Mapping[str, str], has_clock: bool
) -> _Explanation:
    """`known` are the parameters that the user has `given`, and those that the file states."""
    fits = with_nearby_integrators(likelihood, likelihood.fit(start, enough=0.01))
    best = min(fits, key=lambda fit: fit.cost)
    limit = best.cost + discrepancy_of(likelihood, best.model).allowance
    free = [fit for fit in fits if fit.cost < limit] or [best]
    for values in (known, given):  # the file may be wrong where the user is right
        if agreeing := [found for fit in free if (found := assume(likelihood, fit, _floats(values), limit))]:
            free = agreeing
            break
    free = [polished(likelihood, fit) for fit in free]
    return _Explanation(_chosen(likelihood, [most_ordinary(likelihood, fit, limit, has_clock) for fit in free]), free)


def _with_given(likelihood: Likelihood, found: _Explanation, given: Mapping[str, str]) -> _Explanation:
    """The user's parameters stand even where others fit better, unless the data are not Lorenz-like with them."""
    if set(given) <= found.free[0].held:
        return found
    imposed, better = impose(likelihood, found.fit, _floats(given)), found.fit.model
    if not judge(likelihood, imposed.model).lorenz_like:
        raise NotLorenzLikeError(f"the data do not follow {_spelt(given)}, but they do fit {better.point}")
    return _Explanation(imposed, found.free, (f"The data fit {better.point} much better than the given parameters.",))


def _on_the_users_word(likelihood: Likelihood, model: Model, given: Mapping[str, str]) -> _Explanation:
    """For data that a free fit refuses."""
    guesses = list(first_guesses(likelihood.excerpt, model.columns, model.roles, [Point(**given).floats]))
    if not guesses:
        raise NotLorenzLikeError(f"the data are not Lorenz-like with {_spelt(given)}, which give no chaos")
    starts = sorted(guesses, key=likelihood.rough_cost)[:_ROUGH_STARTS]
    fit = min((likelihood.fit(start, set(given)) for start in starts), key=lambda fit: fit.cost)
    judgement = judge(likelihood, fit.model)
    if len(given) < len(PARAMETERS) or not judgement.passes_on_the_users_word:
        raise judgement.refusal(f" with {_spelt(given)}")
    return _Explanation(fit, [fit], ("Without the given parameters, these data would be refused as not Lorenz-like.",))


def _tidied(likelihood: Likelihood, model: Model) -> Model:
    """Noise and error to two digits, so that like runs share a calibration, and zero where they do not matter."""
    channels = []
    for channel, noise in zip(model.channels, likelihood.excerpt.white_noise(model), strict=True):
        notable = noise > _NOTABLE_NOISE * likelihood.excerpt.spread[channel.column]
        channels.append(channel._replace(noise=float(f"{noise:.2g}") if notable else 0.0))
    error = float(f"{model.model_error:.2g}") if model.model_error > _NOTABLE_MODEL_ERROR else 0.0
    return replace(model, channels=tuple(channels), model_error=error).ordered()


def _switch_margin(likelihood: Likelihood, fit: Fit) -> float:
    """A shallow dip of x past zero may be the doing of process noise, or of an error in a fitted offset."""
    model, discrepancy = _tidied(likelihood, fit.model), discrepancy_of(likelihood, fit.model)
    random_forcing = process_noise(model.parameters, model.model_error) * np.sqrt(1 - discrepancy.share)
    margin = _FLICKER * random_forcing / np.sqrt(2 * model.parameters[0])  # Eq. (1) damps x at the rate σ
    if signed := next((channel for channel in model.channels if has_sign([channel.role])), None):
        spread = likelihood.excerpt.spread[signed.column] / abs(signed.gain)
        margin += COVERING_ERRORS * fit.chance_error("signed_offset") * discrepancy.widening * spread
    return float(margin)


def _sources(fit: Fit, known: Mapping[str, str], origins: Mapping[str, str]) -> dict[str, str]:
    def source(*unknowns: str) -> str:
        return "assumed" if fit.held >= set(unknowns).intersection(names(fit.model)) else "fit"

    parameters = {name: origins[name] if name in known else source(name) for name in PARAMETERS}
    return parameters | {"speed": source("speed"), "gain": source("gain"), "offset": source(*OFFSETS)}


def general_system(
    recording: Recording, given: Mapping[str, str], given_roles: tuple[str, ...] | None
) -> IdentifiedSystem:
    """Of the run, pooled with any companions that the recording gives it. NotLorenzLikeError if none is good enough."""
    run, runs = recording.run, recording.runs
    known = {**run.stated, **given}
    shapes = list(dict.fromkeys([Point(**known).floats, *SHAPES]))
    candidate, roles_source = find_roles(recording, runs, given_roles, shapes)
    resolution = _FINE_STEPS_IN_A_TURN if candidate.judgement.misfit < _NEARLY_EXACT else _STEPS_IN_A_TURN
    likelihood = Likelihood(excerpt_of(runs, candidate.lead, _SAMPLES, _SAMPLES_IN_A_TURN), resolution)

    found, judgement = _Explanation(candidate.fit, []), candidate.judgement
    if judgement.worth_refining:
        found = _explanation(likelihood, candidate.fit.model, known, given, recording.clock.kind != "count")
        judgement = judge(likelihood, found.fit.model)
    if found.free and judgement.lorenz_like:
        found = _with_given(likelihood, found, given)
    elif given:
        found = _on_the_users_word(likelihood, candidate.fit.model, given)
    else:
        raise judgement.refusal()
    fit, cautions = found.fit, list(found.cautions)
    judgement = judge(likelihood, fit.model)
    if judgement.rough and roles_source == "fit" and not given:
        check_against_names(recording, fit.model)

    if doubted := {name: value for name, value in known.items() if name not in {*given, *found.free[0].held}}:
        cautions.append(f"The data do not fit what the file states ({_spelt(doubted)}), so that was not used.")
        known = {name: value for name, value in known.items() if name not in doubted}
    return IdentifiedSystem(
        model=_tidied(likelihood, fit.model),
        point=Point(**{name: known.get(name, getattr(fit.model.point, name)) for name in PARAMETERS}),
        sources=_sources(fit, known, parameter_sources(run, given)) | {"roles": roles_source},
        errors=standard_errors(likelihood, fit, found.free, known),
        misfit=judgement.misfit,
        noise=float(np.mean(likelihood.excerpt.white_noise(fit.model) / np.abs(fit.model.gains))),
        forecast_errors=(judgement.forecast_error, judgement.linear_error),
        rough=judgement.rough,
        cautions=cautions,
        rivals=tuple(rival.ordered() for rival in candidate.rivals),
        switch_margin=_switch_margin(likelihood, fit),
        fitted_span=float(likelihood.excerpt.steps.sum()),
    )
