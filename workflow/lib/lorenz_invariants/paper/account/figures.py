"""Our account in one picture: the held-out loops at the central point."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...present.quantities import describe, duration
from ...present.style import BLACK, BLUE, GREY, RED, letter, log_axis, panels

_KINDS = {"switches": BLUE, "switches one loop later": RED, "switches later still": GREY}
_SIZE, _LATENCY = "size of the loop, max $z$", r"latency $\Delta t$"
_LIMITS = {"fast": r"slope $1/(\lambda_u - \lambda_s)$", "slow": r"slope $1/\lambda_u$"}
_BIN = 0.02  # of latency
_LIFT = 0.1  # of a predicted line above the loops, so that it hides none


def _kinds(loops: xr.Dataset) -> list[xr.Dataset]:
    kind = np.minimum(loops.loop_band.values, len(_KINDS) - 1)
    return [loops.isel(loop=kind == index) for index in range(len(_KINDS))]


def _dots(panel: Axes, x: xr.DataArray, y: xr.DataArray, kind: str) -> None:
    panel.plot(x, y, ".", color=_KINDS[kind], markersize=2.2, markeredgewidth=0, rasterized=True, gid=kind)


def _near_cusp(panel: Axes, loops: xr.Dataset) -> None:
    """Each dashed line has a slope of the origin's, and is drawn beside the loops of the nearest decade."""
    nearest, next_decade = loops.decade.values[:2]
    for side, one, kind in zip(loops.side.values, _kinds(loops), _KINDS, strict=False):
        offset = abs(one.loop_size / loops.cusp - 1)
        _dots(panel, offset, one.loop_latency, kind)
        anchor = one.loop_latency.where((offset > nearest) & (offset < next_decade))
        slope = float(loops.limit.sel(side=side))
        ends = np.array([nearest / 3, 30 * next_decade])
        line = float((anchor + slope * np.log(offset)).mean()) + _LIFT - slope * np.log(ends)
        panel.plot(ends, line, "--", color=BLACK, linewidth=0.7, gid=f"predicted {_LIMITS[side]}, shifted")
        panel.annotate(_LIMITS[side], (np.sqrt(ends.prod()), line.mean()), (3, 3), textcoords="offset points")
    log_axis(panel, "x")
    panel.set(xlabel="relative distance in size from the cusp", ylabel=_LATENCY, xlim=(nearest / 4, 0.3), ylim=(0, 2))
    describe(panel, "relative distance in size from the cusp", duration("latency"))


def account(account: xr.Dataset) -> Figure:
    loops = account.isel(point=int(account.centre))
    figure, axes = panels(2, 2, 4.7)
    spikes, latencies, near_cusp, counts = axes.flat
    longest = np.nan_to_num(float(loops.median_latency.max() + 0.8 * loops.focus_period), nan=1)
    bins = np.arange(0, longest, _BIN)
    for one, (kind, colour) in zip(_kinds(loops), _KINDS.items(), strict=True):
        _dots(spikes, one.loop_size, one.loop_amplitude / 1e5, kind)
        _dots(latencies, one.loop_size, one.loop_latency, kind)
        counts.stairs(np.histogram(one.loop_latency, bins)[0], bins, color=colour, fill=True, alpha=0.85, gid=kind)
    for panel in (spikes, latencies):
        cusp = panel.axvline(float(loops.cusp), color=BLACK, linestyle=":", linewidth=0.7, label="the cusp")
    spikes.set(xlabel=_SIZE, ylabel=r"spike $A/10^5$", ylim=(0, None))
    latencies.set(xlabel=_SIZE, ylabel=_LATENCY, ylim=(0, longest))
    _near_cusp(near_cusp, loops)
    log_axis(counts)
    counts.set(xlabel=_LATENCY, ylabel="loops", xlim=(0, longest))
    describe(spikes, "size of the loop", "height of the spike / 10^5")
    describe(latencies, "size of the loop", duration("latency"))
    describe(counts, duration("latency"), "number of loops")
    keys = [Line2D([], [], color=colour, marker="o", linestyle="none", label=name) for name, colour in _KINDS.items()]
    figure.legend(handles=[*keys, cusp], loc="outside upper center", ncols=4)
    for panel in (near_cusp, counts):
        panel.minorticks_off()
    letter(axes.flat)
    return figure
