"""Every small slip that we know how to make in a source file, such as `max` for `min`. mutate.py tries them."""

import ast
import hashlib
from collections import Counter
from copy import copy
from typing import NamedTuple


def _both_ways(*pairs):
    return dict(pairs) | {second: first for first, second in pairs}


NAMES = _both_ways(
    ("min", "max"), ("idxmin", "idxmax"), ("argmin", "argmax"), ("fmin", "fmax"), ("any", "all"), ("mean", "median")
)
OPERATORS = _both_ways((ast.Add, ast.Sub), (ast.Mult, ast.Div), (ast.BitAnd, ast.BitOr), (ast.And, ast.Or))
OPERATORS |= {ast.Pow: ast.Mult, ast.FloorDiv: ast.Mult}
OPPOSITES = _both_ways(
    (ast.Lt, ast.Gt), (ast.LtE, ast.GtE), (ast.Eq, ast.NotEq), (ast.Is, ast.IsNot), (ast.In, ast.NotIn)
)
BOUNDARIES = _both_ways((ast.Lt, ast.LtE), (ast.Gt, ast.GtE))


class Mutation(NamedTuple):
    file: str
    name: str  # says what changes and where, without a line number, so that it outlives other edits
    position: int  # among the `_places` of the file
    replacement: ast.expr
    line: str


def _with(node, **fields):
    changed = copy(node)
    vars(changed).update(fields)
    return changed


def _slips(node):
    """What might have been written in place of this expression."""
    match node:
        case ast.Constant(bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(int(value)):
            yield ast.Constant(value + 1)
        case ast.Constant(float(value)):
            yield ast.Constant(2 * value or 1.0)
        case ast.BinOp(op=operator) | ast.BoolOp(op=operator) if type(operator) in OPERATORS:
            yield _with(node, op=OPERATORS[type(operator)]())
        case ast.UnaryOp(operand=operand) | ast.Call(ast.Name("abs"), [operand]):
            yield operand
        case ast.Name(name, ast.Load()) if name in NAMES:
            yield _with(node, id=NAMES[name])
        case ast.Attribute(attr=name) if name in NAMES:
            yield _with(node, attr=NAMES[name])
        case ast.Call(args=[first, second, *rest]):
            yield _with(node, args=[second, first, *rest])
        case ast.Compare(ops=operators):
            for i, operator in enumerate(operators):
                for table in (OPPOSITES, BOUNDARIES):
                    if type(operator) in table:
                        yield _with(node, ops=[*operators[:i], table[type(operator)](), *operators[i + 1 :]])


def _places(node, owner=""):
    """Each node outside the type annotations, with the name of the function or constant that it belongs to."""
    if not owner and isinstance(node, ast.FunctionDef | ast.ClassDef):
        owner = node.name
    elif not owner and isinstance(node, ast.Assign):
        owner = ast.unparse(node.targets[0])
    yield node, owner
    annotations = (getattr(node, "annotation", None), getattr(node, "returns", None))
    for child in ast.iter_child_nodes(node):
        if child not in annotations:
            yield from _places(child, owner)


def mutations_of(file, source):
    seen, lines = Counter(), source.splitlines()
    for position, (node, owner) in enumerate(_places(ast.parse(source))):
        for replacement in _slips(node):
            name = f"{file}:{owner}: {ast.unparse(node)} → {ast.unparse(replacement)}"
            seen[name] += 1
            unique = name if seen[name] == 1 else f"{name} ({seen[name]})"
            yield Mutation(file, unique, position, replacement, lines[node.lineno - 1].strip())


def mutated(source, mutation):
    tree = ast.parse(source)
    target, _ = list(_places(tree))[mutation.position]

    class Replace(ast.NodeTransformer):
        def visit(self, node):
            return mutation.replacement if node is target else self.generic_visit(node)

    return ast.unparse(Replace().visit(tree))


def sample(mutations, size, seed):
    """Each draws its own lot from its name, so that an edit to one function leaves most of the sample as it was."""
    return sorted(mutations, key=lambda one: hashlib.sha256(f"{seed} {one.name}".encode()).digest())[:size]
