"""The two laws' errors, the slopes at the cusp, and the exponent that a logarithm imitates."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ...present.quantities import describe, duration
from ...present.style import BLACK, BLUE, GREY, READINGS, RED, legend_below, letter, panels


def latency(latency: xr.Dataset) -> Figure:
    figure, (errors, slopes, exponents) = panels(1, 3, 2.9)
    for law, colour, marker in zip(latency.law.values, (GREY, BLUE, RED), "^os", strict=True):
        errors.plot(np.arange(latency.sizes["point"]) + 1, latency.error.sel(law=law), marker, color=colour, label=law)
    errors.set(xlabel="point of the sweep", ylabel="held-out error", ylim=(0, 1.1 * float(latency.error.max())))
    errors.xaxis.get_major_locator().set_params(integer=True)
    describe(errors, "point of the sweep", duration("held-out error"))
    legend_below(errors)
    relative = latency.local_slope / latency.limit.sel(side="slow")
    near = latency.offset < 0.02  # farther out, the slow side takes more than one further loop
    for side, colour in (("slow", RED), ("fast", BLUE)):
        lines = slopes.plot(latency.offset[near], relative.sel(side=side).T[near], color=colour, linewidth=0.4)
        lines[0].set_label(f"{side} events")
        for point, line in enumerate(lines, 1):
            line.set_gid(f"{side} events at point {point}")
    fast = latency.limit[:, 0] / latency.limit[:, 1]
    for name, limit in (("slow limit", 1), ("least fast limit", fast.min()), ("greatest fast limit", fast.max())):
        slopes.axhline(limit, color=BLACK, linestyle=":", linewidth=0.7, gid=name)
    slopes.set(xscale="log", xlabel="distance from the cusp", ylabel=r"slope $\times\,\lambda_u$", ylim=(0, 1.25))
    describe(slopes, "distance from the cusp", "local slope times lambda_u")
    legend_below(slopes)
    for fit in latency.fit.values:
        exponents.plot(
            *latency.n.sel(fit=fit).T.values, linestyle="none", mfc="none", label=f"{fit} fit", **READINGS[fit]
        )
    exponents.axline((2, 2), slope=1, color=BLACK, linewidth=0.6, gid="equality")
    exponents.set(xlabel="measured $n$", ylabel="$n$ of the logarithmic law")
    describe(exponents, "measured exponent", "exponent of the logarithmic law")
    legend_below(exponents)
    letter([errors, slopes, exponents])
    return figure
