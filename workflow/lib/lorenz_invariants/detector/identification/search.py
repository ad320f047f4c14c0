"""Which column shows which of x, y, z and x².

One column is tried in every role. The filter's estimate of the state then shows what the other columns are.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...recordings.recording import Segment
from ..instrument import FULL_STATE, ROLES, Parameters, has_sign, observe
from .discrepancy import CHANCE
from .excerpt import excerpt_of
from .integrators import with_integrator
from .judge import Judgement, judge
from .likelihood import Fit, Likelihood
from .model import Channel, Model
from .ordinary import LORENZ_UNITS, impose
from .starts import first_guesses, first_noise

_SAMPLES, _SAMPLES_IN_A_TURN, _STEPS_IN_A_TURN = 600, 14, 40  # a glance is enough to tell the roles apart
_MOST_LEADS = 8  # columns that are tried on their own
_MOST_FOLLOWERS = 5  # further columns that are tried beside one of those
_SHAPES_TRIED = 2
_CONVINCING_MISFIT = 0.03
_LOOSEST_LIKENESS = 0.5  # of a column's spread, by which it may differ from its role and still be tried in it
_HOPELESS = 1.5  # a role whose innovations are this many times the best one's will not catch up
_TIE = 1.01  # roles whose innovations are within this factor fit equally well


class Merit(NamedTuple):
    """Candidates are compared by each of these in turn."""

    is_lorenz_like: bool
    has_sign: bool  # without one, no switch can be seen
    channels: int
    gain_on_linear_rule: float


@dataclass(frozen=True)
class Candidate:
    fit: Fit
    judgement: Judgement
    lead: int  # the column that set the excerpt's pace
    rivals: tuple[Model, ...] = ()  # other roles for the same columns, which fit as well

    @property
    def merit(self) -> Merit:
        gain = self.judgement.linear_error / max(self.judgement.forecast_error, 1e-9)
        if not self.judgement.promising:
            return Merit(False, False, 0, gain)
        return Merit(True, has_sign(self.fit.model.roles), len(self.fit.model.channels), gain)


class _Likeness(NamedTuple):
    looseness: float  # what the role leaves unexplained, over the column's spread
    channel: Channel


def _glance(runs: Sequence[Segment], column: int) -> Likelihood:
    return Likelihood(excerpt_of(runs, column, _SAMPLES, _SAMPLES_IN_A_TURN), _STEPS_IN_A_TURN)


def _cost(fit: Fit) -> float:
    return fit.cost


def _from_scratch(
    likelihood: Likelihood, columns: Sequence[int], roles: Sequence[str], shapes: Sequence[Parameters]
) -> Fit:
    """Brief fits from the best few guesses, each of a different shape."""
    best_of_shape: dict[Parameters, Model] = {}
    for guess in sorted(first_guesses(likelihood.excerpt, columns, roles, shapes), key=likelihood.rough_cost):
        best_of_shape.setdefault(guess.parameters, guess)
    guesses = list(best_of_shape.values())[:_SHAPES_TRIED]
    brief = min((likelihood.fit(guess, iterations=6, enough=1) for guess in guesses), key=_cost)
    return likelihood.fit(brief.model, iterations=6, enough=1)


def _has_white_noise(likelihood: Likelihood, model: Model) -> bool:
    """A column that merely resembles its role leaves a smooth remainder, which the fit has to call noise."""
    most = 1.5 * likelihood.excerpt.roughness + 0.03 * likelihood.excerpt.spread
    return all(channel.noise < most[channel.column] for channel in model.channels)


def _likenesses(likelihood: Likelihood, model: Model) -> Iterator[_Likeness]:
    """Unused columns that follow an unseen part of the estimated state."""
    excerpt = likelihood.excerpt
    estimates = observe(likelihood.track(model).states[excerpt.settled], ROLES)
    for column in sorted(set(range(excerpt.values.shape[1])) - set(model.columns)):
        values, noise, likenesses = excerpt.values[excerpt.settled, column], first_noise(excerpt, column), []
        for role, estimate in zip(ROLES, estimates.T, strict=True):
            (gain, offset), *_ = np.linalg.lstsq(np.column_stack([estimate, np.ones(len(values))]), values)
            likenesses.append((np.var(values - gain * estimate), Channel(column, role, float(gain), float(offset))))
        remainder, channel = min(likenesses)
        smooth_remainder = np.sqrt(max(remainder - noise**2, 0))
        looseness = smooth_remainder / excerpt.spread[column]
        redundant = channel.role in model.roles or (channel.role == "x^2" and "x" in model.roles)
        if looseness < _LOOSEST_LIKENESS and not redundant:
            yield _Likeness(round(looseness, 2), channel._replace(noise=max(noise, smooth_remainder)))


def _with_other_columns(likelihood: Likelihood, fit: Fit) -> Fit:
    tried: set[int] = set()
    while len(fit.model.channels) < len(FULL_STATE) and len(tried) < _MOST_FOLLOWERS:
        untried = [found for found in _likenesses(likelihood, fit.model) if found.channel.column not in tried]
        if not untried:
            break
        channel = min(untried).channel
        tried.add(channel.column)
        joint = likelihood.fit(replace(fit.model, channels=(*fit.model.channels, channel)), iterations=20, enough=1)
        # A true channel reveals errors that one channel could hide, but it does not multiply them.
        agrees = joint.model.model_error < 3 * fit.model.model_error + 0.05
        if agrees and _has_white_noise(likelihood, joint.model):
            fit = joint
    return fit


def _finished(likelihood: Likelihood, fit: Fit, lead: int) -> Candidate:
    if fit.model.method == "exact":
        fit = with_integrator(likelihood, likelihood.fit(fit.model, iterations=25, enough=0.5))
    return Candidate(fit, judge(likelihood, fit.model), lead)


def with_roles(
    runs: Sequence[Segment], columns: Sequence[int], roles: Sequence[str], shapes: Sequence[Parameters]
) -> Candidate:
    likelihood = _glance(runs, columns[0])
    free = _finished(likelihood, _from_scratch(likelihood, columns, roles, shapes), columns[0])
    if free.judgement.promising or set(roles) != set(FULL_STATE):
        return free
    # Less is asked of x, y and z in Lorenz units, which a free fit of a short or rough run may have left.
    plain = impose(likelihood, free.fit, LORENZ_UNITS)
    return max(free, Candidate(plain, judge(likelihood, plain.model), columns[0]), key=lambda found: found.merit)


def is_convincing(runs: Sequence[Segment], found: Candidate) -> bool:
    """So good that no other roles need be tried. Three channels cannot fit by accident, and may be less close."""
    close = found.judgement.misfit < _CONVINCING_MISFIT or len(found.fit.model.channels) == len(FULL_STATE)
    return close and found.judgement.promising and _has_white_noise(_glance(runs, found.lead), found.fit.model)


def _led_by(runs: Sequence[Segment], column: int, shapes: Sequence[Parameters]) -> Candidate:
    likelihood = _glance(runs, column)
    first, second, *_ = sorted((_from_scratch(likelihood, [column], [role], shapes) for role in ROLES), key=_cost)
    is_hopeless = second.cost > first.cost + likelihood.count(first.model) * np.log(_HOPELESS)
    candidates = []
    for fit in [first] if is_hopeless else [first, second]:
        alone = _finished(likelihood, fit, column)
        wider = _with_other_columns(likelihood, alone.fit)
        candidates.append(alone if wider is alone.fit else _finished(likelihood, wider, column))

    best = max(candidates, key=lambda found: (found.merit.is_lorenz_like, found.merit.channels, -found.fit.cost))
    tie = best.fit.cost + CHANCE + likelihood.count(best.fit.model) * np.log(_TIE)
    others = [found for found in candidates if found is not best and found.fit.model.columns == best.fit.model.columns]
    return replace(best, rivals=tuple(c.fit.model for c in others if c.judgement.promising and c.fit.cost < tie))


def search(runs: Sequence[Segment], shapes: Sequence[Parameters]) -> Candidate:
    """The best model of the columns, whether or not it is Lorenz-like. A signed channel is worth looking for."""
    found: list[Candidate] = []
    for column in range(min(runs[0].values.shape[1], _MOST_LEADS)):
        found.append(last := _led_by(runs, column, shapes))
        if last.merit.has_sign and (last.merit.channels > 1 or is_convincing(runs, last)):
            break
    return max(found, key=lambda candidate: candidate.merit)
