"""The claims about the origin's eigenvalues λ_u, λ_s and λ_w, and its saddle index: Sec. VII F."""

import sympy as sp
import xarray as xr

from ....algebra.parse import parse_formula
from ....stats.measurement import Measurement, measures
from ....stats.quantities import Rows
from ...results import Document

_RATES = ("unstable", "strong", "weak")


def _time_scale(algebra: Document, name: str) -> float | None:
    rate = algebra["values"][name]
    return 1 / abs(rate) if rate else None


@measures("secular-equation")
def secular_polynomial(algebra: Document) -> Measurement:
    """Sec. VII F: λ² + (σ + 1)λ + σ(1 − ρ) = 0."""
    return Measurement(parse_formula(algebra["facts"]["secular_polynomial"]))


@measures("eigenvalue-formulas")
def eigenvalue_formulas(algebra: Document) -> Measurement:
    """Sec. VII F: λ_u and λ_s are the roots of that, and λ_w = −β."""
    return Measurement([parse_formula(algebra["formulas"][name]) for name in _RATES])


@measures("eigenvalues")
def eigenvalues(algebra: Document) -> Measurement:
    """Sec. VII F: at the canonical point they are 11.83, −22.83 and −2.67."""
    return Measurement([algebra["values"][name] for name in _RATES])


@measures("time-scales")
def time_scales(algebra: Document) -> Measurement:
    """Sec. VII F: 1/|λ| is 0.085, 0.044 and 0.375."""
    return Measurement([_time_scale(algebra, name) for name in _RATES])


@measures("saddle-time")
def time_of_passage(algebra: Document) -> Measurement:
    """Sec. VII E: t_saddle ∼ 1/λ_u ≈ 0.8."""
    return Measurement(_time_scale(algebra, "unstable"))


@measures("eigenvalue-difference")
def difference_of_rates(algebra: Document) -> Measurement:
    """Sec. VII F: |λ_s| − λ_u = √((σ + 1)² + 4σ(ρ − 1))."""
    unstable, strong = (parse_formula(algebra["formulas"][name]) for name in ("unstable", "strong"))
    return Measurement(sp.expand(-strong - unstable))


@measures("saddle-index")
def saddle_index_over_grid(gap: xr.Dataset) -> Measurement:
    """Sec. VII F: ν runs from 1.68 to 2.15, with a mean of 1.89."""
    index = gap.nu
    return Measurement(Rows({"least": float(index.min()), "greatest": float(index.max()), "mean": float(index.mean())}))


@measures("contracting")
def least_saddle_index(gap: xr.Dataset) -> Measurement:
    """Sec. VII F: ν = |λ_s|/λ_u exceeds 1 at every point."""
    return Measurement(float(gap.nu.min()))
