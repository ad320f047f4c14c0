"""The shortest orbits, side by side."""

import math

import xarray as xr
from matplotlib.figure import Figure

from ...present.quantities import describe
from ...present.style import BLUE, is_one_column, panels


def gallery(catalogue: xr.Dataset) -> Figure:
    count = catalogue.sizes["shown"]
    columns = min(count, 3 if is_one_column() else 6)
    rows = math.ceil(count / columns)
    figure, axes = panels(rows, columns, 0.4 + 1.25 * rows, sharex=True, sharey=True, squeeze=False, abreast=columns)
    periods = dict(zip(catalogue.word.values, catalogue.period.values, strict=True))
    for panel, word, states in zip(axes.flat, catalogue.shown.values, catalogue.gallery.values, strict=False):
        panel.plot(states[:, 0], states[:, 2], color=BLUE, linewidth=0.6, gid=f"orbit {word}")
        describe(panel, "x", "z")
        panel.set_title(f"{word}, {periods[word]:.4f}", fontsize="small")
    for panel in axes.flat[count:]:
        panel.set_visible(False)
    for panel in axes.flat[count - columns : count]:
        panel.tick_params(labelbottom=True)
    figure.supxlabel("$x$", fontsize="medium")
    figure.supylabel("$z$", fontsize="medium")
    return figure
