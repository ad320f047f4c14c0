"""Fitting a figure's words into one column. Legends get fewer columns and long labels more lines; nothing shrinks."""

import re
from collections.abc import Callable
from typing import Any

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.text import Text
from matplotlib.transforms import Bbox

_MARGIN = 0.1  # inches, both sides of a legend together
_X_OVERHANG, _Y_OVERHANG = 0.06, 0.3  # inches by which an axis's label may be longer than its panel
_BETWEEN_NUMBERS = 0.03  # inches
_LINE_SPACING = 1.05
_MOST_ROUNDS = 5


def fitted_legend(make: Callable[[int], Legend], columns: int, inches: float) -> Legend:
    """With the most columns, up to `columns`, that are no wider than `inches`."""
    legend = make(columns)
    if columns == 1 or legend.get_window_extent().width <= inches * legend.figure.dpi:
        return legend
    legend.remove()
    return fitted_legend(make, columns - 1, inches)


def _wrap(label: Text, pixels: float) -> bool:
    """Break between words, and never inside mathematics. Says whether the label now has more lines."""
    before = label.get_text()
    words = re.findall(r"(?:\$[^$]*\$|\S)+", before)

    def fits(text: str) -> bool:
        label.set_text(text)
        box = label.get_window_extent()
        return bool((box.height if label.get_rotation() == 90 else box.width) <= pixels)

    if len(words) < 2 or fits(before):
        return False
    lines = words[:1]
    for word in words[1:]:
        if fits(f"{lines[-1]} {word}"):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    label.set(text="\n".join(lines), linespacing=_LINE_SPACING)
    return len(lines) > before.count("\n") + 1


def _thin_numbers(axis: Axis) -> None:
    """A logarithmic axis does not mind whether its numbers collide. Major ticks keep theirs first, from 0 outwards."""
    low, high = sorted(axis.get_view_interval())
    gap = _BETWEEN_NUMBERS * axis.figure.dpi
    kept: list[Bbox] = []
    for minor in (False, True):
        numbers = zip(axis.get_ticklocs(minor=minor), axis.get_ticklabels(minor=minor), strict=False)
        for place, number in sorted(numbers, key=lambda pair: abs(pair[0])):
            if low <= place <= high and number.get_text():
                box = number.get_window_extent()
                if any(box.padded(gap, 0).overlaps(other) for other in kept):
                    number.set_visible(False)
                else:
                    kept.append(box)


def _left_title(panel: Axes) -> Text:
    """Axes.title is the centred one."""
    return next(
        child
        for child in panel.get_children()
        if isinstance(child, Text) and child.get_text() == panel.get_title("left")
    )


class ColumnFigure(Figure):
    def legend(self, *args: Any, ncols: int = 1, **options: Any) -> Legend:  # type: ignore[override]
        def make(columns: int) -> Legend:
            return Figure.legend(self, *args, ncols=columns, **{"columnspacing": 1.2, **options})

        return fitted_legend(make, ncols, self.get_figwidth() - _MARGIN)

    def _repeat_shared_labels(self) -> None:
        """Panels that shared the first one's label in a row each need it in a stack."""
        for panel in self.axes:
            place = panel.get_subplotspec()
            if place and place.get_gridspec().ncols == 1 and not panel.get_ylabel():
                panel.set_ylabel(max(other.get_ylabel() for other in panel.get_shared_y_axes().get_siblings(panel)))

    def _wrap_labels(self) -> bool:
        """Says whether any label now has more lines."""
        rooms: dict[Text, float] = {}
        for panel in self.axes:
            if panel.name != "3d":
                rooms[panel.xaxis.label] = panel.bbox.width + _X_OVERHANG * self.dpi
                rooms[panel.yaxis.label] = panel.bbox.height + _Y_OVERHANG * self.dpi
                rooms[_left_title(panel)] = panel.bbox.width
        return sum(_wrap(label, pixels) for label, pixels in rooms.items()) > 0

    def fit_labels(self) -> None:
        """Call once everything is drawn."""
        self._repeat_shared_labels()
        # More lines leave the panels less room, so the labels are measured again.
        for _ in range(_MOST_ROUNDS):
            if engine := self.get_layout_engine():
                engine.execute(self)
            if not self._wrap_labels():
                break
        for panel in self.axes:
            for axis in (panel.xaxis, panel.yaxis):
                if axis.get_scale() != "linear":
                    _thin_numbers(axis)
