"""The guess at the width 0.68, beside its control. That at the ratio 836 is drawn in paper/noise."""

import xarray as xr
from matplotlib.figure import Figure

from ...present.quantities import describe, duration
from ...present.style import BLACK, BLUE, GREEN, PAGE, RED, legend_below, panels
from .window import GUESS, MOVED


def reconstructions(windows: xr.Dataset, gap: xr.Dataset, paper: str | None) -> Figure:
    figure, panel = panels(1, 1, 2.9, width=0.7 * PAGE)
    width = windows.edges.sel(side="upper") - windows.edges.sel(side="lower")
    for window, role, colour, marker in ((GUESS, "our guess", RED, "s"), (MOVED, "control", GREEN, "^")):
        label = f"{role}: window {window.start:g} to {window.end:.1f}"
        panel.plot(gap.loop_period, width.sel(reading=str(window)), marker, color=colour, markersize=2.6, label=label)
    panel.plot(gap.loop_period, gap.width.sel(reading="plain"), "o", color=BLUE, markersize=2.6, label="no window")
    if paper:
        panel.axhline(float(paper), color=BLACK, linestyle=":", label="paper")
    panel.set(xlabel="mean loop period at each point of the grid", ylabel="width of the gap")
    describe(panel, duration("mean loop period"), duration("width of the gap"))
    legend_below(panel, 2)
    return figure
