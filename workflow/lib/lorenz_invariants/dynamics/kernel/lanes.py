"""A numba type for one number in each of LANES trajectories, with element-wise operators.

LLVM maps it to whatever vector registers the CPU has. Plain loops would leave that to the
auto-vectoriser, which gives up on recurrences and on masked root finding.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import njit, types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

from . import LANES

_DOUBLES = ir.VectorType(ir.DoubleType(), LANES)
_FLAGS = ir.VectorType(ir.IntType(1), LANES)

# For annotations: these types exist only inside compiled code.
Lanes = Any
Pointer = Any

inline = njit(error_model="numpy", forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True)


class _VectorType(types.Type):
    def __init__(self, name: str) -> None:
        super().__init__(name)


lanes, mask = _VectorType("Lanes"), _VectorType("Mask")


@register_model(_VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: _VectorType) -> None:
        super().__init__(manager, kind, _DOUBLES if kind == lanes else _FLAGS)


def _widen(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    if kind in (lanes, mask):
        return value
    first = builder.insert_element(_DOUBLES(None), context.cast(builder, value, kind, types.float64), ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), LANES)(None))


def _instruction(result: Any, emit: Callable[..., Any], arity: int) -> Any:
    """A compiled function that copies scalar arguments to all lanes and applies `emit`."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return emit(builder, *(_widen(context, builder, *pair) for pair in zip(values, signature.args, strict=True)))

    typers = (
        lambda _, a: (result(a), generate),
        lambda _, a, b: (result(a, b), generate),
        lambda _, a, b, c: (result(a, b, c), generate),
    )
    return intrinsic(typers[arity - 1])


def _llvm(name: str) -> Callable[[Any, Any], Any]:
    def emit(builder: Any, value: Any) -> Any:
        kind = ir.FunctionType(_DOUBLES, [_DOUBLES])
        return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{LANES}f64"), [value])

    return emit


def _define(symbol: Any, result: Any, emit: Callable[..., Any]) -> None:
    apply = _instruction(result, emit, 2)

    @overload(symbol)
    def _(a, b):  # type: ignore[no-untyped-def]  # numba wants the same signature as the lambda
        return (lambda a, b: apply(a, b)) if {a, b} & {lanes, mask} else None


_define(operator.add, lanes, ir.IRBuilder.fadd)
_define(operator.sub, lanes, ir.IRBuilder.fsub)
_define(operator.mul, lanes, ir.IRBuilder.fmul)
_define(operator.truediv, lanes, ir.IRBuilder.fdiv)
_define(operator.and_, mask, ir.IRBuilder.and_)
_define(operator.or_, mask, ir.IRBuilder.or_)
_define(operator.xor, mask, ir.IRBuilder.xor)
_define(operator.lt, mask, lambda builder, a, b: builder.fcmp_ordered("<", a, b))
_define(operator.ge, mask, lambda builder, a, b: builder.fcmp_ordered(">=", a, b))

spread = _instruction(lanes, lambda builder, value: value, 1)
magnitude = _instruction(lanes, _llvm("fabs"), 1)
sqrt = _instruction(lanes, _llvm("sqrt"), 1)
invert = _instruction(mask, ir.IRBuilder.not_, 1)
where = _instruction(lanes, ir.IRBuilder.select, 3)
larger = _instruction(lanes, lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), b, a), 2)
smaller = _instruction(lanes, lambda builder, a, b: builder.select(builder.fcmp_ordered("<", b, a), b, a), 2)
bits = _instruction(
    types.int64,
    lambda builder, flags: builder.zext(builder.bitcast(flags, ir.IntType(LANES)), ir.IntType(64)),
    1,
)


def _row(builder: Any, values: Any) -> Any:
    return builder.gep(builder.bitcast(values[0], _DOUBLES.as_pointer()), [values[1]])


@intrinsic
def load(_: Any, table: Any, row: Any) -> Any:
    """A row of a float64 table that has LANES columns."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_row(builder, values), align=8)

    return lanes(table, types.intp), generate


@intrinsic
def store(_: Any, table: Any, row: Any, value: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        builder.store(values[2], _row(builder, values), align=8)

    return types.void(table, types.intp, lanes), generate


@intrinsic
def pick(_: Any, value: Any, lane: Any) -> Any:
    return types.float64(lanes, types.intp), lambda context, builder, signature, values: builder.extract_element(
        *values
    )


@intrinsic
def rows_from(_: Any, table: Any, row: Any) -> Any:
    """The rest of a table, as a table."""
    return table(table, types.intp), lambda context, builder, signature, values: builder.bitcast(
        _row(builder, values), values[0].type
    )


@intrinsic
def lowest_lane(_: Any, flags: Any) -> Any:
    """Of the result of `bits`."""
    return flags(flags), lambda context, builder, signature, values: builder.cttz(values[0], ir.IntType(1)(0))
