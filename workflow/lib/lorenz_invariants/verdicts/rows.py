"""One measured quantity beside a claim's printed values, row by row, as claims.json stores it."""

import math
import re
from collections.abc import Mapping
from typing import Any, TypedDict

import sympy as sp

from ..stats.quantities import Readings, Sampled, Value
from .criteria import RELATIONS, all_hold, holds
from .ledger import Claim


class Row(TypedDict):
    row: str
    printed: str
    measured: Any
    interval: list[float] | None
    holds: bool | None
    is_formula: bool


RowsByReading = dict[str, list[Row]]
JudgedClaim = Mapping[str, Any]  # as claims.json has it


def _as_json(value: Value) -> Any:
    if isinstance(value, Sampled):
        return _as_json(value.centre)
    if isinstance(value, sp.Expr):
        return str(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value


def printed_as_json(printed: str) -> Any:
    bare = printed.lstrip("".join(RELATIONS)).strip()
    if not re.fullmatch(r"-?[\d.]+(e-?\d+)?", bare) or ".." in bare:
        return {"yes": True, "no": False}.get(printed, printed)
    return int(bare) if bare.lstrip("-").isdigit() else float(bare)


def compare(claim: Claim, measured: Any, comparable: bool, expected: list[str] | None = None) -> list[Row]:
    """A claim that is no table has one row."""
    values = measured if claim.rows else [measured]
    return [
        Row(
            row=name,
            printed=printed,
            measured=_as_json(value),
            interval=value.interval if isinstance(value, Sampled) else None,
            holds=holds(claim.kind, printed, value) if comparable else None,
            is_formula=isinstance(value, sp.Expr),
        )
        for name, printed, value in zip(claim.rows or [""], expected or claim.expected, values, strict=True)
    ]


def compare_readings(claim: Claim, by_reading: Readings, comparable: bool) -> RowsByReading:
    """Each reading under our first pass mark, and then under each of the others."""
    readings = {name: compare(claim, values, comparable) for name, values in by_reading.items()}
    for mark in claim.other_marks:
        suffix = f"pass mark {mark.replace('..', ' to ')}"
        for name, values in by_reading.items():
            readings[f"{name}, {suffix}" if name else suffix] = compare(claim, values, comparable, [mark])
    return readings


def outcome(rows: list[Row]) -> bool | None:
    return all_hold([row["holds"] for row in rows])


def rows_holding(rows: list[Row]) -> int:
    return sum(bool(row["holds"]) for row in rows)


def column(claim: Claim, values: list[Any]) -> Any:
    """A list for a table, and otherwise its one value."""
    return values if claim.rows else values[0]
