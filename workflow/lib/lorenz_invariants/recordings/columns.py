"""Which column is the clock, and which may be channels. What each channel shows is left to identification."""

import re
from typing import NamedTuple

import numpy as np

from .grid import DataError, Grid, plain_name

_TIME_NAMES = ("t", "time", "times", "tout", "timestamp")
_RUN_WORD = (
    "run|traj|trajectory|member|ensemble|trial|segment|batch|seed|sim|simulation|reali[sz]ation|experiment|episode"
)
_RUN_NAME = re.compile(rf"({_RUN_WORD}|series|copy|id)[_ .]?(id|no|number|index|idx)?")
NUMBERED_RUN = re.compile(rf"(?<![a-z])(?:{_RUN_WORD})[_ .-]?(\d+)", re.IGNORECASE)  # run1, x_trial_2
_NUMBERED_AXIS = re.compile(r"([txyz])[_ .]?(\d+)")
_LOOKED_AT = 100_000  # samples


class ChosenColumns(NamedTuple):
    time: int | None
    channels: list[int]


def label(grid: Grid, column: int) -> str:
    name = grid.names[column]
    if name and grid.unit == "sample":
        return name
    return f"{'row' if grid.unit == 'column' else 'column'} {column + 1}" + f" ({name})" * bool(name)


def _listed(grid: Grid) -> str:
    return ", ".join(f"{i} {name}".strip() for i, name in enumerate(grid.names[:40], start=1))


def ambiguous(grid: Grid, problem: str) -> DataError:
    return DataError(
        f"{problem}. Choose with --columns [T,]X[,Y,Z], by name or number. The columns are: {_listed(grid)}"
    )


def _bad_choice(grid: Grid, problem: str) -> DataError:
    return DataError(f"{problem}. The columns, by number and name, are: {_listed(grid)}")


def _steps(values: np.ndarray) -> np.ndarray:
    """From each number to the next, across those that are missing."""
    head = values[:_LOOKED_AT]
    return np.diff(head[np.isfinite(head)])


def _turns_smoothly(steps: np.ndarray) -> bool:
    """Whether the values turn back, and each time along a curve that bends the same way before, at and after the turn.

    A signal does so, however long it has crept one way. A clock goes back only by a jump, at a fault or a restart.
    """
    bends = np.sign(np.diff(steps))
    before, at, after = bends[:-2], bends[1:-1], bends[2:]
    is_turn = np.sign(steps[1:-2]) * np.sign(steps[2:-1]) < 0
    return bool(is_turn.any() and ((before == at) & (at == after))[is_turn].all())


def runs_one_way(values: np.ndarray) -> bool:
    """Mostly, so that a clock with a fault or a restart is still recognised."""
    steps = _steps(values)
    mostly_numbers = 2 * len(steps) >= len(values[:_LOOKED_AT]) > 0
    return mostly_numbers and max((steps > 0).mean(), (steps < 0).mean()) > 0.9 and not _turns_smoothly(steps)


def is_step_count(values: np.ndarray) -> bool:
    return bool(np.all(values == np.round(values)))


def _named(grid: Grid, *aliases: str) -> list[int]:
    """Columns called by the first of the aliases that any has."""
    names = [plain_name(name) for name in grid.names]
    return next(([i for i, name in enumerate(names) if name == alias] for alias in aliases if alias in names), [])


def _ticks(values: np.ndarray) -> bool:
    """Like a clock, even a coarse one that often stands still. T may also be a temperature."""
    steps = _steps(values)
    seldom_falls = bool((steps < 0).sum() <= 0.1 * np.count_nonzero(steps))
    return runs_one_way(values) or (seldom_falls and not _turns_smoothly(steps))


def _levels(values: np.ndarray) -> int:
    """How many different numbers a column holds, if it holds mostly numbers."""
    numbers = values[:_LOOKED_AT][np.isfinite(values[:_LOOKED_AT])]
    return len(np.unique(numbers)) if 2 * len(numbers) > len(values[:_LOOKED_AT]) else 0


