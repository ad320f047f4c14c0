"""A reader's polynomial in x, y and z, from text or from SymPy. It is parsed, and never evaluated as Python.

The syntax tree is multiplied out one operation at a time, and each result is held to the limits. So 9^9^9 and
(x + y + z)^999 are refused before they cost anything.
"""

import ast
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple, TypeAlias

import sympy as sp
from sympy.polys.rings import PolyElement

from .flow import at
from .invariants import RING, signal
from .point import Point, exact
from .spelling import python_spelling
from .syntax import MAX_DEGREE, MAX_LENGTH, MAX_TERMS, syntax_tree

Typed: TypeAlias = str | sp.Expr

MAX_DIGITS = 150  # of a coefficient, above and below its line: room for the eighth power of a float
MAX_COEFFICIENT = 1e60  # and its inverse; the square of a signal must stay within double precision

_SYMBOLS = dict(zip(map(str, RING.symbols), RING.gens, strict=True))


class _Limits(NamedTuple):
    degree: int  # in x, y and z, and likewise in σ, ρ and β
    terms: int


_OF_A_P = _Limits(MAX_DEGREE, MAX_TERMS)
# Q = −dP/dt. The flow has seven terms, and each raises either degree by one at most.
_OF_A_SIGNAL = _Limits(MAX_DEGREE + 1, 7 * MAX_TERMS)


class _Quotient(NamedTuple):
    above: PolyElement
    below: PolyElement = RING.one  # in σ, ρ and β alone, as in x²/σ


def _degree(polynomial: PolyElement) -> int:
    return max((sum(powers[:3]) for powers in polynomial), default=0)


def _within_limits(above: PolyElement, below: PolyElement, limits: _Limits) -> _Quotient:
    for part in (above, below):
        if _degree(part) > limits.degree:
            raise ValueError(f"its degree is over the limit of {limits.degree}")
        if any(sum(powers[3:]) > limits.degree for powers in part):
            raise ValueError(f"its degree in sigma, rho and beta is over the limit of {limits.degree}")
        if len(part) > limits.terms:
            raise ValueError(f"multiplied out, it is over the limit of {limits.terms} terms")
        if any(max(abs(factor.numerator), factor.denominator) >= 10**MAX_DIGITS for factor in part.values()):
            raise ValueError(f"a number in it is over the limit of {MAX_DIGITS} digits")
    return _Quotient(above, below)


def _sum(a: _Quotient, b: _Quotient, limits: _Limits) -> _Quotient:
    below = a.below.lcm(b.below)
    return _within_limits(a.above * below.quo(a.below) + b.above * below.quo(b.below), below, limits)


def _product(a: _Quotient, b: _Quotient, limits: _Limits) -> _Quotient:
    return _within_limits(a.above * b.above, a.below * b.below, limits)


def _negative(a: _Quotient) -> _Quotient:
    return _Quotient(-a.above, a.below)


def _inverse(a: _Quotient) -> _Quotient:
    if not a.above:
        raise ValueError("it divides by zero")
    if _degree(a.above):
        raise ValueError("it is not a polynomial, as it divides by x, y or z")
    return _Quotient(a.below.quo_ground(a.above.LC), a.above.monic())


def _power(base: _Quotient, exponent: _Quotient, limits: _Limits) -> _Quotient:
    if not (exponent.above.is_ground and exponent.below == 1 and exponent.above.LC.denominator == 1):
        if not _degree(base.above) and not _degree(exponent.above):
            raise ValueError("coefficients must be rational, so a power must be a whole number")
        raise ValueError("it is not a polynomial, as a power is not a whole number")
    times = int(exponent.above.LC)
    if times < 0:
        base, times = _inverse(base), -times
    if times * _degree(base.above) > limits.degree:
        raise ValueError(f"its degree is over the limit of {limits.degree}")
    if times > MAX_DIGITS:
        raise ValueError(f"a power in it is over the limit of {MAX_DIGITS}")
    result = _Quotient(RING.one)
    for _ in range(times):
        result = _product(result, base, limits)
    return result


def _multiplied_out(node: ast.expr, limits: _Limits) -> _Quotient:
    match node:
        case ast.Constant(value=int() | float() as value):
            if value >= 10**MAX_DIGITS:
                raise ValueError(f"a number in it is over the limit of {MAX_DIGITS} digits")
            return _within_limits(RING(sp.Rational(exact(value))), RING.one, limits)
        case ast.Name(id=name):
            return _Quotient(_SYMBOLS[name] if name in _SYMBOLS else RING(signal(name)))
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return _multiplied_out(operand, limits)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _negative(_multiplied_out(operand, limits))
        case ast.BinOp(left=left, op=op, right=right):
            a, b = _multiplied_out(left, limits), _multiplied_out(right, limits)
            match op:
                case ast.Add():
                    return _sum(a, b, limits)
                case ast.Sub():
                    return _sum(a, _negative(b), limits)
                case ast.Mult():
                    return _product(a, b, limits)
                case ast.Div():
                    return _product(a, _inverse(b), limits)
                case ast.Pow():
                    return _power(a, b, limits)
    raise ValueError("a bracket is empty")


