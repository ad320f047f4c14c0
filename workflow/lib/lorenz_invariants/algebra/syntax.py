"""Formulas as syntax trees. Nothing here evaluates them, or needs SymPy."""

import ast
import re
from collections.abc import Collection
from math import comb

MAX_LENGTH = 1000
MAX_DEGREE = 8
MAX_TERMS = 500


def syntax_tree(text: str) -> ast.expr | None:
    python = re.sub(r"\blambda\b", "λ", text).replace("^", "**").replace("−", "-")
    try:
        return ast.parse(" ".join(python.split()), mode="eval").body
    except (SyntaxError, ValueError, MemoryError, RecursionError):
        return None


def read_tree(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise ValueError(f"a formula may have at most {MAX_LENGTH} characters")
    if (tree := syntax_tree(text)) is None:
        raise ValueError(f"cannot read {text!r} as a formula (write products with *)")
    return tree


def _size(node: ast.expr, parameters: Collection[str], power_left: int) -> tuple[int, int]:
    """Upper bounds on the degree in x, y and z, and on the number of terms."""
    match node:
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
            return 0, 1
        case ast.Name(id=name):
            if name not in ("x", "y", "z", *parameters):
                raise ValueError(f"unknown name {name!r}: list it under `parameters`, or write products with *")
            return int(name in ("x", "y", "z")), 1
        case ast.UnaryOp(op=ast.UAdd() | ast.USub(), operand=operand):
            return _size(operand, parameters, power_left)
        case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant(value=int() as power)) if power <= power_left:
            degree, terms = _size(left, parameters, power_left // max(power, 1))
            return degree * power, comb(terms + power - 1, power)
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div() as op, right=right):
            (a, m), (b, n) = _size(left, parameters, power_left), _size(right, parameters, power_left)
            if isinstance(op, ast.Add | ast.Sub):
                return max(a, b), m + n
            if isinstance(op, ast.Mult) or b == 0:
                return a + b, m * n
    raise ValueError(
        f"{ast.unparse(node)!r} is not polynomial in x, y and z: "
        f"use numbers, parameters, + - * / and whole powers up to {MAX_DEGREE}"
    )


def check_polynomial(text: str, parameters: Collection[str]) -> None:
    """Raises unless `text` is a polynomial in x, y and z that is small enough to expand at once."""
    degree, terms = _size(read_tree(text), [name.replace("lambda", "λ") for name in parameters], MAX_DEGREE)
    if degree > MAX_DEGREE or terms > MAX_TERMS:
        raise ValueError(f"{text!r} is over the limit of degree {MAX_DEGREE} and {MAX_TERMS} terms")
