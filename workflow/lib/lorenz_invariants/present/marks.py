"""The numbers behind each kind of mark, read off what matplotlib was given to draw."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.container import BarContainer, ErrorbarContainer
from matplotlib.contour import ContourSet
from matplotlib.image import AxesImage
from matplotlib.lines import AxLine, Line2D
from matplotlib.patches import Rectangle, StepPatch
from mpl_toolkits.mplot3d.art3d import Line3D

from .quantities import GUIDE, ITEMS, Faces

UNREAD = "not exported"


class Mark(NamedTuple):
    kind: str
    # Columns of one length. The keys are "x", "y", "z" and "colour", and for ranges "x low", "y high" and so on.
    numbers: dict[str, Any]
    items: list[str] | None = None


class Series(NamedTuple):
    name: str  # empty if the figure gave it none
    mark: Mark


def _floats(values: Any) -> np.ndarray:
    return np.ma.filled(np.ma.asarray(values, dtype=float), np.nan)


def _line(line: Line2D, panel: Axes) -> Mark:
    kind = "points" if line.get_linestyle() == "None" else "line"
    if isinstance(line, Line3D):
        return Mark(kind, dict(zip("xyz", line.get_data_3d(), strict=True)))
    if isinstance(line, AxLine):
        (x, y), ends = _floats(line.get_xy1()), np.array(panel.get_xlim())
        return Mark(kind, {"x": ends, "y": y + line.get_slope() * (ends - x)})
    x, y = _floats(line.get_xydata()).T
    if line.get_transform() is panel.get_yaxis_transform():
        return Mark("level", {"y": y[:1]})
    if line.get_transform() is panel.get_xaxis_transform():
        return Mark("level", {"x": x[:1]})
    return Mark(kind, {"x": x, "y": y}, ITEMS.get(line))


def _error_bars(container: ErrorbarContainer, panel: Axes) -> Mark:
    line, _, bars = container.lines
    numbers = _line(line, panel).numbers
    axes = "x" * container.has_xerr + "y" * container.has_yerr
    for axis, collection in zip(axes, bars, strict=True):
        ends = _floats([path.vertices for path in collection.get_paths()]).reshape(-1, 2, 2)
        numbers[f"{axis} low"], numbers[f"{axis} high"] = ends[:, :, "xy".index(axis)].T
    return Mark("error bars", numbers, ITEMS.get(line))


def _bars(bars: BarContainer) -> Mark:
    """The middle of each bar's far end."""
    along = (1, 0.5) if bars.orientation == "horizontal" else (0.5, 1)
    x, y = np.array([bar.get_patch_transform().transform(along) for bar in bars]).T
    return Mark("bars", {"x": x, "y": y})


def _band(band: PolyCollection) -> Mark:
    """The outline of `fill_between` passes each x twice."""
    x, y = np.concatenate([np.empty((0, 2)), *(path.vertices for path in band.get_paths())]).T
    places = np.unique(x)
    low, high = [y[x == place].min() for place in places], [y[x == place].max() for place in places]
    return Mark("band", {"x": places, "y low": low, "y high": high})


def _span(span: Rectangle, panel: Axes) -> Mark:
    (left, bottom), (right, top) = span.get_bbox().get_points()
    if span.get_data_transform() is panel.get_yaxis_transform():
        return Mark("band", {"y low": [bottom], "y high": [top]})
    if span.get_data_transform() is panel.get_xaxis_transform():
        return Mark("band", {"x low": [left], "x high": [right]})
    return Mark("band", {"x low": [left], "x high": [right], "y low": [bottom], "y high": [top]})


def _histogram(steps: StepPatch) -> Mark:
    heights, edges, baseline = steps.get_data()
    floor = {"y low": np.broadcast_to(baseline, len(heights))} if np.any(baseline) else {}
    return Mark("histogram", {"x low": edges[:-1], "x high": edges[1:], "y": heights, **floor})


def _cells(image: AxesImage) -> Mark:
    """The middle of each cell."""
    values = _floats(image.get_array())
    left, right, bottom, top = image.get_extent()
    first, last = (bottom, top) if image.origin == "lower" else (top, bottom)
    rows, columns = np.nonzero(np.isfinite(values))
    x = left + (right - left) * (columns + 0.5) / values.shape[1]
    y = first + (last - first) * (rows + 0.5) / values.shape[0]
    return Mark("cells", {"x": x, "y": y, "colour": values[rows, columns]})


def _pieces(pieces: list[Any]) -> Mark:
    x, y = np.concatenate([np.empty((0, 2)), *pieces]).T
    return Mark("line", {"x": x, "y": y}, [f"piece {i}" for i, piece in enumerate(pieces, 1) for _ in piece])


def _coloured_line(line: LineCollection) -> Mark:
    """One line, cut into segments so that each can have its colour. Where two meet, the point is given once."""
    segments = [_floats(path.vertices) for path in line.get_paths()]
    if line.get_array() is None:
        return _pieces(segments)
    points = np.concatenate(segments)
    colours = np.repeat(_floats(line.get_array()), [len(segment) for segment in segments])
    is_new = np.append(True, np.diff(points, axis=0).any(axis=1))
    return Mark("line", {"x": points[is_new, 0], "y": points[is_new, 1], "colour": colours[is_new]})


def _corners(surface: Faces) -> Mark:
    corners = _floats(surface.corners)
    names = ITEMS.get(surface, range(len(corners)))
    items = [str(name) for name in names for _ in range(corners.shape[1])]
    return Mark("corners of faces", dict(zip("xyz", corners.reshape(-1, 3).T, strict=True)), items)


def _mark(artist: Artist, panel: Axes) -> Mark:
    match artist:
        case Line2D():
            return _line(artist, panel)
        case Faces():
            return _corners(artist)
        case ContourSet():
            return _pieces([piece for level in artist.allsegs for piece in level])
        case LineCollection():
            return _coloured_line(artist)
        case PolyCollection():
            return _band(artist)
        case PathCollection():
            return Mark("points", dict(zip("xy", _floats(artist.get_offsets()).T, strict=True)))
        case StepPatch():
            return _histogram(artist)
        case Rectangle():
            return _span(artist, panel)
        case AxesImage():
            return _cells(artist)
    return Mark(UNREAD, {})


def _name(*candidates: Any) -> str:
    """Matplotlib's own labels begin with an underscore."""
    return next((str(name) for name in candidates if name and not str(name).startswith("_")), "")


def series_in(panel: Axes) -> Iterator[Series]:
    """Everything in the panel but its words and guides."""
    read: set[Artist] = set()
    for container in panel.containers:
        members = container.get_children()
        name = _name(*(member.get_gid() for member in members), container.get_label())
        if isinstance(container, ErrorbarContainer):
            yield Series(name, _error_bars(container, panel))
        elif isinstance(container, BarContainer):
            yield Series(name, _bars(container))
        else:
            continue
        read.update(members)
    for artist in (*panel.lines, *panel.collections, *panel.patches, *panel.images):
        if artist not in read and artist.get_gid() != GUIDE:
            yield Series(_name(artist.get_gid(), artist.get_label()), _mark(artist, panel))
