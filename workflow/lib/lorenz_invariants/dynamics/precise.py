"""A Taylor integrator of any precision. It takes and gives mpmath numbers.

Inside, a number is an integer multiple of 2^-bits, which is many times faster than mpmath's floats. A
step's k-th term includes its hᵏ, so terms shrink, and each series runs until they vanish.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from operator import mul
from typing import Any

import mpmath as mp
from flint import fmpz_poly
from gmpy2 import mpz

from ..algebra.point import Point, exact
from ..algebra.polynomial import Polynomial, Powers

Terms = list[list[Any]]  # the series of x, y and z, then those of each tangent vector
_GUARD_BITS = 24
_DECAY_BITS = 2.9  # each term is e⁻² of the last, which makes the work per unit time least
_SHORTEST_STEP = 1e-7


def to_mpf(value: Any) -> mp.mpf:
    """At the current precision. Text and floats are taken as written, so 0.1 is one tenth."""
    if isinstance(value, mp.mpf):
        return value
    fraction = value if isinstance(value, Fraction) else exact(value)
    return mp.mpf(fraction.numerator) / fraction.denominator


class Integrator:
    """Each step is good to `digits` decimals."""

    def __init__(self, point: Point, digits: int) -> None:
        if digits < 1:
            raise ValueError(f"digits must be positive, not {digits}")
        self.point = point
        self.bits = math.ceil(max(digits, 15) * math.log2(10)) + _GUARD_BITS
        self._order = self.bits / _DECAY_BITS
        self._step = 0.02

    def _fixed(self, value: Any) -> mpz:
        with mp.workprec(self.bits + 64):
            return mpz(int(mp.ldexp(to_mpf(value), self.bits)))

    def _floats(self, values: Iterable[mpz]) -> list[mp.mpf]:
        with mp.workprec(self.bits + 64):
            return [mp.ldexp(mp.mpf(int(value)), -self.bits) for value in values]

    def _expand(self, state: Sequence[mpz], h: mpz) -> Terms | None:
        """None if the series converge too slowly."""
        bits, sigma, rho, beta = self.bits, self.point.sigma, self.point.rho, self.point.beta
        (sn, sd), (rn, rd), (bn, bd) = (value.as_integer_ratio() for value in (sigma, rho, beta))
        terms = [[value] for value in state]
        X, Y, Z = terms[:3]
        vanished = 0
        for k in range(1, int(2 * self._order) + 10):
            newest = []
            for first in range(0, len(terms), 3):
                U, V, W = terms[first : first + 3]
                xy, xz = sum(map(mul, reversed(X), V)), sum(map(mul, reversed(X), W))
                if first:  # a tangent vector: the product rule has a second half
                    xy, xz = xy + sum(map(mul, reversed(U), Y)), xz + sum(map(mul, reversed(U), Z))
                u, v, w = U[-1], V[-1], W[-1]
                newest += [sn * (v - u) // sd, rn * u // rd - v - (xz >> bits), (xy >> bits) - bn * w // bd]
            for series, rate in zip(terms, newest, strict=True):
                series.append((rate * h >> bits) // k)
            vanished = vanished + 1 if all(-4 < series[-1] < 4 for series in terms) else 0
            if vanished == 2:
                return terms
        return None

    def _steps(self, start: Sequence[Any], duration: Any) -> Iterator[tuple[mpz, Terms]]:
        state, left = [self._fixed(value) for value in start], self._fixed(duration)
        if left < 0:
            raise ValueError("the duration must not be negative")
        while True:
            # Equal shares of what is left, so that the last step is not a short and wasteful one.
            h = left // max(1, round(int(left) / 2**self.bits / self._step + 0.3))
            terms = self._expand(state, h)
            if terms is None:
                self._step /= 2
                if self._step < _SHORTEST_STEP:
                    raise ValueError(f"the run is too stiff to follow at {self.point}")
                continue
            yield h, terms
            state, left = [sum(series) for series in terms], left - h
            if not left:
                return
            decay = min(self.bits / len(terms[0]), _DECAY_BITS + 1)
            self._step = min(0.25, int(h) / 2**self.bits * 2 ** (decay - _DECAY_BITS))

    def advance(self, start: Sequence[Any], duration: Any) -> list[mp.mpf]:
        """The state after `duration`. Further triples in `start` are carried along as tangent vectors."""
        for _, terms in self._steps(start, duration):
            end = [sum(series) for series in terms]
        return self._floats(end)

    def integrate(
        self, start: Sequence[Any], duration: Any, rates: Sequence[Polynomial]
    ) -> Iterator[tuple[float, list[mp.mpf], list[mp.mpf]]]:
        """At the start and after each step: the time, the state, and each v with v̇ in `rates` and v(0) = 0."""
        tables = [rate.coefficients(self.point) for rate in rates]
        integrals = dict.fromkeys((powers for table in tables for powers in table), mpz(0))
        time = 0.0
        yield time, self._floats(map(self._fixed, start)), [mp.mpf(0)] * len(rates)
        for h, terms in self._steps(start, duration):
            monomials = _Monomials(terms, self.bits)
            for powers in integrals:
                integrals[powers] += monomials.average(powers) * h >> self.bits
            memories = [sum(integrals[m] * c.numerator // c.denominator for m, c in t.items()) for t in tables]
            time += int(h) / 2**self.bits
            yield time, self._floats(map(sum, terms)), self._floats(memories)


def integrate_precisely(point: Point, start: Sequence[Any], duration: Any, digits: int) -> list[mp.mpf]:
    """The state after `duration`, with `digits` working digits, of which chaos takes about 0.4 per unit of time."""
    if len(start) != 3:
        raise ValueError(f"a state is (x, y, z), not {len(start)} numbers")
    return Integrator(point, digits).advance(start, duration)


class _Monomials:
    """The series of xⁱyʲzᵏ over one step, each made from a lower one."""

    def __init__(self, terms: Terms, bits: int) -> None:
        self._bits = bits
        self._length = len(terms[0]) + 16  # products converge a little more slowly than their factors
        self._factors = [fmpz_poly([int(term) for term in series]) for series in terms]
        self._known = {(0, 0, 0): fmpz_poly([1 << bits])}

    def _series(self, powers: Powers) -> fmpz_poly:
        if powers not in self._known:
            axis = next(axis for axis in range(3) if powers[axis])
            i, j, k = (power - (other == axis) for other, power in enumerate(powers))
            product = self._series((i, j, k)).mul_low(self._factors[axis], self._length)
            self._known[powers] = fmpz_poly([term >> self._bits for term in product.coeffs()])
        return self._known[powers]

    def average(self, powers: Powers) -> int:
        return int(sum(term // (k + 1) for k, term in enumerate(self._series(powers).coeffs())))


def evaluator(polynomial: Polynomial, point: Point) -> Callable[[Sequence[mp.mpf]], mp.mpf]:
    """The polynomial as a function of a state, with coefficients at mpmath's current precision."""
    terms = [(to_mpf(c), *powers) for powers, c in polynomial.coefficients(point).items()]
    return lambda state: mp.fsum(c * state[0] ** i * state[1] ** j * state[2] ** k for c, i, j, k in terms)
