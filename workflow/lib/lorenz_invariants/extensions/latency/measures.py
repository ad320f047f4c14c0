"""The numbers that workflow/report/findings/latency.yaml quotes."""

import xarray as xr

from ...stats.quantities import Numbers
from ...stats.spans import span


def measure(latency: xr.Dataset) -> Numbers:
    nearest = latency.local_slope.isel(offset=0) / latency.limit
    measured = latency.n.sel(latencies="measured")
    idealised = latency.n.sel(latencies="logarithmic law")
    return {
        "points": latency.sizes["point"],
        "error": {str(law): span(latency.error.sel(law=law)) for law in latency.law.values},
        "log-wins": int((latency.error.idxmin("law") == "logarithmic law").sum()),
        "nearest-offset": float(latency.offset[0]),
        "slope-over-limit": {str(side): span(nearest.sel(side=side)) for side in latency.side.values},
        "fitted-slope": span(latency.log_slope / latency.limit.sel(side="slow")),
        "n-shortfall": span(100 * (1 - idealised / measured)),
        "n-correlation": float(xr.corr(measured, idealised, "point").min()),
    }
