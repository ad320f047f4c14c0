"""The numbers that workflow/report/findings/itinerary.yaml quotes."""

from collections.abc import Mapping
from typing import Any

import xarray as xr

from ...stats.quantities import Numbers
from ...storage.datasets import settings_of


def measure(itinerary: xr.Dataset, published: Mapping[str, Any]) -> Numbers:
    noisiest = itinerary.isel(epsilon=-1)
    return {
        "lyapunov": float(itinerary.lyapunov),
        "lyapunov-error": float(itinerary.lyapunov_error),
        "lyapunov-time": float(1 / itinerary.lyapunov),
        "published-lyapunov": float(published["lyapunov_exponent"]),
        "most-outlasted": float(100 * itinerary.outlasted.max() / settings_of(itinerary)["itinerary"]["paths"]),
        "slope": float(itinerary.slope),
        "offset": float(itinerary.offset),
        "largest-noise": float(noisiest.epsilon),
        "shortest-life": float(noisiest.survival.sel(percentile=50)),
    }
