"""Which integrator made the data. Euler steps shift a fit's parameters, and coarse steps pass for noise.

A crude integrator is a claim about the data, so it must beat the exact flow by more than error in the model allows.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...algebra.point import PARAMETERS
from .discrepancy import discrepancy_of
from .likelihood import Fit, Likelihood
from .model import Model
from .ordinary import LOOSE, ODD, USUAL_SIGMA
from .starts import SHAPES, first_guesses
from .unknowns import LEAST_MODEL_ERROR, LEAST_NOISE


class _StepsInATurn(NamedTuple):
    fewest: int  # with fewer the method is unstable
    most: int  # more leave no trace


_METHODS = {
    "Euler": _StepsInATurn(20, 1000),
    "in-place Euler": _StepsInATurn(15, 300),
    "Runge–Kutta 4": _StepsInATurn(0, 25),
    "Heun": _StepsInATurn(8, 100),
    "midpoint": _StepsInATurn(8, 100),
}
_SUBSTEPS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100)  # from one sample to the next
_ROUND_SUBSTEPS = (1, 2, 5, 10, 20, 50)
_EVEN = 1.05  # the longest usual step over the shortest; uneven steps come from an adaptive solver


def is_flawless(likelihood: Likelihood, model: Model) -> bool:
    """Whether both noises are at their floors, so that there is nothing left to explain."""
    noise = max(channel.noise / likelihood.excerpt.spread[channel.column] for channel in model.channels)
    return noise < 1.01 * LEAST_NOISE and model.model_error < 1.01 * LEAST_MODEL_ERROR


def _has_even_steps(likelihood: Likelihood) -> bool:
    steps = likelihood.excerpt.steps
    shortest, longest = np.percentile(steps[steps > 0], [5, 95])
    return bool(longest < _EVEN * shortest)


def _possible(likelihood: Likelihood, method: str, substeps: int) -> bool:
    steps_in_a_turn = substeps * likelihood.excerpt.turn / likelihood.excerpt.usual_step
    return _METHODS[method].fewest <= steps_in_a_turn <= _METHODS[method].most


def _best_of_method(likelihood: Likelihood, exact: Fit, method: str) -> Fit:
    """Ever finer steps are tried, until the fit has twice failed to improve."""
    best: Fit | None = None
    failures = 0
    for substeps in (count for count in _SUBSTEPS if _possible(likelihood, method, count)):
        starts = [replace(fit.model, method=method, substeps=substeps) for fit in (exact, best) if fit]
        trial = likelihood.fit(min(starts, key=likelihood.cost), exact.held, iterations=10, enough=2)
        best, failures = (best, failures + 1) if best and trial.cost > best.cost else (trial, 0)
        if failures == 2 or is_flawless(likelihood, best.model):
            break
    return best or exact


def with_integrator(likelihood: Likelihood, exact: Fit) -> Fit:
    """The same model with a crude integrator in place of the exact flow, if that fits clearly better."""
    best = exact
    for method in _METHODS if _has_even_steps(likelihood) else ():
        if not is_flawless(likelihood, best.model):
            best = min(best, _best_of_method(likelihood, exact, method), key=lambda fit: fit.cost)
    # Euler steps undo the damping. The exact flow imitates that with a huge σ, from which there is no way back.
    if _has_even_steps(likelihood) and best.model.parameters[0] > ODD * USUAL_SIGMA:
        guesses = first_guesses(likelihood.excerpt, exact.model.columns, exact.model.roles, SHAPES)
        afresh = likelihood.fit(min(guesses, key=likelihood.rough_cost), {"sigma"}, iterations=3)
        afresh = _best_of_method(likelihood, afresh, "Euler")
        best = min(best, likelihood.fit(afresh.model, enough=1), key=lambda fit: fit.cost)
    if best is exact:
        return exact
    best = likelihood.fit(best.model, exact.held, enough=1)
    return best if best.cost + discrepancy_of(likelihood, best.model).allowance < exact.cost else exact


def with_nearby_integrators(likelihood: Likelihood, fit: Fit) -> list[Fit]:
    """This fit, and those of the integrators that could be mistaken for its own.

    With free units and clock, a change in Euler's step is nearly undone by a change in the parameters. So several
    steps may fit, and the choice among them is left to whichever then allows the most ordinary model.
    """
    model, variants = fit.model, []
    if "Euler" in model.method:
        count = model.substeps
        nearby = {count - 2, count - 1, count + 1, count + 2, count // 2, 2 * count}
        variants = [(model.method, other) for other in sorted(nearby) if other > 0]
    if model.method != "exact":
        variants.append(("exact", 1))
    elif max(map(fit.chance_error, PARAMETERS)) > LOOSE and _has_even_steps(likelihood):
        variants = [("Euler", count) for count in _ROUND_SUBSTEPS if _possible(likelihood, "Euler", count)]
    starts = (replace(model, method=method, substeps=substeps) for method, substeps in variants)
    return [fit, *(likelihood.fit(start, iterations=12, enough=0.5) for start in starts)]
