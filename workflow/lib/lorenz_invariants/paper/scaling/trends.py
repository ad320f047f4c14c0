"""How the exponent n depends on σ, ρ and β (Sec. VII G). Arrays of n are on the axes (fit, realization, point).

Each realization is taken as one whole sweep, as in the paper, so it needs a fit at every point. `printed` is the
number of fits, from the first, whose regressions go into a table.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import xarray as xr

from ...algebra.point import PARAMETERS, Point
from ...config.scaling import NAMED_READINGS
from ...stats.ensemble import over_runs, stacked
from ...stats.regression import printed_then_replicas, with_constant
from ...storage.datasets import described

# Nearer to 0, the fit finds n only to about 1e-4, differently on each CPU, and its logarithm is noise.
_LEAST_EXPONENT = 0.01


class Trend(NamedTuple):
    """n = factor · parameter^power."""

    power: np.ndarray
    power_error: np.ndarray
    r2: np.ndarray
    factor: np.ndarray


class RootLaw(NamedTuple):
    """n = factor · √(β/ρ)."""

    factor: np.ndarray
    r2: np.ndarray


def lines_through(values: np.ndarray, centre: Point) -> np.ndarray:
    """For each parameter, the points at which the other two are the centre's."""
    differs = values != centre.floats
    return np.array([~np.delete(differs, i, axis=1).any(axis=1) for i in range(len(PARAMETERS))])


def power_trend(parameter: np.ndarray, n: np.ndarray, printed: int) -> Trend:
    """The paper does not say how it fits these powers; we take a straight line in logarithms."""
    log_n = np.log(np.where(n > _LEAST_EXPONENT, n, np.nan))
    line = printed_then_replicas(log_n, with_constant(np.log(parameter)), printed)
    return Trend(line.coefficients[..., 1], line.errors[..., 1], line.r2, np.exp(line.coefficients[..., 0]))


def root_ansatz(rho: np.ndarray, beta: np.ndarray, n: np.ndarray, printed: int) -> RootLaw:
    """By least squares over all points."""
    line = printed_then_replicas(n, np.sqrt(beta / rho)[:, None], printed)
    return RootLaw(line.coefficients[..., 0], line.r2)


def described_trends(points: Iterable[Point], centre: Point, n_by_point: np.ndarray) -> dict[str, xr.Variable]:
    """Both regressions, for every fit and realization. `n_by_point` has the point as its first axis."""
    values = np.array([point.floats for point in points])
    on_line = lines_through(values, centre)
    n, printed = np.moveaxis(n_by_point, 0, -1), len(NAMED_READINGS)
    trends = stacked(power_trend(values[line, i], n[..., line], printed)._asdict() for i, line in enumerate(on_line))
    _, rho, beta = values.T
    ansatz = root_ansatz(rho, beta, n, printed)
    dims = "parameter fit realization"
    whole_sweeps = np.isfinite(trends["power"]).sum(axis=-1)
    return {
        **over_runs("trend", dims, trends["power"], "exponent a of n ~ parameter^a"),
        **over_runs("trend_error", dims, trends["power_error"], "standard error of that exponent"),
        **over_runs("trend_r2", dims, trends["r2"], "R squared of that power law"),
        **over_runs("trend_factor", dims, trends["factor"], "factor of that power law"),
        **over_runs("ansatz_factor", "fit realization", ansatz.factor, "c of n = c sqrt(beta/rho)"),
        **over_runs("ansatz_r2", "fit realization", ansatz.r2, "R squared of it"),
        "sweeps_used": described("parameter fit", whole_sweeps, "runs fitted at every point"),
        "on_line": described("parameter point", on_line, "whether only this parameter differs from the centre"),
    }
