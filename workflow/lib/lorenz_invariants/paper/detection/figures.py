"""Figure 2, the first picture, and the detector's scores."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ...present.notation import signal_label
from ...present.quantities import PERCENT, Quantity, describe, duration
from ...present.style import BLACK, BLUE, GREEN, GREY, PAPER, RED, legend_below, letter, panels
from .picture import attractor

__all__ = ["attractor", "detection", "symbolic"]


def symbolic(excerpt: xr.Dataset) -> Figure:
    figure, (top, bottom) = panels(2, 1, 2.9, sharex=True, height_ratios=(1, 3))
    top.plot(excerpt.time, np.sign(excerpt.x), color=BLUE, gid="itinerary")
    top.set_yticks([-1, 1], ["L", "R"])
    top.set(ylim=(-1.4, 1.4), ylabel=r"$\mathrm{sign}\,x$")
    bottom.plot(excerpt.time, abs(excerpt.signal) / 1e4, color=RED, linewidth=0.7, gid="signal")
    label = rf"threshold $\mu + {float(excerpt.k):g}\,\sigma$"
    bottom.axhline(excerpt.threshold / 1e4, color=BLACK, linestyle="--", linewidth=0.8, label=label)
    for panel in (top, bottom):
        for time in excerpt.crossings.values:
            panel.axvline(time, color=GREY, linestyle=":", linewidth=0.7, zorder=0, gid="zero of x")
    name = signal_label(excerpt.signal.long_name)
    bottom.set(xlabel="$t$", ylabel=f"$|{name}|/10^4$", xlim=excerpt.time.values[[0, -1]], ylim=(0, None))
    describe(top, duration("time"), "sign of x")
    describe(bottom, duration("time"), f"magnitude of {excerpt.signal.long_name} / 10^4")
    bottom.legend(loc="lower right", bbox_to_anchor=(1, 0.97), borderaxespad=0)
    return figure


def detection(detection: xr.Dataset, paper: dict[str, list[str]] | None) -> Figure:
    figure, (caught, false, roc) = panels(1, 3, 2.8)
    for panel, score in ((caught, "sensitivity"), (false, "false_positives")):
        for name, colour, line in zip(detection.signal.values, (RED, BLUE), ("-", "--"), strict=True):
            one = detection.sel(signal=name, score=score)
            panel.plot(one.fine_k, one.curve, line, color=colour, label=f"$|{signal_label(name)}|$")
            low, high = one.curve - one.curve_sd, one.curve + one.curve_sd
            panel.fill_between(one.fine_k, low, high, color=colour, alpha=0.2, lw=0, gid=f"|{name}|")
        if paper:
            panel.plot(np.array(paper["k"], dtype=float), np.array(paper[score], dtype=float), **PAPER)
        panel.set(xlabel="$k$", ylabel=score.replace("_", " ") + " (%)")
        describe(panel, "threshold k", Quantity(score.replace("_", " "), PERCENT))
    legend_below(caught, 3)
    for rule, colour, line in zip(
        detection.rule.values, (RED, BLUE, GREEN, BLACK), ("-", "--", "-.", ":"), strict=True
    ):
        missed = 100 * (1 - detection.roc.sel(rule=rule))
        roc.plot(100 * detection.false_rate, missed, line, color=colour, label=f"${signal_label(rule)}$")
    roc.set(xscale="log", xlabel="other loops flagged (%)", ylabel="switching loops missed (%)")
    describe(roc, Quantity("other loops flagged", PERCENT), Quantity("switching loops missed", PERCENT))
    legend_below(roc, 2)
    letter([caught, false, roc])
    return figure
