"""Every step's Taylor polynomial and its three tangents, compiled, with one step to a vector lane.

Time runs from 0 to 1 in a step. Bound 2 of docs/atlas-proof.md counts the roundings of the two recurrences as they are
written here, so change both or neither, and never add fastmath.
"""

import ctypes
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from numba import cfunc, types

from ...dynamics.kernel import LANES
from ...dynamics.kernel.lanes import Lanes, Pointer, inline, larger, load, magnitude, rows_from, spread, store
from .field import Field
from .rounding import IDENTITY

ORDER = 20
RECURRENCE_ROUNDINGS = 6  # a term of coefficient k + 1 meets at most k + 6

_ROUGH_ORDER = 8  # of a Jacobian with about six digits
_CURVES = 4  # the path, and the tangents that start along x, y and w
_CURVE_ROWS = 3 * (ORDER + 1)  # row 3k + axis holds the k-th coefficient
_SUMMARY_ROWS = 8  # change (3), reach (3), last, overlap


@inline
def _coefficient(curve: Pointer, k: int) -> tuple[Lanes, Lanes, Lanes]:
    return load(curve, 3 * k), load(curve, 3 * k + 1), load(curve, 3 * k + 2)


@inline
def _norm(curve: Pointer, k: int) -> Lanes:
    x, y, w = _coefficient(curve, k)
    return larger(larger(magnitude(x), magnitude(y)), magnitude(w))


@inline
def _expand_path(path: Pointer, duration: Lanes, sigma: float, beta: float, sink: float) -> None:
    for k in range(ORDER):
        xy = xw = spread(0.0)
        for j in range(k + 1):
            x = load(path, 3 * j)
            xy = xy + x * load(path, 3 * (k - j) + 1)
            xw = xw + x * load(path, 3 * (k - j) + 2)
        x, y, w = _coefficient(path, k)
        scale = duration / (k + 1.0)
        store(path, 3 * k + 3, sigma * (y - x) * scale)
        store(path, 3 * k + 4, (x - y - xw) * scale)
        store(path, 3 * k + 5, (xy - beta * w - (0.0 if k else sink)) * scale)


@inline
def _expand_tangent(tangent: Pointer, path: Pointer, duration: Lanes, sigma: float, beta: float, order: int) -> None:
    for k in range(order):
        dxy = dxw = spread(0.0)
        for j in range(k + 1):
            x, y, w = _coefficient(path, j)
            dx, dy, dw = _coefficient(tangent, k - j)
            dxy = dxy + (x * dy + y * dx)
            dxw = dxw + (x * dw + w * dx)
        dx, dy, dw = _coefficient(tangent, k)
        scale = duration / (k + 1.0)
        store(tangent, 3 * k + 3, sigma * (dy - dx) * scale)
        store(tangent, 3 * k + 4, (dx - dy - dxw) * scale)
        store(tangent, 3 * k + 5, (dxy - beta * dw) * scale)


@inline
def _sum_up(curve: Pointer, order: int, summary: Pointer, stride: int) -> None:
    for axis in range(3):
        change = reach = spread(0.0)
        for k in range(order, 0, -1):
            term = load(curve, 3 * k + axis)
            change, reach = change + term, reach + magnitude(term)
        store(summary, axis * stride, change)
        store(summary, (3 + axis) * stride, reach)


@inline
def _measure_tail(curve: Pointer, path: Pointer, summary: Pointer, stride: int) -> None:
    overlap = highest = spread(0.0)
    for k in range(ORDER + 1):
        highest = highest + _norm(curve, ORDER - k)
        overlap = overlap + _norm(path, k) * highest
    store(summary, 6 * stride, _norm(curve, ORDER))
    store(summary, 7 * stride, overlap)


def _expand_all(
    work: Pointer,
    given: Pointer,
    summaries: Pointer,
    batches: int,
    tangent_order: int,
    sigma: float,
    beta: float,
    sink: float,
) -> None:
    """`given` holds x, y, w and the duration. Each of its rows, and of `summaries`, is `batches` × LANES long."""
    for batch in range(batches):
        for axis in range(3):
            store(work, axis, load(given, axis * batches + batch))
        duration = load(given, 3 * batches + batch)
        _expand_path(work, duration, sigma, beta, sink)
        for number in range(_CURVES if tangent_order else 1):
            curve = rows_from(work, number * _CURVE_ROWS)
            summary = rows_from(summaries, number * _SUMMARY_ROWS * batches + batch)
            if number:
                _expand_tangent(curve, work, duration, sigma, beta, tangent_order)
            _sum_up(curve, tangent_order if number else ORDER, summary, batches)
            if tangent_order == ORDER:
                _measure_tail(curve, work, summary, batches)


@cache
def _compiled() -> Callable[..., None]:
    tables, numbers = [types.CPointer(types.float64)] * 3, [types.float64] * 3
    function = cfunc(types.void(*tables, types.int64, types.int64, *numbers), error_model="numpy")(_expand_all)
    prototype = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 3, *[ctypes.c_int64] * 2, *[ctypes.c_double] * 3)
    return ctypes.cast(function.ctypes, prototype)


def _aligned(*shape: int) -> np.ndarray:
    """Unfilled memory that starts on a cache line, as a vector that straddles two is slow to move."""
    size = math.prod(shape)
    memory = np.empty(size + 8)
    return memory[-memory.ctypes.data % 64 // 8 :][:size].reshape(shape)


def _summaries(field: Field, starts: np.ndarray, durations: np.ndarray, tangent_order: int) -> np.ndarray:
    count = len(durations)
    batches = -(-count // LANES)
    given = np.zeros((4, batches * LANES))
    given[:3, :count], given[3, :count] = starts, durations
    work = _aligned(_CURVES, _CURVE_ROWS, LANES)
    work[1:, :3] = IDENTITY
    summaries = _aligned(_CURVES if tangent_order else 1, _SUMMARY_ROWS, batches * LANES)
    _compiled()(work.ctypes.data, given.ctypes.data, summaries.ctypes.data, batches, tangent_order, *field)
    return summaries[:, :, :count]


def _jacobian(change: np.ndarray) -> np.ndarray:
    """∂end/∂start, whose columns are the tangents."""
    return np.add(IDENTITY, change[1:].transpose(1, 0, 2), order="C")


@dataclass(frozen=True)
class SeriesSums:
    """Sums over each curve's coefficients cₖ. The first axis is the curve: the path p, and then the three tangents."""

    change: np.ndarray  # Σ cₖ for k ≥ 1, along each axis
    reach: np.ndarray  # Σ |cₖ| for k ≥ 1, along each axis
    last: np.ndarray  # |cₖ| for k = ORDER
    overlap: np.ndarray  # Σ |pⱼ| |cₖ| for j + k ≥ ORDER: the products that the recurrence never reached

    @cached_property
    def jacobian(self) -> np.ndarray:
        return _jacobian(self.change)


def expand(field: Field, starts: np.ndarray, durations: np.ndarray) -> SeriesSums:
    """All that the proof needs."""
    found = _summaries(field, starts, durations, ORDER)
    return SeriesSums(change=found[:, :3], reach=found[:, 3:6], last=found[:, 6], overlap=found[:, 7])


def change_and_rough_jacobian(field: Field, starts: np.ndarray, durations: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """All that Newton's method needs, at a third of the cost."""
    change = _summaries(field, starts, durations, _ROUGH_ORDER)[:, :3]
    return change[0].copy(), _jacobian(change)


def ends(field: Field, starts: np.ndarray, durations: np.ndarray) -> np.ndarray:
    return starts + _summaries(field, starts, durations, tangent_order=0)[0, :3]
