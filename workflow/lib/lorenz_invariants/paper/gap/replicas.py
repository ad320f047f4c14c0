"""What independent repeats of the sweep over the grid might give. Every range that we quote for it comes from here."""

from typing import Any

import numpy as np
import xarray as xr

from ...dynamics.seeds import generator
from ...stats.quantities import Value, by_reading

REPLICAS = 399


def with_replicas(of_runs: xr.DataArray, seed: int) -> xr.DataArray:
    """The mean over each point's runs, along a dimension `replica`: first as measured, then as repeats might give it.

    A repeat draws whole runs, whose events need not be independent. Such draws have (runs − 1)/runs of the true
    variance, and two independent sweeps differ with twice the variance of one, hence the factor.
    """
    points, runs = of_runs.sizes["point"], of_runs.sizes["realization"]
    drawn = generator(seed, "gap readings").multinomial(runs, [1 / runs] * runs, size=(REPLICAS, points))
    weights = xr.DataArray(
        np.concatenate([np.zeros((1, points, runs)), drawn]), dims=("replica", "point", "realization")
    )
    mean = of_runs.mean("realization")
    departures = xr.dot(weights, (of_runs - mean).fillna(0), dim="realization", optimize=True) / runs
    return (mean + np.sqrt(2 * runs / max(runs - 1, 1)) * departures).transpose("replica", ...)


def stored_replicas(gap: xr.Dataset, name: str) -> xr.DataArray:
    """The same for a variable of the named sweep, which stores its own replicas."""
    return xr.concat([gap[name], gap[f"replica_{name}"]], "replica")


def as_measured(statistic: Any) -> Any:
    return statistic.isel(replica=0)


def repeats(statistic: Any) -> Any:
    return statistic.isel(replica=slice(1, None))


def sampled(statistic: xr.DataArray) -> dict[str, Value]:
    """Under each reading, as measured and with the range of its repeats."""
    return by_reading(repeats(statistic), centre=as_measured(statistic))
