"""Eqs. (26) and (27): coarse steps from one start, with each Q derived, as printed, or as printed and negated."""

from collections.abc import Mapping

import numpy as np
import sympy as sp
import xarray as xr

from ...algebra.invariants import invariants
from ...algebra.point import Point
from ...config.noise import Noise
from ...dynamics.noise import NoisyFlow
from ...dynamics.seeds import generator
from ...stats.ensemble import labels, stacked
from ...storage.datasets import TIME, described
from ..noise.diffusion import diffusivities

STEPS, DURATIONS = (0.002, 0.005, 0.01), (10.0, 20.0, 30.0, 40.0)
GUESS = {"step": 0.005, "duration": 30.0}
_START = (1.0, 1.0, 1.0)


def noise_guesses(point: Point, printed: Mapping[str, sp.Expr], seed: int, settings: Noise) -> xr.Dataset:
    five, thirteen = invariants()[5], invariants()[13]
    pairs = {
        "K5": (five.P, five.Q),
        "K5 as printed": (five.P, printed["Q5"]),
        "K5 negated": (five.P, -printed["Q5"]),
        "K13": (thirteen.P, thirteen.Q),
        "K13 as printed": (thirteen.P, printed["Q13"]),
    }
    flow = NoisyFlow(point, list(pairs.values()))
    starts = np.tile(_START, (settings.paths, 1))

    def variant(step: float, duration: float, epsilon: float, resamples: int = 0) -> dict[str, np.ndarray]:
        random = generator(seed, "noise guesses", point.name, step, duration)
        return diffusivities(flow.paths(starts, duration, step, epsilon, random), resamples, random)

    scan = stacked(stacked(variant(step, duration, settings.epsilon) for duration in DURATIONS) for step in STEPS)
    guess = variant(GUESS["step"], GUESS["duration"], settings.epsilon, settings.bootstrap)
    # With almost no noise, whatever is left of D is not the noise's doing.
    quiet = variant(GUESS["step"], GUESS["duration"], settings.epsilon / 100)
    rate = f"1/({TIME})"
    variables = {
        "scan_D": described("step duration invariant", scan["D"], "slope of Var K", rate),
        "D": described("invariant", guess["D"], "the same at the guessed step and duration", rate),
        "resampled_D": described("resample invariant", guess["resampled"], "D of a bootstrap sample", rate),
        "quiet_D": described("invariant", quiet["D"], "D with a hundredth of the noise", rate),
        "guessed_step": described("", GUESS["step"], "the step of our guess", TIME),
        "guessed_duration": described("", GUESS["duration"], "the length of its paths", TIME),
    }
    coordinates = (
        labels("step", STEPS, "Euler-Maruyama step", TIME)
        | labels("duration", DURATIONS, "length of a path", TIME)
        | labels("invariant", pairs, "invariant, and where its Q is from")
    )
    return xr.Dataset(variables, coordinates)
