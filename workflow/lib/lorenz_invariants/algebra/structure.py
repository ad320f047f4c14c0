"""What the family of orderings looks like as a whole: Schwarz test, ranks, and the record of it all."""

from collections.abc import Sequence
from itertools import combinations
from typing import Any

import sympy as sp
from sympy.polys.matrices import DomainMatrix

from .ansatz import Ansatz, orderings, signed_ansatze
from .flow import (
    COORDINATES,
    LORENZ,
    at,
    beta,
    derive_hopf_rho,
    focus_eigenvalue,
    general_quadratic_flow,
    origin_eigenvalues,
    rho,
    x,
    y,
    z,
)
from .invariants import TRIAD, class_of, invariants, parity
from .point import Point


def schwarz_failures(ansatz: Ansatz) -> list[str]:
    """Pairs of slots whose mixed derivatives differ, whatever u̇ is. One such pair rules out ∇C = π(f)."""
    wanted = ansatz.gradient
    return [f"{a}{b}" for a, b in combinations(wanted, 2) if sp.expand(wanted[a].diff(b) - wanted[b].diff(a)) != 0]


def generic_rank(matrix: sp.Matrix) -> int:
    """The rank over the rational functions of all symbols, which holds at almost every value of them."""
    return len(DomainMatrix.from_Matrix(matrix).rref_den()[2])


def linear_rank(polynomials: Sequence[sp.Expr]) -> int:
    """The dimension of the span, with coefficients that may depend on the parameters."""
    rows = [sp.Poly(polynomial, *COORDINATES).as_dict() for polynomial in polynomials]
    monomials = sorted({monomial for row in rows for monomial in row})
    return generic_rank(sp.Matrix([[row.get(monomial, 0) for monomial in monomials] for row in rows]))


def ranks() -> dict[str, int]:
    parts = [invariant.P for invariant in invariants().values()]
    memories = sp.symbols(f"v1:{len(parts) + 1}")
    conserved = sp.Matrix(parts) + sp.Matrix(memories)
    return {
        "span_of_P": linear_rank(parts),
        "jacobian_of_P": generic_rank(sp.Matrix(parts).jacobian(COORDINATES)),
        "jacobian_of_triad": generic_rank(sp.Matrix([parts[n - 1] for n in TRIAD]).jacobian(COORDINATES)),
        "jacobian_of_K": generic_rank(conserved.jacobian([*memories, *COORDINATES])),
    }


def _describe(ansatz: Ansatz, printed_rows: dict[int, tuple[str, sp.Expr]]) -> dict[str, Any]:
    row: dict[str, Any] = {
        "label": ansatz.label,
        "rotated_label": ansatz.rotated_label,
        "class": class_of(ansatz),
        "schwarz_failures": schwarz_failures(ansatz),
    }
    if ansatz.is_null:
        return row
    number = next(n for n, invariant in invariants().items() if invariant == ansatz)
    matches = [n for n, (_, printed) in printed_rows.items() if sp.expand(printed - ansatz.P) == 0]
    formulas = {name: getattr(ansatz, name) for name in ("P", "p", "Q", "u_rate")}
    return row | {
        "n": number,
        "matches_printed_rows": matches,
        "printed_label": printed_rows[matches[0]][0] if matches else None,
        **{name: str(formula) for name, formula in formulas.items()},
        "latex": {name: sp.latex(formula) for name, formula in formulas.items()},
        "dK_dt": str(ansatz.residual(ansatz.Q)),
        "dK_dt_singular": str(ansatz.singular_residual()),
        "parity": parity(ansatz.P),
        "parity_of_p": parity(ansatz.p),
        "degree_of_Q": sp.Poly(ansatz.Q, *COORDINATES).total_degree(),
    }


def _facts() -> dict[str, Any]:
    """Smaller statements of the paper's text."""
    mirrored = [f.subs({x: -x, y: -y}, simultaneous=True) for f in LORENZ.components]
    radius, eigenvalue = sp.sqrt(beta * (rho - 1)), sp.Symbol("s")
    at_foci = [f.subs({x: s * radius, y: s * radius, z: rho - 1}) for f in LORENZ.components for s in (1, -1)]
    block = LORENZ.jacobian.subs({x: 0, y: 0, z: 0})[:2, :2]
    return {
        "equivariant": all(
            sp.expand(m - s * f) == 0 for m, s, f in zip(mirrored, (-1, -1, 1), LORENZ.components, strict=True)
        ),
        "foci_are_fixed": all(sp.expand(speed) == 0 for speed in at_foci),
        "secular_polynomial": str(block.charpoly(eigenvalue).as_expr()),
        "signed_ansatze": len(signed_ansatze()),
        "null_for_general_flow": sum(ansatz.is_null for ansatz in orderings(general_quadratic_flow())),
    }


def derive(point: Point, printed_rows: dict[int, tuple[str, sp.Expr]]) -> dict[str, Any]:
    """Every algebraic result, ready for JSON. `printed_rows` gives Table I's label and P for each n."""
    rows = sorted((_describe(ansatz, printed_rows) for ansatz in orderings()), key=lambda row: row.get("n", 99))
    formulas = origin_eigenvalues() | {"hopf_rho": derive_hopf_rho()}
    focus = focus_eigenvalue(point)
    values = {name: at(formula, point) for name, formula in formulas.items()}
    return {
        "flow": [str(component) for component in LORENZ.components],
        "orderings": rows,
        "ranks": ranks(),
        "facts": _facts(),
        "formulas": {name: str(formula) for name, formula in formulas.items()},
        "values": {name: float(value) if value.is_real else None for name, value in values.items()}
        | {"focus_real": focus.real, "focus_imaginary": focus.imag},
    }
