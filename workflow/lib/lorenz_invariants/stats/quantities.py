"""What a measured value can be, and how to make one from a stored array."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING, Any, TypeAlias, Union

import numpy as np
import xarray as xr

from .errors import WithError

if TYPE_CHECKING:
    import sympy as sp

FEWEST_SAMPLES = 199

_SAMPLE_DIMS = {"realization", "replica", "resample", "member", "reset"}
_READING_DIMS = {"fit", "reading", "events"}


@dataclass(frozen=True)
class Sampled:
    """Our value, and what repeats of the paper's own experiment give."""

    centre: float
    samples: np.ndarray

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


def _nested(values: np.ndarray, centre: np.ndarray | None, axes: Sequence[xr.DataArray]) -> Any:
    if axes:
        axis, *inner = axes
        parts = [_nested(part, None if centre is None else centre[i], inner) for i, part in enumerate(values)]
        if axis.name not in axis.coords:
            return parts
        named = dict(zip(map(str, axis.values), parts, strict=True))
        return named if axis.name in _READING_DIMS else Rows(named)
    if not values.ndim:
        return values.item()
    samples = values[np.isfinite(values)].astype(float)
    mean = samples.mean() if len(samples) else np.nan
    return Sampled(float(mean if centre is None else centre), samples)


def _unpacked(values: xr.DataArray, centre: xr.DataArray | None, reading_dims: int) -> Any:
    readings = [dim for dim in values.dims if dim in _READING_DIMS]
    if len(readings) != reading_dims:
        raise ValueError(f"expected {reading_dims} of the dimensions {sorted(_READING_DIMS)}, but found {values.dims}")
    rows = [dim for dim in values.dims if dim not in _READING_DIMS | _SAMPLE_DIMS]
    order = [*readings, *rows]
    centres = None if centre is None else centre.transpose(*order).values
    return _nested(values.transpose(*order, ...).values, centres, [values[dim] for dim in order])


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


def _parts(value: Any, count_rows: bool) -> Iterable[tuple[Any, Any]] | None:
    if isinstance(value, dict):
        return value.items()
    if isinstance(value, list):
        return enumerate(value, start=1) if count_rows else zip(getattr(value, "names", ()), value, strict=False)
    return value._asdict().items() if hasattr(value, "_asdict") and not isinstance(value, WithError) else None


def _numbers(path: str, value: Any, count_rows: bool) -> Iterator[tuple[str, float]]:
    if (parts := _parts(value, count_rows)) is not None:
        for key, part in parts:
            yield from _numbers(f"{path}/{key}" if path else key, part, count_rows)
    elif isinstance(value, Sampled):
        yield from _numbers(path, value.centre, count_rows)
        yield from zip((f"{path}/low", f"{path}/high"), value.interval or (), strict=False)
    elif isinstance(value, WithError):
        for suffix, part in zip(("", "/error", "/runs"), value, strict=True):
            yield from _numbers(path + suffix, part, count_rows)
    elif isinstance(value, int | float) and not isinstance(value, bool) and np.isfinite(value):
        yield path, value


def named_numbers(numbers: Numbers) -> dict[str, float]:
    """Every finite number under its path, name/reading/row. A sampled one also has path/low and path/high.

    A row that has no name has no path, so text cannot quote a number by its position.
    """
    return dict(_numbers("", numbers, count_rows=False))


def counted_numbers(numbers: Numbers) -> dict[str, float]:
    """The same for the macros of numbers.tex, which count rows from 1."""
    return dict(_numbers("", numbers, count_rows=True))
