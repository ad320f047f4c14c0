"""Taylor steps for the Lorenz flow, and polynomials evaluated along them."""

import numpy as np

from . import CLOCK, MONOMIALS, ORDER
from .lanes import Lanes, Pointer, bits, inline, larger, load, magnitude, smaller, spread, sqrt, store, where

# Where each polynomial's terms start, each term's row and factor, and the recipe for the monomials: their
# number, and then for each the two earlier rows whose product it is.
Polynomials = tuple[Pointer, Pointer, Pointer, Pointer]

_RECIPROCALS = 1 / np.arange(1, ORDER + 1)

# The 16th term is held to this size, which leaves the first neglected one, the 21st, below round-off.
# The 16th is used because its root takes only square roots, which are exactly rounded; pow is not.
_SIXTEENTH_TERM = 2.0**-44
_LONGEST_STEP = 2.0**-3
_SHORTEST_STEP = 2.0**-14  # below this the run is stiff or diverging, and would never end
_TICK = 2.0**22  # adding and subtracting it rounds a step to a multiple of 2⁻³⁰, so the clock is exact


@inline
def _norm(work: Pointer, k: int) -> Lanes:
    x, y, z = load(work, 3 * k), load(work, 3 * k + 1), load(work, 3 * k + 2)
    return larger(larger(magnitude(x), magnitude(y)), magnitude(z))


@inline
def expand(work: Pointer, parameters: Pointer, end: float) -> Lanes:
    """Fill in the series about the current state, and return the step. It is 0 in lanes that are done."""
    sigma, rho, beta = parameters[0], parameters[1], parameters[2]
    x0, y0, z0 = load(work, 0), load(work, 1), load(work, 2)
    x, y, z = x0, y0, z0
    for k in range(ORDER):
        xy = xz = spread(0.0)
        for j in range(1, k):
            xj = load(work, 3 * j)
            xy = xy + xj * load(work, 3 * (k - j) + 1)
            xz = xz + xj * load(work, 3 * (k - j) + 2)
        # The newest coefficients come last, so that the sums above need not wait for them.
        if k:
            xy, xz = xy + x * y0, xz + x * z0
        xy, xz = xy + x0 * y, xz + x0 * z
        over = _RECIPROCALS[k]
        x, y, z = (y - x) * (sigma * over), (rho * x - y - xz) * over, (xy - beta * z) * over
        store(work, 3 * k + 3, x)
        store(work, 3 * k + 4, y)
        store(work, 3 * k + 5, z)

    step = sqrt(sqrt(sqrt(sqrt(_SIXTEENTH_TERM * larger(_norm(work, 0), 1.0) / _norm(work, 16)))))
    step = (smaller(step, _LONGEST_STEP) + _TICK) - _TICK
    clock = load(work, CLOCK)
    clock = where((step >= _SHORTEST_STEP) | (clock >= end), clock, np.nan)
    store(work, CLOCK, clock)
    return where(clock < end, smaller(step, end - clock), 0.0)


@inline
def state_after(work: Pointer, delay: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    x, y, z = load(work, 3 * ORDER), load(work, 3 * ORDER + 1), load(work, 3 * ORDER + 2)
    for k in range(ORDER - 1, -1, -1):
        x = x * delay + load(work, 3 * k)
        y = y * delay + load(work, 3 * k + 1)
        z = z * delay + load(work, 3 * k + 2)
    return x, y, z


@inline
def move(work: Pointer, state: tuple[Lanes, Lanes, Lanes], step: Lanes) -> None:
    store(work, 0, state[0])
    store(work, 1, state[1])
    store(work, 2, state[2])
    store(work, CLOCK, load(work, CLOCK) + step)


@inline
def running(work: Pointer, end: float) -> bool:
    return bits(load(work, CLOCK) < end) != 0


@inline
def set_monomials(work: Pointer, polynomials: Polynomials, state: tuple[Lanes, Lanes, Lanes]) -> None:
    recipe = polynomials[3]
    store(work, MONOMIALS, spread(1.0))
    for axis in range(3):
        store(work, MONOMIALS + 1 + axis, state[axis])
    for m in range(recipe[0]):
        store(work, MONOMIALS + 4 + m, load(work, recipe[2 * m + 1]) * load(work, recipe[2 * m + 2]))


@inline
def evaluate(work: Pointer, polynomials: Polynomials, index: int) -> Lanes:
    """At the state that was last given to `set_monomials`."""
    starts, rows, factors, _ = polynomials
    total = spread(0.0)
    for term in range(starts[index], starts[index + 1]):
        total = total + factors[term] * load(work, rows[term])
    return total
