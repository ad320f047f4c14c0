"""Figure 3, the exponent against each parameter, and how the reading moves it."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullLocator

from ...algebra.point import PARAMETERS
from ...present.notation import signal_label
from ...present.quantities import PERCENT, Quantity, categories, describe, duration
from ...present.style import (
    BLACK,
    BLUE,
    GREY,
    PAPER,
    READINGS,
    RED,
    blank,
    is_one_column,
    legend_below,
    letter,
    log_axis,
    panels,
)
from ...storage.datasets import settings_of
from .table5 import Printed, printed_rows


def _distributions(panel: Axes, moments: xr.Dataset) -> None:
    x = moments.standardised
    for name, colour, line in zip(moments.signal.values, (BLUE, RED), ("-", "--"), strict=True):
        one = moments.sel(signal=name)
        label = rf"${signal_label(name)}$, $\kappa = {float(one.kurtosis):.1f}$"
        panel.plot(x, one.density.where(one.density > 0), line, color=colour, label=label)
    panel.plot(x, np.exp(-x * x / 2) / np.sqrt(2 * np.pi), ":", color=BLACK, linewidth=0.8, label="Gaussian")
    panel.set(yscale="log", ylim=(1e-5, 10), xlabel="standardised $Q$", ylabel="density")
    panel.set_title(rf"$\rho = {float(moments.rho):g}$")
    describe(panel, "standardised Q", "probability density")
    legend_below(panel, 3)


def _latencies(panel: Axes, branches: xr.Dataset) -> None:
    panel.axhspan(*branches.bounds.values[1:], color=GREY, alpha=0.12, linewidth=0, label="gap between the branches")
    panel.plot(branches.amplitude / 1e4, branches.latency, ".", color=GREY, markersize=1.5, label="events of one run")
    for fit, line in zip(branches.fit.values, ("-", "--"), strict=True):
        one, look = branches.sel(fit=fit), READINGS[fit]
        panel.plot(
            one.bin_amplitude / 1e4, one.bin_latency, linestyle="none", mfc="none", gid=f"{fit} bin means", **look
        )
        panel.plot(one.curve_amplitude / 1e4, one.curve_latency, line, color=look["color"], gid=f"{fit} fit")
        label = f"{fit} fit: $n = {float(one.curve_n):.2f}$ in this run, ${float(one.mean_n):.2f}$ on average"
        panel.plot([], [], line, mfc="none", label=label, **look)
    name = signal_label(settings_of(branches)["precursor"])
    panel.set(xlabel=rf"amplitude $\mathcal{{A}}/10^4$ of $|{name}|$", ylabel=r"latency $\Delta t$")
    describe(panel, "amplitude / 10^4", duration("latency"))
    for which, axis in (("x", panel.xaxis), ("y", panel.yaxis)):
        log_axis(panel, which)
        axis.set(major_locator=LogLocator(subs=(1, 1.5, 2, 3, 4, 6, 8)), minor_locator=NullLocator())
        axis.set_major_formatter("{x:g}")
    legend_below(panel, 2)


def statistics(moments: xr.Dataset, branches: xr.Dataset) -> Figure:
    if is_one_column():
        figure = blank(7)
        axes = figure.subplot_mosaic("a;b;c", height_ratios=(1, 1, 1.4))
    else:
        figure = blank(5.2)
        axes = figure.subplot_mosaic("ab;cc", height_ratios=(1, 1.2))
    _distributions(axes["a"], moments.sel(regime="prechaotic"))
    _distributions(axes["b"], moments.sel(regime="chaotic"))
    _latencies(axes["c"], branches)
    letter(axes.values())
    return figure


def exponents(scaling: xr.Dataset, paper: Printed | None, in_text: dict[str, str] | None) -> Figure:
    figure, axes = panels(1, 3, 2.8, sharey=True)
    for panel, name in zip(axes, PARAMETERS, strict=True):
        line = scaling.sel(parameter=name).isel(point=scaling.on_line.sel(parameter=name).values)
        values = line[name].values
        smooth = np.linspace(values.min(), values.max())
        for fit in scaling.fit.values:
            one, look = line.sel(fit=fit), READINGS[fit]
            label = rf"{fit}, $\{name}^{{{float(one.trend):.2f}}}$"
            panel.errorbar(values, one.n, one.n_sd, linestyle="none", label=label, gid=fit, **look)
            trend = float(one.trend_factor) * smooth ** float(one.trend)
            panel.plot(smooth, trend, color=look["color"], linewidth=0.7, gid=f"{fit}, fitted power law")
        rows = printed_rows(line, paper)
        if paper and rows:
            n, error = (np.array(paper[key], dtype=float)[list(rows.values())] for key in ("n", "n_error"))
            panel.errorbar(values[list(rows)], n, error, elinewidth=0.5, zorder=1, **PAPER)
        if in_text and name in in_text:
            look = PAPER | {"mfc": "none", "markeredgewidth": 0.6, "label": "paper's text"}
            panel.plot(float(in_text[name]), float(in_text["n"]), **look)
        panel.set_xlabel(f"$\\{name}$")
        describe(panel, name, "exponent n")
        legend_below(panel, 2)
    axes[0].set_ylabel("exponent $n$")
    letter(axes)
    return figure


_CHOICES = {
    "threshold": "threshold $k$",
    "cut": "longest latency fitted",
    "bins": "bins",
    "trim": "amplitudes dropped at each end (%)",
    "weighted": "weights",
}
_CHOSEN = {
    "threshold": Quantity("threshold k"),
    "cut": duration("longest latency fitted"),
    "bins": Quantity("number of bins"),
    "trim": Quantity("amplitudes dropped at each end", PERCENT),
    "weighted": categories("weights"),
    "fast_edge": Quantity("percentile of the fast latencies", PERCENT),
}


def _strips(panel: Axes, values: xr.DataArray, choice: str, colour: str, quantity: Quantity) -> None:
    groups = values.transpose(choice, ...).values.reshape(values.sizes[choice], -1)
    for place, group in enumerate(groups):
        panel.plot(place + np.linspace(-0.25, 0.25, len(group)), group, ".", color=colour, markersize=2, gid="readings")
    medians = values.median([dim for dim in values.dims if dim != choice])
    panel.plot(medians, color=BLACK, marker="_", markersize=14, gid="median")
    names = ["none", "standard error"] if choice == "weighted" else [f"{value:g}" for value in values[choice].values]
    panel.set_xticks(range(len(groups)), names)
    levels = None if choice == "weighted" else values[choice].values.tolist()
    describe(panel, _CHOSEN[choice]._replace(levels=levels), quantity)


def sensitivity(sensitivity: xr.Dataset) -> Figure:
    figure, axes = panels(2, 3, 4.4)
    for panel, (choice, label) in zip(axes.flat, _CHOICES.items(), strict=False):
        _strips(panel, sensitivity.n.isel(point=0), choice, BLUE, Quantity("exponent n"))
        panel.set(xlabel=label, ylabel="exponent $n$")
    _strips(axes[1, 2], sensitivity.width, "fast_edge", RED, duration("width of the gap"))
    axes[1, 2].set(xlabel="percentile of the fast latencies", ylabel="width of the gap")
    letter(axes.flat)
    return figure