def name_of(given: Typed) -> str:
    """Text as it was typed, or an expression as SymPy prints it."""
    if isinstance(given, sp.Poly):
        given = given.as_expr()
    if not isinstance(given, str | sp.Expr):
        raise ValueError(f"a polynomial must be text or a SymPy expression, and not of type {type(given).__name__}")
    return str(given)


def listed(given: Typed | Sequence[Typed]) -> list[Typed]:
    """One polynomial is a list of one."""
    return [given] if isinstance(given, str) or not hasattr(given, "__iter__") else list(given)


def _terms(spelt: str) -> list[str]:
    """The outermost sum, cut before each sign. Python's parser cannot nest the thousands of terms of a long Q."""
    terms: list[list[str]] = [[]]
    depth = 0
    for token in spelt.split():
        if token in "+-" and depth == 0 and terms[-1] and terms[-1][-1] not in "+-*/^":
            terms.append([])
        terms[-1].append(token)
        depth += (token == "(") - (token == ")")
    return [" ".join(term) for term in terms]


def _total(terms: Sequence[str], limits: _Limits) -> _Quotient:
    """Added by halves, which keeps a long sum fast."""
    if half := len(terms) // 2:
        return _sum(_total(terms[:half], limits), _total(terms[half:], limits), limits)
    if (tree := syntax_tree(terms[0])) is None:
        raise ValueError("a bracket, a sign or a term is missing or out of place")
    return _multiplied_out(tree, limits)


def _read(text: str, point: Point | None, limits: _Limits, must_vary: bool) -> sp.Expr:
    above, below = _total(_terms(python_spelling(text)), limits)
    if must_vary and not _degree(above):
        raise ValueError("it is a constant, which never changes along a run")
    if point is not None:
        _check_at(point, _Quotient(above, below), must_vary)
    return sp.expand(above.as_expr() / below.as_expr()) if below.is_monomial else above.as_expr() / below.as_expr()


def _check_at(point: Point, polynomial: _Quotient, must_vary: bool) -> None:
    values = [(_SYMBOLS[name], sp.Rational(getattr(point, name))) for name in ("sigma", "rho", "beta")]
    above, below = (part.subs(values) for part in polynomial)
    if not below:
        raise ValueError(f"it divides by zero at {point}")
    if must_vary and not _degree(above):
        raise ValueError(f"it is a constant at {point}")
    if not all(1 / MAX_COEFFICIENT <= abs(sp.Rational(f / below.LC)) <= MAX_COEFFICIENT for f in above.values()):
        raise ValueError(f"a coefficient is beyond the limits of {1 / MAX_COEFFICIENT:g} and {MAX_COEFFICIENT:g}")


@contextmanager
def _naming(text: str) -> Iterator[None]:
    """A refusal says which polynomial it is about."""
    try:
        yield
    except (RecursionError, ValueError) as error:
        cause = "it has too many operations" if isinstance(error, RecursionError) else error
        shown = text if len(text) <= 60 else f"{text[:57]}..."
        raise ValueError(f"cannot use {shown!r}: {cause}") from None


def read_polynomial(given: Typed, point: Point | None = None) -> sp.Expr:
    """A P to score, with σ, ρ and β as symbols. Given a point, it must also be of use there."""
    text = name_of(given)
    with _naming(text):
        if isinstance(given, str) and len(text) > MAX_LENGTH:
            raise ValueError(f"it is over the limit of {MAX_LENGTH} characters")
        return _read(text, point, _OF_A_P, must_vary=True)


def read_signal(given: Typed, point: Point | None = None, *, must_vary: bool = False) -> sp.Expr:
    """The same for a polynomial to watch or evaluate. It may be the Q of any P, and its text may have any length."""
    text = name_of(given)
    with _naming(text):
        return _read(text, point, _OF_A_SIGNAL, must_vary)


def polynomial_at(given: Typed, point: Point, *, must_vary: bool = False) -> sp.Expr:
    """A signal, with the point's numbers for σ, ρ and β."""
    return sp.expand(at(read_signal(given, point, must_vary=must_vary), point))
