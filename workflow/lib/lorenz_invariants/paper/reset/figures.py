"""The reset protocol, without noise and with it."""

import xarray as xr
from matplotlib.figure import Figure

from ...present.notation import signal_label
from ...present.quantities import describe, duration
from ...present.style import BLACK, TRIAD_COLOURS, TRIAD_MARKERS, letter, log_axis, panels


def reset(reset: xr.Dataset) -> Figure:
    figure, (cycles, drift) = panels(1, 2, 2.6)
    for name, colour, marker in zip(reset.invariant.values, TRIAD_COLOURS, TRIAD_MARKERS, strict=True):
        one, label = reset.sel(invariant=name), f"${signal_label(name)}$"
        cycles.plot(one.change_of_P, one.cycle_integral, marker, color=colour, mfc="none", mew=0.5, label=label)
        for variance, line, protocol in zip(one.variance, ("-", "--"), ("without", "with"), strict=True):
            drift.plot(
                one.time, variance, line, color=colour, marker=marker, markevery=40, gid=f"{name} {protocol} the reset"
            )
    cycles.axline((0, 0), slope=-1, color=BLACK, linewidth=0.6, label=r"$\Delta v = -\Delta P$")
    cycles.set(xlabel=r"change $\Delta P$ over a cycle", ylabel=r"cycle integral $\Delta v$")
    for line, label in (("-", "without the reset"), ("--", "with it")):
        drift.plot([], [], line, color=BLACK, label=label)
    figure.legend(loc="outside upper center", ncols=6)
    drift.set(xlabel="$t$", ylabel="variance of the drift")
    describe(cycles, "change of P over a cycle", "integral of Q over the cycle")
    describe(drift, duration("time"), "variance of the drift")
    log_axis(drift)
    letter([cycles, drift])
    return figure
