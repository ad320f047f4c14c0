"""The 18 invariants of the Lorenz flow under the paper's numbers, and the signals made from them."""

import re
from functools import cache

import sympy as sp
from sympy.polys.rings import PolyElement, PolyRing

from .ansatz import U_RATE, Ansatz
from .flow import COORDINATES, LORENZ, beta, rho, sigma, x, y, z
from .polynomial import Polynomial

CLASSES = ("I", "II", "III")
TRIAD = (5, 11, 13)  # Sec. IV A

# The order of the rows in each class of Table I: what the x, y and z slots hold, with a < b the two
# components that the u slot leaves. The table's rule confirms it against the printed polynomials.
_ROWS = ("abu", "bau", "uba", "bua", "uab", "aub")

RING = PolyRing((*COORDINATES, sigma, rho, beta), sp.QQ)
_COMPONENTS = [RING(component) for component in LORENZ.components]


@cache
def invariants() -> dict[int, Ansatz]:
    """The 18 invariants K = P + v of the Lorenz flow, derived by the rule of the paper's Eq. (8).

    Returns
    -------
    dict
        From the paper's numbers, 1 to 18, to objects with four SymPy expressions: the polynomial `P`, the evolution
        function `Q` = −dP/dt, the factor `p` of v = p·u, and `u_rate`, which is du/dt.

    Examples
    --------
    >>> from lorenz_invariants import invariants
    >>> invariants()[5].P
    beta*z**2/2 - rho*x*y + y**2/2
    >>> invariants()[13].p
    -beta*z + x*y
    """
    family = []
    for in_u_slot in (1, 2, 3):
        a, b = (component for component in (1, 2, 3) if component != in_u_slot)
        components = {"a": a, "b": b, "u": U_RATE}
        family += [Ansatz((*(components[letter] for letter in row), in_u_slot)) for row in _ROWS]
    return dict(enumerate(family, start=1))


def class_of(ansatz: Ansatz) -> str:
    return "null" if ansatz.is_null else CLASSES[ansatz.ordering[-1] - 1]


def parity(expression: sp.Expr) -> str:
    """`even`, `odd` or `mixed` under (x, y) → (−x, −y), Eq. (20)."""
    mirrored = expression.subs({x: -x, y: -y}, simultaneous=True)
    if sp.expand(mirrored - expression) == 0:
        return "even"
    return "odd" if sp.expand(mirrored + expression) == 0 else "mixed"


def signal(name: str) -> sp.Expr:
    """The expression for `Q13`, `P5`, a difference such as `Q13-Q5` (the ΔS of Eq. 28), or a coordinate."""
    if name in (coordinates := {"x": x, "y": y, "z": z}):
        return coordinates[name]
    one = r"[PQ](?:1[0-8]|[1-9])"
    if not re.fullmatch(f"{one}(-{one})?", name):
        raise ValueError(f"unknown signal {name!r}: use Q1 to Q18, or a difference such as Q13-Q5")
    first, *subtracted = (getattr(invariants()[int(part[1:])], part[0]) for part in name.split("-"))
    return first - sum(subtracted)


def _rate(quantity: PolyElement) -> PolyElement:
    """On SymPy's sparse polynomials, which is a hundred times as fast as Flow.rate."""
    return sum(quantity.diff(q) * f for q, f in zip(RING.gens, _COMPONENTS, strict=False))


def _chain(quantity: PolyElement) -> list[Polynomial]:
    links = [quantity]
    for _ in range(3):
        links.append(_rate(links[-1]))
    return [Polynomial(tuple((powers, str(factor)) for powers, factor in link.terms())) for link in links]


def with_rates(expression: sp.Expr) -> list[Polynomial]:
    """A quantity and its first three time derivatives, which is what locating its extrema takes."""
    return _chain(RING(expression))


def evolution_chain(P: sp.Expr) -> list[Polynomial]:
    """The same for Q = −dP/dt, of any polynomial P."""
    return _chain(-_rate(RING(P)))


def chains(*signals: str) -> dict[str, list[Polynomial]]:
    """What the event scan needs to watch x, z and these signals."""
    return {name: with_rates(signal(name)) for name in ("x", "z", *signals)}
