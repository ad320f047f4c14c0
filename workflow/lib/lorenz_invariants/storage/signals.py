"""Signals as stored tables of terms, derived once so that each simulation job can skip SymPy."""

from collections.abc import Mapping, Sequence

from ..algebra.polynomial import Polynomial
from .files import PathLike, read_json, write_json


def write_signals(path: PathLike, chains: Mapping[str, Sequence[Polynomial]]) -> None:
    write_json(path, {name: [link.terms for link in chain] for name, chain in chains.items()})


def read_signals(path: PathLike, names: Sequence[str]) -> dict[str, list[Polynomial]]:
    stored = read_json(path)
    return {name: [Polynomial(terms) for terms in stored[name]] for name in names}
