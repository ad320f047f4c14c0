"""The exponent and the gap's width under other readings."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .style import BLACK, BLUE, RED, letter, panels

_CHOICES = {
    "threshold": "threshold $k$",
    "cut": "longest latency fitted",
    "bins": "bins",
    "trim": "amplitudes dropped at each end (%)",
    "weighted": "weights",
}


def _strips(panel: Axes, values: xr.DataArray, choice: str, colour: str) -> None:
    groups = values.transpose(choice, ...).values.reshape(values.sizes[choice], -1)
    for place, group in enumerate(groups):
        panel.plot(place + np.linspace(-0.25, 0.25, len(group)), group, ".", color=colour, markersize=2)
    panel.plot(values.median([dim for dim in values.dims if dim != choice]), color=BLACK, marker="_", markersize=14)
    names = ["none", "standard error"] if choice == "weighted" else [f"{value:g}" for value in values[choice].values]
    panel.set_xticks(range(len(groups)), names)


def sensitivity(sensitivity: xr.Dataset) -> Figure:
    figure, axes = panels(2, 3, 4.4)
    for panel, (choice, label) in zip(axes.flat, _CHOICES.items(), strict=False):
        _strips(panel, sensitivity.n.isel(point=0), choice, BLUE)
        panel.set(xlabel=label, ylabel="exponent $n$")
    _strips(axes[1, 2], sensitivity.width, "fast_edge", RED)
    axes[1, 2].set(xlabel="percentile of the fast latencies", ylabel="width of the gap")
    letter(axes.flat)
    return figure
