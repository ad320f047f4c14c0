"""The numbers that a figure plots, as one table: a row for each point, and a column for each quantity.

They are read off the finished figure, so the two cannot differ.
"""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .marks import UNREAD, Mark, series_in
from .quantities import QUANTITIES, Quantity
from .table import Column, Table

UNNAMED, NO_UNIT_GIVEN = "unnamed", "unit not given"
_DIGITS = 8  # far more than a picture shows; the stored results have the rest


def plain(label: str) -> str:
    """A label without its LaTeX: `$|Q_{13}|$` becomes `|Q13|`."""
    text = label.replace(r"\langle ", "<").replace(r"\rangle", ">").replace(r"\,", " ")
    text = re.sub(r"\\frac\{(.*?)\}\{(.*?)\}(?!\})", r"(\1)/(\2)", re.sub(r"\^\{(\w)\}", r"^\1", text))
    text = re.sub(r"\\(math[a-z]+|left|right)|_(?=\{?\d)", "", text)
    return " ".join(re.sub(r"[$\\{}]", "", text).split())


def _quantity(panel: Axes, axis: str) -> Quantity:
    """An axis that nobody described goes by its label."""
    label = {"x": panel.get_xlabel(), "y": panel.get_ylabel()}.get(axis)
    return QUANTITIES.get(panel, {}).get(axis, Quantity(plain(label or axis), NO_UNIT_GIVEN))


def _heading(quantity: Quantity, end: str) -> str:
    name = f"{quantity.name}, {end}" if end else quantity.name
    return f"{name} [{quantity.unit}]" if quantity.unit else name


def _cells(values: np.ndarray, panel: Axes, axis: str) -> list[Any]:
    quantity = _quantity(panel, axis)
    if quantity.unit is None:
        ticks = panel.xaxis if axis == "x" else panel.yaxis
        places = np.asarray(ticks.get_majorticklocs())
        names = [plain(label) for label in ticks.get_major_formatter().format_ticks(places.tolist())]
        return [names[abs(places - value).argmin()] for value in values]
    if quantity.levels is not None:
        return [quantity.levels[round(value)] for value in np.nan_to_num(values)]
    return [float(f"{value:.{_DIGITS}g}") for value in values.tolist()]


def _points(mark: Mark, panel: Axes) -> Iterator[dict[str, Any]]:
    """Those that have a place. Matplotlib draws no others."""
    numbers = {key: np.asarray(values, dtype=float) for key, values in mark.numbers.items()}
    columns: dict[str, list[Any]] = {"item": mark.items} if mark.items else {}
    for key, values in numbers.items():
        axis, _, end = key.partition(" ")
        columns[_heading(_quantity(panel, axis), end)] = _cells(values, panel, axis)
    places = [numbers[axis] for axis in "xyz" if axis in numbers] or list(numbers.values())
    for i in np.flatnonzero(np.isfinite(places).all(axis=0)):
        yield {heading: cells[i] for heading, cells in columns.items()}


def plotted(figure: Figure) -> Table:
    """A panel goes by its title, or else by its number."""
    rows: list[dict[str, Any]] = []
    panels = [panel for panel in figure.axes if panel.get_visible() and panel.get_label() != "<colorbar>"]
    for number, panel in enumerate(panels, 1):
        title = plain(panel.get_title("left") or panel.get_title()) or str(number)
        for name, mark in series_in(panel):
            series = {"panel": title, "series": plain(name) or UNNAMED, "mark": mark.kind}
            rows += [series] if mark.kind == UNREAD else [series | point for point in _points(mark, panel)]
    used = dict.fromkeys(heading for row in rows for heading in row)
    headings = list(dict.fromkeys(["panel", "series", "mark", *(["item"] if "item" in used else []), *used]))
    return Table([Column(heading, None) for heading in headings], [list(map(row.get, headings)) for row in rows])
