"""Every sensor's scores, by its kind and parity."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ...present.quantities import PERCENT, RATE, Quantity, categories, describe, duration, name_items
from ...present.style import BLACK, BLUE, GREEN, RED, letter, log_axis, panels


def sensors(sensors: xr.Dataset) -> Figure:
    metrics = {
        "errors": ("loops misjudged (%)", Quantity("loops misjudged", PERCENT)),
        "lead_time": ("lead time", duration("lead time")),
        "timing_error": ("timing error", duration("timing error")),
        "relative_diffusivity": (r"$D/\mathrm{Var}\,P$", Quantity("diffusivity over the variance of P", RATE)),
    }
    figure, axes = panels(1, 4, 3.1, abreast=2, sharey=True)
    groups = list(dict.fromkeys(sensors.group.values))
    for panel, (key, (label, quantity)) in zip(axes, metrics.items(), strict=True):
        for height, group in enumerate(groups):
            one = sensors.isel(sensor=sensors.group == group)
            heights = height + (np.linspace(-0.3, 0.3, one.sizes["sensor"] + 2)[1:-1])
            for parity, colour, marker in (("even", BLUE, "o"), ("odd", RED, "s"), ("mixed", GREEN, "^")):
                name = parity if height == 0 and key == "errors" else None
                values = one[key].where(one.parity == parity)
                (dots,) = panel.plot(values, heights, marker, color=colour, markersize=2.2, label=name, gid=parity)
                name_items(dots, one.sensor.values)
            panel.plot(one[key].median(), height, "|", color=BLACK, markersize=17, gid="median")
        panel.set_xlabel(label)
        describe(panel, quantity, categories("kind of sensor"))
    axes[0].set_xscale("symlog", linthresh=0.01, linscale=0.5)
    axes[0].set_xticks([0, 0.1, 1, 10], ["0", "0.1", "1", "10"])
    axes[0].set_xlim(left=-0.005)
    for panel in axes[2:]:
        log_axis(panel, "x")
    axes[0].set_yticks(range(len(groups)), groups)
    axes[0].invert_yaxis()
    figure.legend(loc="outside upper right", ncols=3, markerscale=1.6)
    letter(axes)
    return figure
