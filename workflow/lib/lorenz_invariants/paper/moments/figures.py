"""The moments of the decaying spiral."""

from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from ...present.notation import signal_label
from ...present.quantities import describe, duration
from ...present.style import BLACK, BLUE, RED, letter, panels


def spiral(spiral: xr.Dataset, paper: dict[str, Any] | None) -> Figure:
    figure, (left, right) = panels(1, 2, 2.6)
    windows, transients = spiral.isel(case=spiral.usual_transient), spiral.isel(case=spiral.usual_duration)
    closed_form = r"$1.5\,\lambda T\,\coth \lambda T$, $\lambda = " + f"{float(spiral.decay):.4f}$"
    left.plot(windows.duration, windows.closed_form, color=BLACK, linewidth=0.7, label=closed_form)
    for i, (name, colour, marker) in enumerate(zip(spiral.signal.values, (BLUE, RED), "os", strict=True)):
        look = {"color": colour, "marker": marker, "markerfacecolor": "none", "label": f"${signal_label(name)}$"}
        left.errorbar(windows.duration, windows.kurtosis[:, i], windows.kurtosis_sd[:, i], linestyle="none", **look)
        right.errorbar(transients.transient, transients.skewness[:, i], transients.skewness_sd[:, i], **look)
        if paper:
            for panel, key in ((left, "kurtosis"), (right, "skewness")):
                value = float(paper["prechaotic"][key][i])
                panel.axhline(value, color=colour, linestyle=":", linewidth=0.8, label=f"{look['label']}, paper")
    left.set(xlabel="length of the window $T$", ylabel=r"kurtosis $\kappa$")
    right.set(xlabel="time discarded before the window", ylabel="skewness $S$")
    describe(left, duration("length of the window"), "kurtosis")
    describe(right, duration("time discarded before the window"), "skewness")
    figure.legend(*left.get_legend_handles_labels(), loc="outside upper center", ncols=5)
    letter([left, right])
    return figure
