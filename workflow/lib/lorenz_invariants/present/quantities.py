"""What a figure's axes and marks stand for, in the words that its CSV file uses.

`describe` names a panel's axes. A series is named by its `gid`, or else by its label in the legend.
"""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from ..storage.datasets import TIME

RATE, PERCENT = f"1/({TIME})", "percent"
GUIDE = "guide"  # the `gid` of a line that only helps the eye, such as a border between classes


class Quantity(NamedTuple):
    name: str
    unit: str | None = "dimensionless"  # None for categories
    levels: Sequence[float] | None = None  # the values that are drawn evenly spaced, at 0, 1, …


def duration(name: str) -> Quantity:
    return Quantity(name, TIME)


def categories(name: str) -> Quantity:
    """A point belongs to the nearest tick, and gets its label."""
    return Quantity(name, None)


QUANTITIES: WeakKeyDictionary[Axes, dict[str, Quantity]] = WeakKeyDictionary()
ITEMS: WeakKeyDictionary[Artist, list[str]] = WeakKeyDictionary()


def describe(panel: Axes, x: Quantity | str, y: Quantity | str, **others: Quantity | str) -> None:
    """A name alone is that of a dimensionless quantity. `others` may be `z` and `colour`."""
    given = {"x": x, "y": y, **others}
    QUANTITIES[panel] = {axis: Quantity(one) if isinstance(one, str) else one for axis, one in given.items()}


def name_items(artist: Artist, names: Iterable[Any]) -> None:
    """Say which invariant, sensor or face each point of a series is."""
    ITEMS[artist] = [str(name) for name in names]


class Faces(Poly3DCollection):
    """Matplotlib has no public way to read a surface's corners back."""

    def set_verts(self, verts: Any, closed: bool = True) -> None:
        self.corners = verts
        super().set_verts(verts, closed)