def possible_clocks(grid: Grid) -> list[int]:
    """The best first: one called time, then one that is no mere count, and then the one with the evenest steps."""
    if named := [i for i in _named(grid, *_TIME_NAMES) if _levels(grid.columns[i]) > 1 and _ticks(grid.columns[i])]:
        return named

    def doubt(column: int) -> tuple[bool, bool, bool]:
        values = grid.columns[column][:_LOOKED_AT]
        low, high = np.percentile(_steps(values), [10, 90])
        return low < 0, is_step_count(values[np.isfinite(values)]), high > 1.5 * low

    return sorted((i for i, values in enumerate(grid.columns) if runs_one_way(values)), key=doubt)


def run_column(grid: Grid) -> int | None:
    """One that numbers the runs, under a name like `run` or `traj_id`."""
    for column, (name, values) in enumerate(zip(grid.names, grid.columns, strict=True)):
        numbered = _RUN_NAME.fullmatch(plain_name(name)) and is_step_count(values)
        if numbered and 1 < len(np.unique(values)) <= len(values) // 10:
            return column
    return None


def possible_channels(grid: Grid) -> list[int]:
    """Columns that rise and fall. Flags and labels have too few levels."""
    return [i for i, values in enumerate(grid.columns) if _levels(values) > 5 and not _ticks(values)]


def columns_by_run(grid: Grid) -> list[list[int]]:
    """Each run's own columns, if the names tell them apart, as run1, run2, … or x1, y1, z1, x2, … do."""
    axes = [_NUMBERED_AXIS.fullmatch(plain_name(name)) for name in grid.names]
    has_every_axis = {"x", "y", "z"} <= {axis[1] for axis in axes if axis}  # x1, x2 and x3 alone are one run
    runs: dict[str, list[int]] = {}
    for column, (name, axis) in enumerate(zip(grid.names, axes, strict=True)):
        if named := NUMBERED_RUN.search(name):
            runs.setdefault(named[1], []).append(column)
        elif axis and has_every_axis:
            runs.setdefault(axis[2], []).append(column)
    numbered = {column for columns in runs.values() for column in columns}
    return list(runs.values()) if len(runs) > 1 and numbered >= set(possible_channels(grid)) else []


def named_axes(grid: Grid) -> dict[str, int]:
    """The channels that are called x, y or z, where only one is."""
    found = {axis: [i for i in _named(grid, axis) if not runs_one_way(grid.columns[i])] for axis in "xyz"}
    return {axis: columns[0] for axis, columns in found.items() if len(columns) == 1}


def _chosen(grid: Grid, choice: str) -> list[int]:
    columns = []
    for word in map(str.strip, choice.split(",") if "," in choice or choice in grid.names else choice.split()):
        if re.fullmatch(r"\d+", word) and 1 <= int(word) <= len(grid.names):
            columns.append(int(word) - 1)
        elif grid.names.count(word) == 1:
            columns.append(grid.names.index(word))
        elif word and (found := _named(grid, plain_name(word))):
            if len(found) > 1:
                raise _bad_choice(grid, f"{len(found)} columns are called {word}")
            columns += found
        else:
            raise _bad_choice(grid, f"there is no column {word!r} (numbers count from 1)")
    if not 1 <= len(columns) <= 4 or len(set(columns)) < len(columns):
        raise _bad_choice(grid, f"{choice!r} does not name one to four different columns")
    return columns


def choose_columns(grid: Grid, choice: str | None) -> ChosenColumns:
    if choice:
        channels = _chosen(grid, choice)
        if len(channels) == 4 or (len(channels) > 1 and _ticks(grid.columns[channels[0]])):
            return ChosenColumns(channels[0], channels[1:])
    elif len(axes := named_axes(grid)) == 3:
        channels = list(axes.values())
    elif not (channels := possible_channels(grid)):
        raise DataError("no column oscillates: each runs one way, has few different values, or holds few numbers")
    return ChosenColumns(next((column for column in possible_clocks(grid) if column not in channels), None), channels)
