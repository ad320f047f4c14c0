"""Polynomials as tables of terms, so that simulation jobs need not import SymPy."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from .point import Point

Powers = tuple[int, int, int]


@lru_cache(maxsize=1024)
def _parameter_product(point: Point, a: int, b: int, c: int) -> Fraction:
    return point.sigma**a * point.rho**b * point.beta**c


@dataclass(frozen=True)
class Polynomial:
    """Each term is the powers of (x, y, z, σ, ρ, β) and a rational coefficient, as text."""

    terms: Sequence[tuple[Sequence[int], str]]

    def coefficients(self, point: Point) -> dict[Powers, Fraction]:
        """The exact, non-zero coefficient of each xⁱyʲzᵏ, in a fixed order."""
        collected: dict[Powers, Fraction] = {}
        for (i, j, k, a, b, c), coefficient in self.terms:
            # Fractions are slow, and the contest has 40,000 terms. So nothing is multiplied by 1 or added to 0.
            term = Fraction(coefficient) * _parameter_product(point, a, b, c) if a or b or c else Fraction(coefficient)
            collected[i, j, k] = collected[i, j, k] + term if (i, j, k) in collected else term
        return {powers: value for powers, value in sorted(collected.items()) if value}

    def evaluate(self, point: Point, states: Any) -> Any:
        """Values in double precision, for an array whose last axis is (x, y, z)."""
        x, y, z = states[..., 0], states[..., 1], states[..., 2]
        total = 0.0 * x
        for powers, coefficient in self.coefficients(point).items():
            term = float(coefficient)
            for factor, power in zip((x, y, z), powers, strict=True):
                for _ in range(power):
                    term = term * factor
            total = total + term
        return total
