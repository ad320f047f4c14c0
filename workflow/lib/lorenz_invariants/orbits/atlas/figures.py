"""The atlas's figure."""

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...present.quantities import RATE, Quantity, describe
from ...present.style import BLACK, BLUE, GREEN, GREY, RED, letter, log_axis, panels
from .ensembles import Estimate, from_random_runs

_TITLES = {
    "lyapunov": r"$\lambda_1$",
    "skewness_Q5": "skewness of $Q_5$",
    "kurtosis_Q5": "kurtosis of $Q_5$",
    "switching_rate": "switching rate",
    "skewness_Q13": "skewness of $Q_{13}$",
    "kurtosis_Q13": "kurtosis of $Q_{13}$",
}
_RATES = {"lyapunov": Quantity("Lyapunov exponent", RATE), "switching_rate": Quantity("switching rate", RATE)}
_LENGTH = Quantity("longest word", "letters")


def _distances(panel: Axes, separation: xr.Dataset) -> None:
    panel.plot(separation.length, separation.typical_distance, "--", color=GREEN, label="median distance")
    panel.plot(separation.length, separation.least_distance, "s", color=RED, markersize=2.5, label="least distance")
    panel.axhline(float(separation.resolution), color=BLACK, linewidth=0.7, linestyle=":", label="resolution")
    panel.set_title("fingerprints")
    describe(panel, _LENGTH, "relative distance between fingerprints")
    log_axis(panel)


def _convergence(panel: Axes, average: xr.DataArray, runs: Estimate) -> None:
    longer = average.where(average.length > average.length.max() / 2, drop=True)
    panel.plot(longer.length, longer, "o", color=BLUE, markersize=2.5, label="cycle expansion")
    band = runs.mean - 2 * runs.error, runs.mean + 2 * runs.error
    panel.axhspan(*band, color=GREY, alpha=0.35, linewidth=0, label="random runs")


def atlas(
    separation: xr.Dataset,
    averages: xr.Dataset,
    moments: xr.Dataset,
    detection: xr.Dataset,
    itinerary: xr.Dataset,
    detection_duration: float,
) -> Figure:
    figure, grid = panels(2, 4, 3.9)
    runs = from_random_runs(moments, detection, itinerary, detection_duration)
    distances, sum_rule = grid[:, 0]
    _distances(distances, separation)
    sum_rule.plot(averages.length, abs(averages.sum_rule), "o", color=BLUE, markersize=2.5, gid="cycle expansion")
    sum_rule.set_title("sum rule")
    describe(sum_rule, _LENGTH, "magnitude of the spectral determinant")
    log_axis(sum_rule)
    for panel, (name, title) in zip(grid[:, 1:].flat, _TITLES.items(), strict=True):
        _convergence(panel, averages.average.sel(observable=name), runs[name])
        panel.set_title(title)
        describe(panel, _LENGTH, _RATES.get(name, name.replace("_", " of ")))
    for panel in grid.flat:
        panel.xaxis.set_major_locator(MaxNLocator(4, integer=True))
        if panel.get_subplotspec().is_last_row():
            panel.set_xlabel("longest word")
    handles = [handle for panel in grid[0, :2] for handle in panel.get_legend_handles_labels()[0]]
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))
    letter(grid.flat)
    return figure
