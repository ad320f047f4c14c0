"""From nested, named arrays to tables: which axis is time, which arrays belong together, and which are runs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .columns import NUMBERED_RUN, runs_one_way
from .grid import FEWEST_SAMPLES, Grid, Table, check_size, plain_name, stated_settings
from .tables import natural_order, tables_of, without_run_marks

Place = tuple[str | int, ...]  # the keys and list positions that lead to an array
_MOST_CHANNELS = 12
_RUNS_LOOKED_AT = 25  # of a batch, which may hold thousands


def _leaves(place: Place, value: Any) -> Iterator[tuple[Place, np.ndarray]]:
    """Real arrays without their dimensions of length 1, from inside structs, lists and record arrays too."""
    if isinstance(value, Mapping) and len(value) >= FEWEST_SAMPLES and all(str(key).isdecimal() for key in value):
        value = list(value.values())  # pandas writes a column as {"0": …, "1": …}
    fields = value if isinstance(value, Mapping) else getattr(getattr(value, "dtype", None), "names", None)
    if fields is not None:
        for key in fields:
            yield from _leaves((*place, key), value[key])
    elif isinstance(value, list) or getattr(value, "dtype", None) == np.dtype(object):
        yield from _listed(place, value if isinstance(value, list) else list(np.ravel(value)))
    elif value is not None and (array := np.ma.asarray(value)).dtype.kind in "fiu":
        check_size(max(array.shape, default=0), array.size)
        yield place, np.ma.filled(array.astype(float), np.nan).squeeze()


def _listed(place: Place, items: list[Any]) -> Iterator[tuple[Place, np.ndarray]]:
    with suppress(ValueError, TypeError):
        yield from _leaves(place, np.array(items, dtype=float))
        return
    if all(isinstance(item, Mapping) for item in items) and not _holds_series(items[0]):  # one record to a sample
        yield from _leaves(place, {key: [item.get(key) for item in items] for key in items[0]})
    elif all(isinstance(item, (int, float, str, type(None))) for item in items):
        numbers = np.array([item if isinstance(item, (int, float)) else np.nan for item in items], dtype=float)
        if np.isfinite(numbers).mean() > 0.5:  # so that a word among the numbers is reported
            yield place, numbers
    else:
        for position, item in enumerate(items):
            yield from _leaves((*place, position), item)


def _holds_series(record: Any) -> bool:
    return any(array.size >= FEWEST_SAMPLES for _, array in _leaves((), record))


@dataclass(frozen=True, eq=False)
class _Block:
    """An array with the axes run, channel and sample."""

    home: Place  # what it shares with the arrays that belong beside it
    name: str
    values: np.ndarray

    @property
    def number(self) -> str:
        """The digits at the end of its name, if any."""
        return self.name[len(self.name.rstrip("0123456789")) :]

    @property
    def run(self) -> str:
        """The number of its run, if its name has one. Matrices X1 and X2 are runs; vectors x1 and x2 are channels."""
        if named := NUMBERED_RUN.search(self.name):
            return named[1]
        return self.number if self.values.shape[1] > 1 else ""

    @cached_property
    def is_clock(self) -> bool:
        """In most of its runs, since in a single short one a channel too may run one way."""
        runs = self.values[:_RUNS_LOOKED_AT, 0]
        return self.values.shape[1] == 1 and 2 * sum(map(runs_one_way, runs)) > len(runs)

    def names(self) -> list[str]:
        width = self.values.shape[1]
        return [self.name] if width == 1 else [self.name and f"{self.name}[{i + 1}]" for i in range(width)]


def _time_axis(array: np.ndarray, clock_lengths: set[int]) -> int:
    """The axis as long as a clock. Failing that, the one along which the values are smoothest."""
    long = [axis for axis, size in enumerate(array.shape) if size >= FEWEST_SAMPLES]
    axes = [axis for axis in long if array.shape[axis] in clock_lengths] or long or [int(np.argmax(array.shape))]

    def kinkiness(axis: int) -> float:
        corner = np.nan_to_num(array[(slice(200),) * array.ndim])
        return np.abs(np.diff(corner, 2, axis)).mean() / max(np.abs(np.diff(corner, 1, axis)).mean(), 1e-300)

    if len(axes) > 1:
        smoothest = min(map(kinkiness, axes))
        axes = [axis for axis in axes if kinkiness(axis) <= 1.1 * smoothest]
    return max(axes, key=lambda axis: array.shape[axis])


def _block(place: Place, array: np.ndarray, clock_lengths: set[int]) -> _Block:
    name = next((key for key in reversed(place) if isinstance(key, str)), "")
    home = tuple(key for i, key in enumerate(place) if key != name or name in place[i + 1 :])
    values = np.moveaxis(array, _time_axis(array, clock_lengths), -1)
    if values.ndim > 2:  # of the other axes, one of three is taken for the channels, or else the shortest
        others = values.shape[:-1]
        across = min(reversed(range(len(others))), key=lambda axis: (others[axis] != 3, others[axis]))
        values = np.moveaxis(values, across, -2)
    elif values.ndim == 2 and len(values) > _MOST_CHANNELS:  # a batch of runs, of one channel each
        values = values[:, None]
    values = values.reshape(-1, *np.atleast_2d(values).shape[-2:])
    return _Block(home, name, values)


def _as_runs(blocks: list[_Block]) -> list[_Block]:
    """Matrices beside a matrix of times, or called x, y and z, have one run in each row and not one channel."""
    matrices = [block for block in blocks if block.values.shape[0] == 1 < block.values.shape[1]]
    clocks = [block for block in matrices if all(map(runs_one_way, block.values[0]))]
    axes = [block for block in matrices if plain_name(block.name) in ("x", "y", "z")]
    shapes = {block.values.shape for block in clocks}
    if len(axes) == 3 and len({block.values.shape for block in axes}) == 1:
        shapes.add(axes[0].values.shape)
    return [_Block(b.home, b.name, b.values.swapaxes(0, 1)) if b.values.shape in shapes else b for b in blocks]


def _spell(place: Place) -> str:
    return "".join(f"[{key + 1}]" if isinstance(key, int) else f"/{key}" for key in place).lstrip("/")


def _grids(blocks: Sequence[_Block], stated: dict[str, str]) -> Iterator[Grid]:
    """The blocks have one length. A clock that is stored once serves every run."""
    count, length = max(len(block.values) for block in blocks), blocks[0].values.shape[-1]
    names = [name for block in blocks for name in block.names()]
    whole = _spell((*blocks[0].home, blocks[0].name) if blocks[0].run else blocks[0].home)
    for run in range(count):
        columns = [column for block in blocks for column in block.values[run % len(block.values)]]
        origin = f"{whole} member {run + 1}".strip() if count > 1 else whole
        yield Grid(list(names), columns, np.arange(1, length + 1), "sample", dict(stated), origin=origin)


def _settings_for(home: Place, scalars: Sequence[tuple[Place, float]], homes: set[Place]) -> dict[str, str]:
    """The nearer a number is stored to the series, the more it counts. One inside another run is that run's own."""

    def is_another_runs(place: Place) -> bool:
        return any(place[:depth] in homes for depth in range(shared(place) + 1, len(place)))

    def shared(place: Place) -> int:
        return next((i for i, (ours, theirs) in enumerate(zip(home, place, strict=False)) if ours != theirs), len(home))

    ours = [(place, value) for place, value in scalars if not is_another_runs(place)]
    nearest_last = sorted(ours, key=lambda scalar: (shared(scalar[0]), -len(scalar[0])))
    return stated_settings((str(place[-1]), value) for place, value in nearest_last)


