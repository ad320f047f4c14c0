"""The report's first picture: the attractor coloured by the signal, with its spikes and the switches that follow."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.figure import Figure

from ...present.notation import signal_label
from ...present.quantities import describe, duration
from ...present.style import BLACK, BLUE, GREY, ORANGE, RED, SKY, is_one_column, panels

_HEAT = LinearSegmentedColormap.from_list(
    "heat", [(0, "#9DB9CC"), (0.1, SKY), (0.3, ORANGE), (0.55, RED), (1, "#6E1400")]
)
_SPIKE: dict[str, Any] = {"marker": "o", "linestyle": "none", "color": BLACK, "mfc": "white", "mew": 0.8, "ms": 4}
_SWITCH: dict[str, Any] = {"marker": "D", "linestyle": "none", "color": BLUE, "ms": 3.2}


def _at(times: Any, series: xr.DataArray) -> np.ndarray:
    return np.interp(times, series.time, series)


def _coloured(panel: Axes, across: xr.DataArray, up: xr.DataArray, size: xr.DataArray, width: float) -> LineCollection:
    points = np.column_stack([across, up])
    starts = range(0, len(points) - 2, 2)
    line = LineCollection([points[i : i + 3] for i in starts], cmap=_HEAT, norm=Normalize(0), linewidths=width)
    line.set(array=size.values[1:-1:2], capstyle="round", gid="the run")
    panel.add_collection(line)
    panel.autoscale_view()
    return line


def _follow_one_spike(panel: Axes, excerpt: xr.Dataset) -> None:
    """From the tallest spike to the next switch, if the stretch has both."""
    spikes = excerpt.spikes[excerpt.spikes < excerpt.crossings.values.max(initial=-np.inf)]
    if not spikes.size:
        return
    start = float(spikes[_at(spikes, abs(excerpt.signal)).argmax()])
    end = float(excerpt.crossings[excerpt.crossings > start][0])
    times = np.linspace(start, end, 100)
    x, z = _at(times, excerpt.x), _at(times, excerpt.z)
    panel.plot(x, z, color=BLACK, linewidth=1.5, gid="from the tallest spike to the next switch")
    head = {"arrowstyle": "-|>", "color": BLACK, "mutation_scale": 13}
    panel.annotate("", (x[42], z[42]), (x[38], z[38]), arrowprops=head)
    pointer = {"arrowstyle": "-", "color": GREY, "linewidth": 0.6}
    side = 0.5 + (0.32 if is_one_column() else 0.39) * np.sign(x[0])
    notes = (
        ("1. the signal\nspikes", 0, (side, 0.02 if is_one_column() else 0.06)),
        (f"2. the lobe switches,\n{end - start:.2f} later", -1, (0.5, 0.87)),
    )
    for text, i, place in notes:
        panel.annotate(text, (x[i], z[i]), place, textcoords="axes fraction", ha="center", arrowprops=pointer)


def attractor(excerpt: xr.Dataset) -> Figure:
    figure, (space, series) = panels(2, 1, 4.4, 4.6, height_ratios=(3.3, 1))
    size = abs(excerpt.signal) / 1e4
    name = f"$|{signal_label(excerpt.signal.long_name)}|/10^4$"
    spikes, switches = excerpt.spikes.values, excerpt.crossings.values

    line = _coloured(space, excerpt.x, excerpt.z, size, 1.0)
    _follow_one_spike(space, excerpt)
    space.plot(_at(spikes, excerpt.x), _at(spikes, excerpt.z), label="spike", **_SPIKE)
    space.plot(0 * switches, _at(switches, excerpt.z), label="lobe switch, $x = 0$", **_SWITCH)
    space.set(xlabel="$x$", ylabel="$z$")
    space.margins(x=0.1, y=0.17 if is_one_column() else None)  # room for the notes
    figure.colorbar(line, ax=space, label=f"the signal {name}", aspect=30, pad=0.01).ax.set_frame_on(False)

    _coloured(series, excerpt.time, size, size, 0.8)
    series.axhline(excerpt.threshold / 1e4, color=BLACK, linestyle="--", linewidth=0.6, label="threshold")
    series.plot(spikes, _at(spikes, size), clip_on=False, gid="spike", **_SPIKE)
    series.plot(switches, 0 * switches, clip_on=False, zorder=3, gid="lobe switch, x = 0", **_SWITCH)
    series.set(xlabel="time", ylabel=name, xlim=excerpt.time.values[[0, -1]], ylim=(0, None))
    series.locator_params(axis="x", nbins=5)
    signal = f"magnitude of {excerpt.signal.long_name} / 10^4"
    describe(space, "x", "z", colour=f"colour: {signal}")
    describe(series, duration("time"), signal, colour=f"colour: {signal}")
    figure.legend(loc="outside lower center", ncols=3, fontsize="medium")
    return figure
