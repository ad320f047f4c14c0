"""How fast each invariant diffuses under noise, against Itô's formula and against controls."""

from typing import Any

import numpy as np
import sympy as sp
import xarray as xr

from ...algebra.flow import COORDINATES, LORENZ, tabulate, z
from ...algebra.invariants import TRIAD, invariants
from ...algebra.point import Point
from ...config.noise import Noise
from ...dynamics.integrate import trajectory
from ...dynamics.noise import NoisyFlow, Paths
from ...dynamics.seeds import generator, settled_states
from ...stats.ensemble import labels, quietly, stacked
from ...storage.datasets import TIME, described

_ESCAPED = 1e6  # far outside any attractor
# The control's P is P5 cos(kz). By Itô's formula its D is about ε²k²⟨P5²⟩/2, which at this k is thousands of times D13.
_RIPPLE = 5
_CONTROL_PATHS = 100  # enough to tell an order of magnitude


def ito_diffusivity(part: sp.Expr, point: Point, states: np.ndarray, epsilon: float) -> float:
    """D = ε²⟨|∇P|²⟩, since Q cancels the drift of P and leaves dK = ε ∇P·dW (and a term of order ε²)."""
    return epsilon**2 * tabulate(sum(part.diff(q) ** 2 for q in COORDINATES)).evaluate(point, states).mean()


def bounded(paths: Paths) -> np.ndarray:
    return (np.abs(paths.states) < _ESCAPED).all(axis=(1, 2))


def diffusivities(paths: Paths, resamples: int, random: np.random.Generator) -> dict[str, Any]:
    """D = d Var(K)/dt of Eqs. (26) and (27) as a least-squares slope, of the paths and of bootstrap samples."""
    drift = paths.drift[bounded(paths)]
    squares = drift * drift
    count = len(drift)
    time = paths.times - paths.times.mean()

    def slope(times_drawn: np.ndarray) -> np.ndarray:
        if count < 2:
            return np.full(drift.shape[-1], np.nan)
        mean = np.tensordot(times_drawn / count, drift, 1)
        mean_square = np.tensordot(times_drawn / count, squares, 1)
        return time @ (mean_square - mean * mean) / (time @ time) * count / (count - 1)

    draws = (np.bincount(random.integers(max(count, 1), size=count), minlength=count) for _ in range(resamples))
    return {
        "D": slope(np.ones(count)),
        "resampled": np.array([slope(times_drawn) for times_drawn in draws]),
        "diverged": len(paths.drift) - count,
        "variance": quietly(np.var, drift, axis=0, ddof=1),
    }


def _fragile_control(point: Point, starts: np.ndarray, seed: int, settings: Noise) -> xr.Dataset:
    """The same experiment, with K5 replaced by an invariant whose P is no larger but far steeper."""
    rippled = invariants()[5].P * sp.cos(_RIPPLE * z)
    rate = -sum(rippled.diff(q) * speed for q, speed in zip(COORDINATES, LORENZ.components, strict=True))
    pairs = {"K5 rippled": (rippled, rate), "K13": (invariants()[13].P, invariants()[13].Q)}
    flow = NoisyFlow(point, list(pairs.values()))

    def rung(step: float) -> dict[str, Any]:
        random = generator(seed, "noise control", point.name, step)
        paths = flow.paths(starts[:_CONTROL_PATHS], settings.duration, step, settings.epsilon, random)
        return diffusivities(paths, settings.bootstrap, random)

    found, unit = stacked(map(rung, settings.steps)), f"1/({TIME})"
    variables = {
        "control_D": described("step control_invariant", found["D"], "D in the control, with noise", unit),
        "control_resampled_D": described(
            "step resample control_invariant", found["resampled"], "that of a bootstrap sample", unit
        ),
    }
    return xr.Dataset(variables, labels("control_invariant", pairs, "invariant"))


def noise_study(point: Point, printed_Q5: sp.Expr, seed: int, transient: float, settings: Noise) -> xr.Dataset:
    """Sec. VII C gives ε but no step, so we run a ladder of steps, and the same without noise as a control."""
    pairs = {f"K{n}": (invariants()[n].P, invariants()[n].Q) for n in TRIAD}
    # Eqs. (11) and (12) print +dP/dt, so the Q5 of Eq. (10) is read with that sign too.
    pairs["K5 printed"] = (invariants()[5].P, -printed_Q5)
    flow = NoisyFlow(point, list(pairs.values()))
    epsilon, duration = settings.epsilon, settings.duration
    starts = settled_states(seed, "noise", point, settings.paths, transient)

    def rung(amplitude: float, step: float) -> dict[str, Any]:
        random = generator(seed, "noise", point.name, amplitude, step)
        paths = flow.paths(starts, duration, step, amplitude, random)
        return diffusivities(paths, settings.bootstrap, random) | {"times": paths.times}

    found = stacked(stacked(rung(amplitude, step) for step in settings.steps) for amplitude in (epsilon, 0.0))
    if found["diverged"].any():
        print(f"left out: diverged paths at each (epsilon, step): {found['diverged'].tolist()}")
    states = np.concatenate([trajectory(point, start, np.linspace(0, duration, 500)) for start in starts[:2000]])
    ito = [ito_diffusivity(P, point, states, epsilon) for P, _ in pairs.values()]
    low, high = quietly(np.nanpercentile, found["resampled"], [2.5, 97.5], axis=2)
    dims, rate = "epsilon step invariant", f"1/({TIME})"
    variables = {
        "D": described(dims, found["D"], "diffusivity: slope of Var K", rate),
        "D_low": described(dims, low, "its 95 % bootstrap interval, from", rate),
        "D_high": described(dims, high, "its 95 % bootstrap interval, to", rate),
        "resampled_D": described(
            "epsilon step resample invariant", found["resampled"], "D of a bootstrap sample", rate
        ),
        "ito": described("invariant", ito, "D by Ito", rate),
        "diverged": described("epsilon step", found["diverged"], "paths left out because they diverged"),
        "variance": described("time invariant", found["variance"][0, 0], "Var K with noise, at the finest step"),
    }
    coordinates = (
        labels("epsilon", (epsilon, 0.0), "noise amplitude")
        | labels("step", settings.steps, "Euler-Maruyama step", TIME)
        | labels("invariant", pairs, "invariant")
        | labels("time", found["times"][0, 0], "time", TIME)
    )
    return xr.Dataset(variables, coordinates).merge(_fragile_control(point, starts, seed, settings))
