"""One look for every figure: journal column widths, and Okabe and Ito's palette for colour-blind readers."""

import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.rcsetup import cycler
from matplotlib.transforms import ScaledTranslation

from ..storage.files import PathLike, atomic
from .column import ColumnFigure, fitted_legend

COLUMN, PAGE = 3.4, 7.0  # inches
TALLEST = 7.0  # inches: a page of LaTeX's `article` has 7.6, and a caption needs some
_MOST_IN_A_STACK = 4  # more panels than this stand two abreast in a column
_STACKED_HEIGHT = 0.85  # of a row's height across the page, since stacked panels share the figure's legend and margins
_AXIS_LABELS = 0.7  # inches of a column that a panel's y axis takes
BLUE, GREEN, RED, ORANGE, SKY, PURPLE = "#0072B2", "#009E73", "#D55E00", "#E69F00", "#56B4E9", "#CC79A7"
BLACK, GREY = "#000000", "#8C8C8C"
TRIAD_COLOURS, TRIAD_LINES, TRIAD_MARKERS = (BLUE, GREEN, RED), ("-", "--", "-."), "o^s"
READINGS: dict[str, dict[str, Any]] = {
    "plain": {"color": BLUE, "marker": "o"},
    "closest": {"color": RED, "marker": "s"},
}
PAPER: dict[str, Any] = {
    "color": BLACK,
    "marker": "*",
    "markersize": 6,
    "linestyle": "none",
    "label": "paper",
}


def use_style(font_size: float = 9, dpi: int = 200, width: str = "page") -> None:
    """Call before drawing. It discards the user's matplotlibrc, so that figures are the same everywhere."""
    mpl.rcdefaults()
    settings: dict[Any, Any] = {
        "font.family": "STIXGeneral",
        "mathtext.fontset": "stix",
        "font.size": font_size,
        "axes.titlesize": "medium",
        "axes.titlelocation": "left",
        "axes.linewidth": 0.6,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.formatter.use_mathtext": True,
        "axes.prop_cycle": cycler(color=[BLUE, RED, GREEN, ORANGE, PURPLE, SKY, BLACK]),
        "lines.linewidth": 1.1,
        "lines.markersize": 3.5,
        "legend.frameon": False,
        "legend.fontsize": "small",
        "figure.constrained_layout.use": True,
        "figure.figsize": ({"page": PAGE, "column": COLUMN}[width], TALLEST),
        "savefig.dpi": dpi,
        "pdf.fonttype": 42,
    }
    mpl.rcParams.update(settings)


def is_one_column() -> bool:
    return bool(mpl.rcParams["figure.figsize"][0] == COLUMN)


def blank(height: float, width: float = PAGE) -> Figure:
    """A figure with no panels. `width` is the one that it has unless the style asks for one column."""
    return ColumnFigure(figsize=(COLUMN, min(height, TALLEST))) if is_one_column() else Figure(figsize=(width, height))


def panels(
    rows: int, columns: int, height: float, width: float = PAGE, abreast: int | None = None, **options: Any
) -> tuple[Figure, Any]:
    """A figure and its grid of panels.

    In one column the same panels, in the same order, stand `abreast` to a row: by default one, or two if they are many.
    They are returned in the shape that was asked for, so a figure's code need not know.
    """
    count = rows * columns
    abreast = min(columns, abreast or (1 if count <= _MOST_IN_A_STACK else 2))
    if not is_one_column() or abreast == columns:
        figure = blank(height, width)
        return figure, figure.subplots(rows, columns, **options)
    stacked = math.ceil(count / abreast)
    figure = blank(stacked * _STACKED_HEIGHT * height / rows)
    shared = {key: options[key] for key in ("sharex", "sharey") if key in options}
    places = figure.subplots(stacked, abreast, **shared).ravel()
    for spare in places[count:]:
        spare.remove()
    last = places[count - 1]  # it takes the rest of its row
    last.set_subplotspec(last.get_gridspec()[-1, (count - 1) % abreast :])
    grid = places[:count].reshape(rows, columns)
    return figure, np.squeeze(grid) if options.get("squeeze", True) else grid


def letter(axes: Iterable[Axes]) -> None:
    """Put (a), (b), … before the panels' titles."""
    for mark, panel in zip("abcdefghijklmnop", axes, strict=False):
        panel.set_title(f"({mark}) {panel.get_title('left')}")


def legend_below(panel: Axes, columns: int = 1, labelled: bool = True) -> None:
    """Under the axis's label, where no data can be. An axis that is not `labelled` has only its ticks to clear."""
    inches = (3.4 if labelled else 0.5) * mpl.rcParams["font.size"] / 72
    clear_of_labels = panel.transAxes + ScaledTranslation(0, -inches, panel.figure.dpi_scale_trans)
    place: dict[str, Any] = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "bbox_transform": clear_of_labels}

    def legend(columns: int) -> Legend:
        return panel.legend(ncols=columns, columnspacing=1, handletextpad=0.5, **place)

    if is_one_column():
        fitted_legend(legend, max(columns, len(panel.get_legend_handles_labels()[1])), COLUMN - _AXIS_LABELS)
    else:
        legend(columns)


def log_axis(panel: Axes, which: str = "y") -> None:
    """Logarithmic, unless every run was left out and there is nothing positive to show."""
    if getattr(panel.dataLim, f"{which}1") > 0:
        getattr(panel, f"set_{which}scale")("log")


def save_figure(figure: Figure, paths: Iterable[PathLike]) -> None:
    if isinstance(figure, ColumnFigure):
        figure.fit_labels()
    for path in paths:
        # Without a date, the same figure is the same file.
        metadata = {"CreationDate": None} if Path(path).suffix.lower() == ".pdf" else None
        with atomic(path) as partial:
            figure.savefig(partial, metadata=metadata)
        figure.set_layout_engine("none")  # the layout is half of the work, and the next format can keep it
