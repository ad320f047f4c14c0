"""Made-up results, small enough that what a claim's function should give is plain by eye."""

import numpy as np
import xarray as xr


def array(values, **axes):
    """Each axis is given its labels, or None for none. The last axis runs fastest."""
    labels = {name: list(own) for name, own in axes.items() if own is not None}
    return xr.DataArray(np.array(values), dims=list(axes), coords=labels)


def stacked(dim, parts):
    """Arrays or datasets side by side, each under its label."""
    return xr.concat(list(parts.values()), dim, data_vars="all").assign_coords({dim: list(parts)})


def centres(readings):
    """Our value under each reading, without the samples round it."""
    return {name: value.centre for name, value in readings.items()}
