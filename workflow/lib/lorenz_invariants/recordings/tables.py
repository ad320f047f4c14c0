"""Which of a file's Grids are runs of one table, and which table is likeliest to be the trajectory."""

import re
from collections.abc import Iterable

import numpy as np

from .columns import named_axes, possible_channels, possible_clocks
from .grid import FEWEST_SAMPLES, Grid, Table

_RUN_MARKS = re.compile(r"\d+|train(ing)?|test(ing)?|val(id(ation)?)?", re.IGNORECASE)


def natural_order(name: str) -> list[tuple[int, str]]:
    """run2 comes before run10."""
    return [(int(part), "") if part.isdecimal() else (-1, part) for part in re.split(r"(\d+)", name)]


def without_run_marks(name: str) -> str:
    """What a series' name has in common with its name in other runs."""
    return _RUN_MARKS.sub("", name)


def tables_of(grids: Iterable[Grid]) -> list[Table]:
    """Grids whose columns have the same names, but for numbers and words like "train", are runs of one table."""
    tables: dict[tuple[object, ...], Table] = {}
    for grid in grids:
        names = map(without_run_marks, grid.names)
        tables.setdefault((len(grid.places) < FEWEST_SAMPLES, *names), []).append(grid)
    return list(tables.values())


def _is_smooth(values: np.ndarray) -> bool:
    head = values[:1000][np.isfinite(values[:1000])]
    return len(head) > 2 and np.diff(head).std() < 1.2 * head.std()


def _promise(grid: Grid) -> tuple[int, ...]:
    channels = possible_channels(grid)
    return (
        len(grid.places) >= FEWEST_SAMPLES,
        any(_is_smooth(grid.columns[column]) for column in channels),
        len(named_axes(grid)) == 3,
        len(channels) >= 3,
        bool(possible_clocks(grid)),
        -grid.origin.count("/"),  # a solver keeps its workings deeper than its result
    )


def ranked(tables: list[Table]) -> list[Table]:
    """By each table's best run. Length counts last, so that a long loss curve does not hide a trajectory."""

    def merit(table: Table) -> tuple[int, ...]:
        return *max(map(_promise, table)), sum(len(grid.places) for grid in table)

    return sorted(tables, key=merit, reverse=True) if len(tables) > 1 else tables