def _names_of_clocks(families: Iterable[Sequence[_Block]]) -> set[str]:
    """Of those that stand beside a channel, and so are clocks beyond doubt."""
    mixed = [blocks for blocks in families if not all(block.is_clock for block in blocks)]
    return {without_run_marks(block.name) for blocks in mixed for block in blocks if block.is_clock}


def _channels(blocks: Sequence[_Block], channel_names: set[str]) -> list[_Block]:
    """If all of a run's series look like clocks, the other runs show which are channels. So the run is not lost."""
    if oscillating := [block for block in blocks if not block.is_clock]:
        return oscillating
    return [block for block in blocks if without_run_marks(block.name) in channel_names]


def tables_in(content: Any) -> list[Table]:
    leaves = [(place, array) for place, array in _leaves((), content) if array.size]
    scalars = [(place, array.item()) for place, array in leaves if array.ndim == 0 and place]
    series = [(place, array) for place, array in leaves if array.ndim]
    clock_lengths = {len(array) for _, array in series if array.ndim == 1 and runs_one_way(array) and array[1] % 1}
    families: dict[tuple[Place, str, int], list[_Block]] = {}
    for place, array in series:
        block = _block(place, array, clock_lengths)
        families.setdefault((block.home, block.run, block.values.shape[-1]), []).append(block)
    families = {key: _as_runs(blocks) for key, blocks in families.items()}
    all_blocks = [block for blocks in families.values() for block in blocks]
    all_clocks = [block for block in all_blocks if block.is_clock]
    channel_names = {without_run_marks(block.name) for block in all_blocks if not block.is_clock}
    channel_names -= _names_of_clocks(families.values())
    homes = {home for home, _, length in families if length >= FEWEST_SAMPLES}

    grids: list[Grid] = []
    for home, run, length in sorted(families, key=lambda key: natural_order(f"{_spell(key[0])} {key[1]}")):
        blocks = families[home, run, length]
        channels = _channels(blocks, channel_names)
        fitting = [clock for clock in all_clocks if clock.values.shape == (1, 1, length) and clock not in channels]
        elsewhere = sorted(fitting, key=lambda clock: (clock.home != home, clock.number != run))[:1]
        clocks = [block for block in blocks if block not in channels] or elsewhere
        for count in dict.fromkeys(len(block.values) for block in channels):
            alike = [block for block in channels if len(block.values) == count]
            alike.sort(key=lambda block: block.values.shape[1] != 3)
            timing = [clock for clock in clocks if len(clock.values) in (1, count)]
            grids += _grids([*alike, *timing], _settings_for(home, scalars, homes))
    return tables_of(grids)
