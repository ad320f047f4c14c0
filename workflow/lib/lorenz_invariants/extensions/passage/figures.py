"""The gap's width, the approaches to the origin, and the tail inside the gap."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ...present.quantities import PERCENT, Quantity, describe, duration
from ...present.style import BLACK, BLUE, READINGS, RED, legend_below, letter, panels


def passage(passage: xr.Dataset) -> Figure:
    figure, (widths, approach, tail) = panels(1, 3, 2.9)
    for reading in passage.reading.values:
        width = passage.width.sel(reading=reading)
        widths.plot(
            passage.focus_period, width, linestyle="none", mfc="none", label=f"{reading} edges", **READINGS[reading]
        )
    widths.axline((0.6, 0.6), slope=1, color=BLACK, linewidth=0.6, gid="equality")
    widths.set(xlabel="period about a focus", ylabel="width of the gap")
    describe(widths, duration("period about a focus"), duration("width of the gap"))
    legend_below(widths)
    for speed, colour, line in (("fast", BLUE, "-"), ("slow", RED, "--")):
        counts = passage.approach.sel(speed=speed)
        approach.step(passage.distance, 100 * counts / counts.sum(), line, where="mid", color=colour, label=speed)
    approach.set(xlabel="nearest approach to the origin", ylabel="events (%)")
    describe(approach, "nearest approach to the origin", Quantity("events", PERCENT))
    legend_below(approach)
    tail.plot(passage.latency, passage.survival.where(passage.survival > 0), color=BLUE, label="measured")
    beyond = passage.latency[passage.latency >= passage.gap_start]
    first = float(passage.survival.sel(latency=beyond[0]))
    names = (r"$\lambda_u$", "launched runs", r"$\lambda_u - \lambda_s$")
    limits = float(passage.survival.where(passage.survival > 0).min()) / 3, 1
    for rate, name, line in zip(passage.predicted_rate.values, names, (":", "--", "-."), strict=True):
        tail.plot(beyond, first * np.exp(-rate * (beyond - beyond[0])), line, color=BLACK, linewidth=0.7, label=name)
    tail.set(yscale="log", xlabel=r"latency $\Delta t$", ylabel="share of events that are later", ylim=limits)
    describe(tail, duration("latency"), "share of events that are later")
    legend_below(tail, 2)
    letter([widths, approach, tail])
    return figure
