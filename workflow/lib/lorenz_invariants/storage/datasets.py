"""Analysis results, as xarray datasets."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from .files import PathLike, atomic, read_json
from .netcdf import open_checked, provenance

TIME = "Lorenz time units"


def described(dims: str | Sequence[str], data: Any, long_name: str, units: str = "1") -> xr.Variable:
    """A variable with the attributes that `save` insists on. `dims` may be one string: "point fit"."""
    names = dims.split() if isinstance(dims, str) else dims
    return xr.Variable(names, np.asarray(data), {"long_name": long_name, "units": units})


def save(dataset: xr.Dataset, path: PathLike, settings: Mapping[str, Any]) -> None:
    if bare := [name for name, v in dataset.variables.items() if not {"long_name", "units"} <= set(v.attrs)]:
        raise ValueError(f"{path}: no long_name or units on {bare}")
    with atomic(path) as partial:
        dataset.drop_encoding().assign_attrs(provenance(settings)).to_netcdf(partial, engine="netcdf4")


def load(path: PathLike) -> xr.Dataset:
    with open_checked(path) as file:
        dataset = xr.open_dataset(xr.backends.NetCDF4DataStore(file), decode_times=False, decode_timedelta=False)
        return dataset.load().copy()


def settings_of(dataset: xr.Dataset) -> dict[str, Any]:
    return json.loads(dataset.attrs["settings"])


def load_any(path: PathLike) -> Any:
    return load(path) if str(path).endswith(".nc") else read_json(path)
