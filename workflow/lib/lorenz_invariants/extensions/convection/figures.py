"""The errors of each sensor against the required lead, and what the invariant saves."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...present.quantities import GUIDE, Quantity, describe
from ...present.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY, letter, panels
from ...stats.ensemble import ratio
from .criterion import LEADS, MARGIN, Comparison, comparisons
from .models import MODELS
from .notation import lead_label, sensor_label

_SENSORS = {
    "flux": (BLACK, "o-"),
    "Q13": (RED, "s-"),
    "dS": (ORANGE, "D-"),
    "anomaly": (GREY, "v:"),
    "squared anomaly": (PURPLE, "^:"),
    "speed": (BLUE, "<--"),
    "xy": (SKY, ">--"),
    "z": (GREEN, "x--"),
}
_RIVALS = {"flux": (BLACK, "o", "against $F$"), "plain": (BLUE, "s", "against plain probes")}
_LEAD = Quantity("required lead", "loops", LEADS)
_PLACES = np.arange(len(LEADS))


def _errors(panel: Axes, measured: xr.Dataset) -> None:
    errors = (measured.misses + measured.false_alarms).sum("realization")
    for sensor, (colour, line) in _SENSORS.items():
        per_hundred = 100 * ratio(errors.sel(sensor=sensor).values, int(measured.reversals.sum()))
        panel.plot(_PLACES, per_hundred, line, color=colour, linewidth=0.9, markersize=3, label=sensor_label(sensor))
    panel.set_yscale("symlog", linthresh=1, linscale=0.5)
    panel.set_yticks([0, 1, 3, 10, 30, 100], ["0", "1", "3", "10", "30", "100"])
    panel.set_ylim(0, 110)
    describe(panel, _LEAD, Quantity("errors", "per 100 reversals"))


def _savings(panel: Axes, cases: list[Comparison]) -> None:
    shifts = iter((-0.27, -0.09, 0.09, 0.27))
    for rival, (colour, marker, against) in _RIVALS.items():
        for measurement, face in (("clean", "white"), ("noisy", colour)):
            value, low, high = np.array([getattr(one, rival) for one in cases if one.measurement == measurement]).T
            style: dict[str, Any] = {
                "color": colour,
                "mfc": face,
                "linewidth": 0.8,
                "label": f"{against}, {measurement}",
            }
            panel.errorbar(_PLACES + next(shifts), value, [value - low, high - value], fmt=marker, **style)
    panel.axhline(0, color=GREY, linewidth=0.5, gid=GUIDE)
    panel.axhline(MARGIN, color=RED, linestyle=":", linewidth=0.8, label="margin")
    panel.set_yscale("symlog", linthresh=3, linscale=1)
    panel.set_yticks([-10, -3, -1, 0, 1, 3, 10, 30], ["−10", "−3", "−1", "0", "1", "3", "10", "30"])
    panel.set_xticks(_PLACES, map(lead_label, LEADS))
    panel.set_xlabel("required lead (loops)")
    describe(panel, _LEAD, Quantity("errors saved by the invariant", "per 100 reversals"))


def convection(**studies: xr.Dataset) -> Figure:
    figure, axes = panels(3, len(studies), 6.6, abreast=len(studies), sharex=True, sharey="row", squeeze=False)
    for (name, study), (clean, noisy, saved) in zip(studies.items(), axes.T, strict=True):
        title = MODELS[name].title
        _errors(clean, study.sel(measurement="clean"))
        _errors(noisy, study.sel(measurement="noisy"))
        _savings(saved, comparisons(study, studies.values()))
        clean.set_title(f"{title}, clean")
        noisy.set_title(f"{title}, {100 * float(study.noise):g} % noise")
        saved.set_title(title)
    for panel in axes[:2, 0]:
        panel.set_ylabel("errors per 100 reversals")
    axes[2, 0].set_ylabel("errors saved by the invariant")
    figure.legend(*axes[0, 0].get_legend_handles_labels(), loc="outside upper center", ncols=8, columnspacing=1.4)
    figure.legend(*axes[2, 0].get_legend_handles_labels(), loc="outside lower center", ncols=5, columnspacing=1)
    letter(axes.flat)
    return figure
