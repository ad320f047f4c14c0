"""Lorenz's flow with a linear term added near the origin, which sets the saddle index ν = |λs|/λu of Eq. (34) at will.

The term is w(r)·M·(x, y), and is added to (ẋ, ẏ). So the origin stays a saddle, λw stays −β, and the lobes stay mirror
images. Only + − × / and square roots are used, so that a chaotic run is the same on every CPU.
"""

from math import nan, sqrt
from typing import Any, NamedTuple

import numpy as np
from numba.extending import register_jitable

from ...algebra.point import Point, velocity

_NUDGE = 1e-6  # for the numerical Jacobian

register_jitable(velocity)


class Flow(NamedTuple):
    """With only σ, ρ and β given, it is Lorenz's."""

    sigma: float
    rho: float
    beta: float
    radius: float = 1.0
    matrix: tuple[float, float, float, float] = (0.0, 0.0, 0.0, 0.0)  # M, row by row


class Rates(NamedTuple):
    """The eigenvalues λu and λs of the origin in the plane of x and y."""

    unstable: float
    strong: float

    @property
    def nu(self) -> float:
        return -self.strong / self.unstable


@register_jitable
def is_inside(flow: Flow, x: Any, y: Any, z: Any) -> Any:
    return x * x + y * y + z * z < flow.radius * flow.radius


@register_jitable
def added_term(flow: Flow, x: Any, y: Any, z: Any) -> tuple[Any, Any]:
    """Inside the ball. Its weight w = (1 − (r/R)⁴)² is flat at the origin, and falls smoothly to 0 at the radius R."""
    squared = (x * x + y * y + z * z) / (flow.radius * flow.radius)
    fade = 1 - squared * squared
    weight = fade * fade
    xx, xy, yx, yy = flow.matrix
    return weight * (xx * x + xy * y), weight * (yx * x + yy * y)


@register_jitable
def field(flow: Flow, x: float, y: float, z: float) -> tuple[float, float, float]:
    dx, dy, dz = velocity(x, y, z, flow.sigma, flow.rho, flow.beta)
    if not is_inside(flow, x, y, z):
        return dx, dy, dz
    more_x, more_y = added_term(flow, x, y, z)
    return dx + more_x, dy + more_y, dz


def lorenz_rates(point: Point) -> Rates:
    """Eq. (33). NaN if the origin is no saddle."""
    sigma, rho, _ = point.floats
    root = sqrt((sigma + 1) * (sigma + 1) + 4 * sigma * (rho - 1)) if rho > 1 else nan
    return Rates(unstable=(-(sigma + 1) + root) / 2, strong=(-(sigma + 1) - root) / 2)


def _moving(point: Point, rate: float, other: float, wanted: float) -> np.ndarray:
    """The M that moves one eigenvalue to `wanted`, and leaves the other, and both directions, as they are."""
    sigma, rho, _ = point.floats
    projection = np.array([[-sigma - other, sigma], [rho, -1 - other]]) / (rate - other)
    return (wanted - rate) * projection


def _with_friction(point: Point, index: float) -> np.ndarray:
    """Near the origin ẍ + (σ + 1)ẋ = σ(ρ − 1)x. Adding μ(y − x) to ẏ takes μ from the friction σ + 1."""
    sigma, rho, _ = point.floats
    unstable = sqrt(sigma * (rho - 1) / index) if rho > 1 else nan
    friction = (index - 1) * unstable
    return (sigma + 1 - friction) * np.array([[0, 0], [-1, 1]])


def modified(point: Point, family: str, radius: float, index: float) -> Flow:
    """The flow of one of criterion.FAMILIES that has ν = `index`."""
    unstable, strong = lorenz_rates(point)
    matrices = {
        "weaker contraction": _moving(point, strong, unstable, wanted=-index * unstable),
        "faster escape": _moving(point, unstable, strong, wanted=-strong / index),
        "less friction": _with_friction(point, index),
    }
    return Flow(*point.floats, float(radius), tuple(matrices[family].ravel().tolist()))


def measured_rates(flow: Flow) -> Rates:
    """From central differences of the very field that is integrated. NaN if the origin is no saddle."""
    nudges = _NUDGE * np.eye(3)[:2]
    (a, c, _), (b, d, _) = (np.subtract(field(flow, *nudge), field(flow, *-nudge)) / (2 * _NUDGE) for nudge in nudges)
    trace, determinant = a + d, a * d - b * c
    root = sqrt(trace * trace - 4 * determinant) if determinant < 0 else nan
    return Rates(unstable=(trace + root) / 2, strong=(trace - root) / 2)
