"""The latencies, and the width of their gap, as the saddle index crosses 1."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.scale import FuncTransform
from matplotlib.transforms import IdentityTransform, blended_transform_factory

from ...present.quantities import GUIDE, describe, duration
from ...present.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY, is_one_column, letter, panels
from .criterion import NEIGHBOURHOODS, RADII, VANISHED_BELOW

_SHOWN_RADII = (NEIGHBOURHOODS[-1], RADII[-1])  # in smaller balls the histograms can hardly be told from Lorenz's
_RADIUS_COLOURS = (SKY, GREEN, PURPLE, BLACK, ORANGE)
_RADIUS_MARKERS = "v^Dos"
_PRINTED_GAP = (0.45, 0.80)  # Sec. VII F
_DECADES = 3.5  # of a histogram's height
_TICKS = (0.25, 0.5, 1, 2, 4, 8, 16)


def _histogram(panel: Axes, row: int, counts: xr.DataArray, colour: str, name: str) -> None:
    """Logarithmic, so that a single event shows, and between the heights `row` and `row` + 1."""
    middles = counts.latency.values
    half_bin = (middles[1] - middles[0]) / 2
    edges = np.append(middles - half_bin, middles[-1] + half_bin).clip(min=0)  # round-off can put the first below 0
    # The counts are scaled only as they are drawn, so that the figure's CSV file holds the counts themselves.
    to_height = FuncTransform(
        forward=lambda events: row + np.log10(1 + np.asarray(events)) / _DECADES,
        inverse=lambda height: 10 ** ((np.asarray(height) - row) * _DECADES) - 1,
    )
    in_row = blended_transform_factory(IdentityTransform(), to_height) + panel.transData
    panel.stairs(counts.values, edges, transform=in_row, fill=True, color=colour, linewidth=0, gid=name)
    panel.axhline(row, color=colour, linewidth=0.3, gid=GUIDE)


def _latencies(panel: Axes, flows: xr.Dataset) -> None:
    """One histogram for each ν, with that of Lorenz's flow on top."""
    panel.axvspan(*_PRINTED_GAP, color=GREY, alpha=0.18, linewidth=0, gid="the printed gap")
    for row, index in enumerate(flows["index"].values):
        flow = flows.sel(index=index)
        if flow.admitted:
            _histogram(panel, row, flow.counts, RED if index < 1 else BLUE, f"nu = {index:g}")
        else:
            panel.text(1.3, row + 0.3, "not admitted", ha="center", color=GREY, fontsize="small")
    _histogram(panel, flows.sizes["index"], flows.lorenz_counts, BLACK, "Lorenz's flow")
    names = [*(f"{index:g}" for index in flows["index"].values), f"{float(flows.lorenz_nu):.2f}"]
    panel.set_yticks(np.arange(len(names)) + 0.3, names)
    panel.tick_params(axis="y", length=0)
    panel.set(xlim=(0, 2), ylim=(0, len(names)))
    describe(panel, duration("latency"), "events")


def _widths(panel: Axes, flows: xr.Dataset) -> None:
    """The least width under any reading, which is the kindest to the prediction."""
    readings = ["signal", "events", "emptiness"]
    narrowest, lorenz = flows.width.min(readings), float(flows.lorenz_width.min())
    for radius, colour, marker in zip(RADII, _RADIUS_COLOURS, _RADIUS_MARKERS, strict=True):
        index = np.append(flows.nu.sel(radius=radius), flows.lorenz_nu)
        width = np.append(narrowest.sel(radius=radius), lorenz)
        order = np.argsort(index)
        style = {"color": colour, "marker": marker, "markersize": 2.8, "linewidth": 0.8}
        panel.plot(index[order], width[order], label=f"$R = {radius:g}$", **style)  # type: ignore[arg-type]
    control = flows.control_width.sel(role="modified").max([*readings, "radius"])
    panel.plot(control["index"], control, "x", color=GREY, label="control")
    panel.axhline(max(VANISHED_BELOW), color=BLACK, linestyle="--", linewidth=0.6, gid="vanished below this")
    panel.axvline(1, color=BLACK, linestyle=":", linewidth=0.6, gid="nu = 1")
    panel.set(xscale="log", xlim=(0.2, 18), ylim=(0, 1.15), ylabel="least width of the gap")
    panel.set_xticks(_TICKS, [f"{tick:g}" for tick in _TICKS])
    panel.minorticks_off()
    describe(panel, "saddle index nu", duration("least width of the gap"))


def saddle_index(study: xr.Dataset) -> Figure:
    figure, axes = panels(study.sizes["family"], len(_SHOWN_RADII) + 1, 6.2, abreast=3, sharex="col")
    for (*histograms, widths), family in zip(axes, study.family.values, strict=True):
        flows = study.sel(family=family)
        for panel, radius in zip(histograms, _SHOWN_RADII, strict=True):
            _latencies(panel, flows.sel(radius=radius, role="modified"))
            panel.set_title(f"{family}, $R = {radius:g}$")
        histograms[0].set_ylabel(r"saddle index $\nu$")
        _widths(widths, flows)
        widths.set_title(family)
    for panel in axes[-1, :-1]:
        panel.set_xlabel(r"latency $\Delta t$")
    axes[-1, -1].set_xlabel(r"saddle index $\nu$")
    if is_one_column():
        figure.legend(*axes[0, -1].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    else:
        axes[0, -1].legend(
            ncols=2, loc="upper right", columnspacing=0.8, handlelength=1.4, handletextpad=0.4, borderaxespad=0
        )
    letter(axes.flat)
    return figure
