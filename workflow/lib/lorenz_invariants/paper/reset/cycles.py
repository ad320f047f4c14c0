"""The reset protocol of Sec. VIII H: v returns to 0 at each crossing of x = 0 with ẋ > 0."""

from collections.abc import Sequence

import numpy as np
import sympy as sp
import xarray as xr

from ...algebra.flow import beta, tabulate, z
from ...algebra.invariants import TRIAD, invariants, signal
from ...algebra.point import Point, loop_time
from ...config.noise import Reset
from ...dynamics.integrals import evaluate_all, resets, segment_integrals
from ...dynamics.integrate import trajectory
from ...dynamics.noise import NoisyFlow, Paths
from ...dynamics.seeds import generator, settled_states
from ...orbits.search.shooting import find_cycle
from ...stats.ensemble import labels, quietly
from ...storage.datasets import TIME, described
from ..noise.diffusion import bounded


def _without_noise(point: Point, start: np.ndarray, word: str, duration: float) -> dict[str, xr.Variable]:
    """The cycle integrals of Eq. (41), on a chaotic run and round a periodic orbit."""
    parts = [tabulate(invariants()[n].P) for n in TRIAD]
    rates = [tabulate(invariants()[n].Q) for n in TRIAD]
    spacing = loop_time(point) / 8
    nodes = trajectory(point, start, np.arange(0, duration, spacing))
    crossings = resets(point, nodes, np.full(len(nodes), spacing), rates)
    cycle_integrals = np.diff(crossings.integrals, axis=0)
    change_of_P = np.diff(evaluate_all(parts, point, crossings.states), axis=0)
    orbit = find_cycle(word, point)
    round_orbit = segment_integrals(point, orbit.nodes, orbit.durations, rates).sum(axis=0)
    return {
        "cycle_integral": described("cycle invariant", cycle_integrals, "integral of Q over a cycle"),
        "z_at_reset": described("reset", crossings.states[:, 2], "z at each crossing"),
        "change_of_P": described("cycle invariant", change_of_P, "change of P over it"),
        "orbit_integral": described("invariant", round_orbit, f"the same round {word}"),
    }


def _relative_drifts(point: Point, paths: Paths, kept: np.ndarray, parts: Sequence[sp.Expr]) -> list[float]:
    """The root-mean-square drift of each K, as a percentage of the standard deviation of its P."""
    drifts = np.sqrt(quietly(np.mean, np.square(paths.drift[kept]), axis=(0, 1)))
    spreads = [quietly(np.std, tabulate(P).evaluate(point, paths.states[kept])) for P in parts]
    return list(100 * drifts / spreads)


def reset_study(
    point: Point, word: str, precursor: str, epsilon: float, seed: int, transient: float, settings: Reset
) -> xr.Dataset:
    """The paper gives no noisy test of the protocol. Ours runs the same noise twice, with the reset and without."""
    starts = settled_states(seed, "reset", point, settings.paths, transient)
    pairs = [(invariants()[n].P, invariants()[n].Q) for n in TRIAD]
    unconserved = (invariants()[5].P, invariants()[5].Q + beta * (beta - 1) * z**2)  # the stray term of Eq. (10)
    flow = NoisyFlow(point, [*pairs, unconserved])

    def noisy(reset: bool) -> Paths:
        random = generator(seed, "reset", point.name)
        return flow.paths(starts, settings.noisy_duration, settings.step, epsilon, random, reset, records=200)

    open_loop, with_reset = noisy(reset=False), noisy(reset=True)
    kept = bounded(open_loop)
    variance = [quietly(np.var, paths.drift[kept, :, :-1], axis=0, ddof=1) for paths in (open_loop, with_reset)]
    *drifts, unconserved_drift = _relative_drifts(point, with_reset, kept, [P for P, _ in (*pairs, unconserved)])
    detector = tabulate(signal(precursor))
    change = detector.evaluate(point, open_loop.states[kept]) - detector.evaluate(point, with_reset.states[kept])
    variables = _without_noise(point, starts[0], word, settings.duration) | {
        "variance": described("protocol time invariant", variance, "variance of the drift of K under noise"),
        "relative_drift": described("invariant", drifts, "drift of K with the reset, over the spread of P", "percent"),
        "unconserved_drift": described("", unconserved_drift, "the same for K5 with a stray term in its Q", "percent"),
        "diverged": described("", (~kept).sum(), "noisy paths left out because they diverged"),
        "detector_change": described(
            "", np.abs(change).max(initial=0), f"largest change of {precursor} made by the reset"
        ),
    }
    coordinates = (
        labels("invariant", (f"K{n}" for n in TRIAD), "invariant")
        | labels("protocol", ("open loop", "reset"), "protocol")
        | labels("time", open_loop.times, "time", TIME)
    )
    return xr.Dataset(variables, coordinates)
