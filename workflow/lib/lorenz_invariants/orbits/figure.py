"""A picture of one periodic orbit, for `lorenz-invariants orbit --plot`."""

import textwrap

import numpy as np
from matplotlib.figure import Figure

from ..present.style import BLACK, BLUE, GREY, RED, letter, panels
from .search.cycle import Cycle

_SAMPLES_IN_A_SEGMENT = 40
_MOST_LETTERS_SHOWN = 40  # more would run into each other
_TITLE_WIDTH = 70


def orbit_figure(cycle: Cycle) -> Figure:
    """Each segment is followed from its own node, since one run would leave a long orbit before it closed."""
    states = np.vstack([cycle.sample(_SAMPLES_IN_A_SEGMENT), cycle.nodes[0]])
    steps = np.repeat(cycle.durations / _SAMPLES_IN_A_SEGMENT, _SAMPLES_IN_A_SEGMENT)
    times = np.append(0, np.cumsum(steps))
    crossings = cycle.letters * _SAMPLES_IN_A_SEGMENT
    x, _, z = states.T

    figure, (side, against_time) = panels(1, 2, 3.1, width_ratios=(2, 3))
    side.plot(x, z, color=BLUE, linewidth=0.8)
    side.axhline(float(cycle.point.rho - 1), color=GREY, linestyle="--", linewidth=0.7, label=r"section $z = \rho - 1$")
    side.plot(x[crossings], z[crossings], "o", color=RED, label="upward crossings, one for each letter")
    side.plot(x[0], z[0], "o", color=BLACK, fillstyle="none", markersize=8, label="the printed point")
    side.set(xlabel="$x$", ylabel="$z$", title="From the side")

    against_time.axhline(0, color=GREY, linewidth=0.5)
    against_time.plot(times, x, color=BLUE, linewidth=0.8)
    against_time.plot(times[crossings], x[crossings], "o", color=RED)
    if len(cycle.word) <= _MOST_LETTERS_SHOWN:
        letters = against_time.secondary_xaxis("top")
        letters.set_xticks(times[crossings], labels=list(cycle.word))
    against_time.set(xlabel="time $t$", ylabel="$x$", title=f"One period, {cycle.period:.4f}")

    letter((side, against_time))
    figure.suptitle(textwrap.fill(f"Orbit {cycle.word}", _TITLE_WIDTH) + f" at {cycle.point}", fontsize="medium")
    figure.legend(loc="outside lower center", ncols=3)
    return figure
