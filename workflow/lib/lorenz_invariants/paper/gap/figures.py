"""The latency gap over the grid."""

import numpy as np
import xarray as xr
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure

from ...present.quantities import describe, duration
from ...present.style import BLACK, READINGS, letter, panels


def gap(gap: xr.Dataset, paper: str | None) -> Figure:
    figure, (left, right) = panels(1, 2, 3.1, width_ratios=(1.3, 1))
    ordered = gap.sortby("loop_period")
    ranks = np.arange(1, gap.sizes["point"] + 1)
    counts = ordered.histogram.T.where(ordered.histogram.T > 0)
    norm = LogNorm(1, max(10, int(gap.histogram.max())))
    extent = (0.5, len(ranks) + 0.5, 0, float(gap.latency[0] + gap.latency[-1]))
    image = left.imshow(counts, "Greys", norm, aspect="auto", origin="lower", extent=extent, interpolation="nearest")
    image.set_gid("histogram of the latencies")
    figure.colorbar(image, ax=left, label="events in a bin", pad=0.01)
    for reading in gap.reading.values:
        one, look = ordered.sel(reading=reading), READINGS[reading]
        for side, edge in (("lower", one.lower_edge), ("upper", one.upper_edge)):
            left.plot(ranks, edge, linestyle="none", markersize=1.8, gid=f"{reading} {side} edge", **look)
        model = one.sel(model="loop")
        label = f"{reading} edges, $R^2 = {float(model.model_r2):.2f}$"
        right.errorbar(one.loop_period, one.width, one.width_sd, linestyle="none", mfc="none", label=label, **look)
        fitted = model.model_constant + model.model_a * one.loop_period
        right.plot(one.loop_period, fitted, color=look["color"], lw=0.7, gid=f"{reading} edges, fitted line")
    if paper:
        right.axhline(float(paper), color=BLACK, linestyle=":", label="paper")
    left.set(xlabel="grid point, by loop period", ylabel=r"latency $\Delta t$", ylim=(0, 2))
    right.set(xlabel="mean loop period $T$", ylabel="width of the gap")
    describe(left, "rank of the grid point by loop period", duration("latency"), colour="events in a bin")
    describe(right, duration("mean loop period"), duration("width of the gap"))
    figure.legend(loc="outside upper center", ncols=3)
    letter([left, right])
    return figure
