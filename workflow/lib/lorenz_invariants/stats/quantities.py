"""What a measured value can be, and how to make one from a stored array."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, product
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, Union

import numpy as np
import xarray as xr

from .errors import WithError, deviation

if TYPE_CHECKING:
    import sympy as sp

FEWEST_SAMPLES = 199

_BOOTSTRAP_DIMS = {"replica", "resample"}
_SAMPLE_DIMS = {"realization", "member", "reset", *_BOOTSTRAP_DIMS}
_READING_DIMS = {"fit", "reading", "events"}


@dataclass(frozen=True)
class Sampled:
    """Our value, and what repeats of the paper's own experiment give."""

    centre: float
    samples: np.ndarray
    is_bootstrap: bool = False  # the samples are made-up repeats of one large experiment, and not runs to average

    @property
    def error(self) -> float:
        """The standard error of `centre`. Bootstrap samples were widened by √2, to describe two experiments."""
        return deviation(self.samples) / math.sqrt(2 if self.is_bootstrap else max(len(self.samples), 1))

    @cached_property
    def interval(self) -> list[float] | None:
        """The 99 % range: one more run falls between these order statistics with at least that chance.

        That needs no assumption about the distribution, but it does need 199 samples.
        """
        ranked = np.sort(self.samples)
        depth = (len(ranked) + 1) // (FEWEST_SAMPLES + 1)
        return [float(ranked[depth - 1]), float(ranked[-depth])] if depth else None


# What stands beside a printed value. For a table, it is a list with one value for each row.
Value: TypeAlias = Union[bool, int, float, str, "sp.Expr", Sampled, Sequence["Value"], None]
# A value under each reading of the paper. The first reading is the one that we quote.
Readings: TypeAlias = Mapping[str, Value]
# Values under names, nested to any depth, for text to quote by their path.
Numbers: TypeAlias = Mapping[str, Union[Value, "Numbers"]]


class Rows(list[Value]):
    """The rows of a table, in order, each with a name by which text can quote it."""

    def __init__(self, named: Mapping[str, Value]) -> None:
        super().__init__(named.values())
        self.names = list(named)


def _nested(values: np.ndarray, centre: np.ndarray | None, axes: Sequence[xr.DataArray], is_bootstrap: bool) -> Any:
    if axes:
        axis, *inner = axes
        parts = [
            _nested(part, None if centre is None else centre[i], inner, is_bootstrap) for i, part in enumerate(values)
        ]
        if axis.name not in axis.coords:
            return parts
        named = dict(zip(map(str, axis.values), parts, strict=True))
        return named if axis.name in _READING_DIMS else Rows(named)
    if not values.ndim:
        return values.item()
    samples = values[np.isfinite(values)].astype(float)
    mean = samples.mean() if len(samples) else np.nan
    return Sampled(float(mean if centre is None else centre), samples, is_bootstrap)


def _unpacked(values: xr.DataArray, centre: xr.DataArray | None, reading_dims: int) -> Any:
    readings = [dim for dim in values.dims if dim in _READING_DIMS]
    if len(readings) != reading_dims:
        raise ValueError(f"expected {reading_dims} of the dimensions {sorted(_READING_DIMS)}, but found {values.dims}")
    rows = [dim for dim in values.dims if dim not in _READING_DIMS | _SAMPLE_DIMS]
    order = [*readings, *rows]
    centres = None if centre is None else centre.transpose(*order).values
    is_bootstrap = not _BOOTSTRAP_DIMS.isdisjoint(values.dims)
    return _nested(values.transpose(*order, ...).values, centres, [values[dim] for dim in order], is_bootstrap)


def quantity(values: xr.DataArray, centre: xr.DataArray | None = None) -> Value:
    """A dimension of runs or resamples makes it `Sampled`, and any other makes rows. `centre` defaults to the mean."""
    return _unpacked(values, centre, reading_dims=0)


def by_reading(values: xr.DataArray, centre: xr.DataArray | None = None) -> dict[str, Value]:
    """A `quantity` for each label of the array's dimension of readings."""
    return _unpacked(values, centre, reading_dims=1)


def named_readings(values: xr.DataArray, **patterns: str) -> dict[str, float]:
    """One reading for each combination of labels. Each axis is given the pattern that puts its label into words."""
    ordered = values.transpose(*patterns)
    words = [[pattern.format(label) for label in values[dim].values] for dim, pattern in patterns.items()]
    return dict(zip(map(", ".join, product(*words)), map(float, ordered.values.flat), strict=True))


def varied(usual: Readings, others: Mapping[str, Readings]) -> Readings:
    """The readings of `usual`, and then each of them again under every other value of one more choice."""
    again = {f"{reading}, {choice}": value for choice, own in others.items() for reading, value in own.items()}
    return {**usual, **again}


def percent(margin: xr.DataArray, dims: Sequence[str]) -> xr.DataArray:
    """The share of cases with a positive margin. One that is missing makes it NaN, and not smaller."""
    return 100 * (margin > 0).where(margin.notnull()).mean(dims, skipna=False)


class Leaf(NamedTuple):
    """One value from among nested ones."""

    path: str
    names: tuple[str, ...]  # of the readings and rows that lead to it
    value: Any


def _parts(value: Any, count_rows: bool) -> Iterable[tuple[Any, Any, Any]] | None:
    """Each part's step in a path, its name, and itself."""
    if hasattr(value, "_asdict") and not isinstance(value, WithError):
        value = value._asdict()
    if isinstance(value, dict):
        return zip(value, value, value.values(), strict=True)
    if not isinstance(value, list):
        return None
    names = getattr(value, "names", ())
    if count_rows:
        return zip(count(1), names or (f"row {row}" for row in count(1)), value)
    return zip(names, names, value, strict=False)


def leaves(value: Any, count_rows: bool, path: str = "", names: tuple[str, ...] = ()) -> Iterator[Leaf]:
    if (parts := _parts(value, count_rows)) is None:
        yield Leaf(path, names, value)
        return
    for step, name, part in parts:
        yield from leaves(part, count_rows, f"{path}/{step}" if path else step, (*names, str(name)))


def numbers_in(value: Any) -> dict[str, float]:
    """The finite numbers of one leaf, each under what it adds to the leaf's path."""
    if isinstance(value, Sampled):
        parts = dict(zip(("", "/low", "/high"), (value.centre, *(value.interval or ())), strict=False))
    elif isinstance(value, WithError):
        parts = dict(zip(("", "/error", "/runs"), value, strict=True))
    else:
        parts = {"": value}
    return {
        ending: part
        for ending, part in parts.items()
        if isinstance(part, int | float) and not isinstance(part, bool) and math.isfinite(part)
    }


def _numbers(numbers: Numbers, count_rows: bool) -> dict[str, float]:
    return {
        leaf.path + ending: number
        for leaf in leaves(numbers, count_rows)
        for ending, number in numbers_in(leaf.value).items()
    }


def named_numbers(numbers: Numbers) -> dict[str, float]:
    """Every finite number under its path, name/reading/row. A sampled one also has path/low and path/high.

    A row that has no name has no path, so text cannot quote a number by its position.
    """
    return _numbers(numbers, count_rows=False)


def counted_numbers(numbers: Numbers) -> dict[str, float]:
    """The same for the record, which counts rows from 1."""
    return _numbers(numbers, count_rows=True)
