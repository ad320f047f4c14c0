"""Calls every marked function of paper/ on the stored results."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any, NamedTuple

import sympy as sp

from ..stats.measurement import Guess, Measurement
from ..stats.quantities import Numbers, Sampled, named_numbers
from .index import PRINTED, Function, Index, quoted_name
from .ledger import Claim, Ledger
from .prose import control_name, guess_name


class Measured(NamedTuple):
    claims: dict[str, Measurement]
    guesses: dict[str, Guess]
    quoted: Numbers

    def unjudged(self) -> Numbers:
        """The numbers that belong to no verdict."""
        return {**{guess_name(name): dict(guess) for name, guess in self.guesses.items()}, **self.quoted}

    def numbers(self) -> dict[str, float]:
        """All that text can quote, by path. A claim's id alone stands for its first reading."""
        controls = {control_name(name): one.control._asdict() for name, one in self.claims.items() if one.control}
        return {
            **named_numbers({name: one.readings for name, one in self.claims.items()}),
            **named_numbers({name: one.value for name, one in self.claims.items()}),
            **named_numbers(controls),
            **named_numbers(self.unjudged()),
        }


class Caller:
    """Hands each function what its parameters name, and calls none twice."""

    def __init__(self, index: Index, given: Mapping[str, Any]) -> None:
        self._index, self._given = index, given
        self._returned: dict[Function, Any] = {}

    def _argument(self, name: str) -> Any:
        return self(self._index.prepares[name]) if name in self._index.prepares else self._given[name]

    def __call__(self, function: Function) -> Any:
        if function not in self._returned:
            arguments = {name: self._argument(name) for name in function.parameters}
            try:
                self._returned[function] = getattr(import_module(function.module), function.name)(**arguments)
            except Exception as error:
                raise ValueError(f"{function.code} raised {type(error).__name__}: {error}") from error
        return self._returned[function]


def _mismatch(claim: Claim, found: object) -> str | None:
    """How what a function returned fails to fit its claim, if it does."""
    if not isinstance(found, Measurement):
        return f"returned a {type(found).__name__}, and not a Measurement"
    for value in found.readings.values():
        rows = len(value) if isinstance(value, list) else None
        if rows != (len(claim.rows) if claim.rows else None):
            return f"gave {rows or 'no'} rows, where the claim has {len(claim.rows) if claim.rows else 'none'}"
        for cell in value if isinstance(value, list) else [value]:
            if not isinstance(cell, int | float | str | sp.Expr | Sampled | None):
                return f"gave a {type(cell).__name__}; pass it through `quantity`, `float`, `int`, `bool` or `list`"
    if found.control and not (claim.control or claim.measure):
        return "gave a control, which the claim needs to describe under `control`"
    for case in ("true_case", "broken_case"):
        if getattr(claim.control, case, "") and getattr(found.control, case, None) is None:
            return f"gave no `{case}`, which the claim's control describes"
    return None


def measure_all(results: Mapping[str, Any], ledger: Ledger, index: Index) -> Measured:
    call = Caller(index, {**results, PRINTED: ledger.printed})
    claims = {}
    for claim in ledger.claims:
        function = index.measures[claim.measured_by]
        claims[claim.id] = call(function)
        if mismatch := _mismatch(claim, claims[claim.id]):
            raise ValueError(f"{claim.where}: {function.code} {mismatch}")
    groups = [call(function)._asdict() for function in dict.fromkeys(index.quotes.values())]
    return Measured(
        claims=claims,
        guesses={name: call(function) for name, function in index.guesses.items()},
        quoted={quoted_name(name): value for group in groups for name, value in group.items()},
    )
