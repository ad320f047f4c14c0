"""Formulas from text, read from the syntax tree and never evaluated as Python."""

import ast
import operator
from collections.abc import Callable, Mapping
from typing import Any

import sympy as sp

from .point import exact

MAX_LENGTH = 1000
MAX_DEGREE = 12
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}


def parse_formula(text: str, names: Mapping[str, sp.Expr] | None = None) -> sp.Expr:
    """Numbers, names, + − * / and whole powers (^ or **). Names not in `names` become symbols."""
    if len(text) > MAX_LENGTH:
        raise ValueError(f"a formula may have at most {MAX_LENGTH} characters")
    try:
        tree = ast.parse(" ".join(text.replace("^", "**").replace("−", "-").split()), mode="eval")
        formula = _build(tree.body, names or {}, MAX_DEGREE)
    except (SyntaxError, RecursionError):
        raise ValueError(f"cannot read {text!r} as a formula (write products with *)") from None
    if formula.has(sp.zoo, sp.nan):
        raise ValueError(f"{text!r} divides by zero")
    return formula


def _build(node: ast.expr, names: Mapping[str, sp.Expr], power_left: int) -> sp.Expr:
    match node:
        case ast.Constant(value=int() | float() as value):
            return sp.Rational(exact(value))
        case ast.Name(id=name):
            return names.get(name, sp.Symbol(name))
        case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_build(operand, names, power_left))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_build(left, names, power_left), _build(right, names, power_left))
        case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant(value=int() as power)) if power <= power_left:
            # Nested powers share one allowance, so that a short text cannot become a huge polynomial.
            return _build(left, names, power_left // max(power, 1)) ** power
    raise ValueError(
        f"{ast.unparse(node)!r} is not polynomial: use numbers, names, + - * / and whole powers up to {MAX_DEGREE}"
    )
