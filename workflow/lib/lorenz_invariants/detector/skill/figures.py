"""The detector's measured skill."""

import xarray as xr
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...present.notation import signal_label
from ...present.quantities import PERCENT, Quantity, describe, duration
from ...present.style import BLACK, BLUE, GREEN, GREY, RED, letter, log_axis, panels

_SCORES = (Quantity("switches missed", PERCENT), Quantity("false alarms", PERCENT), duration("timing error"))


def skill(skill: xr.Dataset) -> Figure:
    figure, axes = panels(2, 3, 4.6)
    scores = {"missed": "switches missed (%)", "false_alarms": "false alarms (%)", "timing_error": "timing error"}
    skill = skill.assign(missed=100 - skill.warned)
    noisy = skill.noise > 0
    curves = [(0, "noise", noisy & ~skill.filtered, "--"), (0, "noise", skill.filtered, "-"), (1, "step", ~noisy, "-")]
    handles = []
    for sensor, colour, marker in zip(skill.sensor.values, (GREEN, RED, BLUE, BLACK), "^sox", strict=True):
        label = "maximum of $z$" if sensor == "z" else f"${signal_label(sensor)}$"
        handles.append(Line2D([], [], color=colour, marker=marker, label=label))
        for row, across, cases, line in curves:
            one = skill.sel(sensor=sensor).isel(case=cases.values)
            name = f"{label}, noise unfiltered" if line == "--" else label
            for panel, key, score in zip(axes[row], scores, _SCORES, strict=True):
                panel.plot(one[across], one[key], line, color=colour, marker=marker, mfc="none", lw=0.8, gid=name)
                describe(panel, "noise" if across == "noise" else duration("sampling step"), score)
    for row, across in zip(
        axes, (f"noise, at a step of {float(skill.usual_step):g}", "step, without noise"), strict=True
    ):
        for panel, label in zip(row, scores.values(), strict=True):
            panel.set(xlabel=across, ylabel=label)
            log_axis(panel, "x")
    log_axis(axes[0, 2])
    axes[1, 2].set_ylim(bottom=0)
    for panel in axes[1, :2]:
        panel.set_ylim(-0.03, max(1, panel.get_ylim()[1]))
    handles.append(Line2D([], [], color=GREY, linestyle="--", label="noise unfiltered"))
    figure.legend(handles=handles, loc="outside upper center", ncols=5)
    letter(axes.flat)
    return figure
