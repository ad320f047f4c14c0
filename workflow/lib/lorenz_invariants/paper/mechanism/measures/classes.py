"""A statement about a class is judged by the share of its members, or of pairs from two classes, that bear it out."""

from typing import NamedTuple

import xarray as xr

from ....stats.measurement import prepares
from ....stats.quantities import percent
from ..cases import CONTROL, MEASURED


@prepares("eighteen")
def invariants_with_their_classes(classes: xr.Dataset) -> xr.Dataset:
    return classes.set_coords("group")


class Pairs(NamedTuple):
    """Classes I and III on different axes, so that to compare them is to compare all 36 pairs."""

    first: xr.DataArray
    third: xr.DataArray


def members(values: xr.DataArray, group: str) -> xr.DataArray:
    return values.isel(invariant=values.group.values == group)


def pairs(values: xr.DataArray) -> Pairs:
    first, third = (members(values, group).drop_vars(["group", "invariant"]) for group in ("I", "III"))
    return Pairs(first.rename(invariant="rival"), third)


def share_of_members(margin: xr.DataArray, group: str) -> xr.DataArray:
    """The percentage of a class whose margin is positive."""
    return percent(members(margin, group), ["invariant"])


def share_of_pairs(margin: xr.DataArray) -> xr.DataArray:
    return percent(margin, ["invariant", "rival"])


def each_of(name: str, values: tuple[float, ...]) -> xr.DataArray:
    """A choice of ours as a dimension, so that every value is tried."""
    return xr.DataArray(list(values), coords={name: list(values)})


def measured(values: xr.DataArray) -> xr.DataArray:
    return values.sel(case=MEASURED, drop=True)


def made_up(values: xr.DataArray) -> xr.DataArray:
    return values.sel(case=CONTROL, drop=True)
