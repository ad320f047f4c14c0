"""The itinerary's life against the noise."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ...present.quantities import describe, duration
from ...present.style import BLACK, BLUE, COLUMN, legend_below, panels


def itinerary(itinerary: xr.Dataset) -> Figure:
    figure, panel = panels(1, 1, 2.6, COLUMN)
    low, median, high = itinerary.survival.T.values
    panel.errorbar(itinerary.epsilon, median, [median - low, high - median], fmt="o", color=BLUE, label="measured")
    line = -np.log(itinerary.epsilon) / itinerary.lyapunov
    label = rf"$\ln(1/\varepsilon)/\lambda_1$, $\lambda_1 = {float(itinerary.lyapunov):.3f}$"
    panel.plot(itinerary.epsilon, line, color=BLACK, linewidth=0.7, label=label)
    panel.set(xscale="log", xlabel=r"noise amplitude $\varepsilon$", ylabel="survival time", ylim=(0, None))
    describe(panel, "noise amplitude", duration("survival time"))
    legend_below(panel, 2)
    return figure
