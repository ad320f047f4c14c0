"""Figure 1."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure

from ...present.quantities import GUIDE, Faces, describe, duration, name_items
from ...present.style import BLACK, TRIAD_COLOURS, TRIAD_LINES, blank, is_one_column, letter

_LIGHT = np.array([0.3, -0.6, 0.74])


def _sheets(space: Any, surfaces: xr.Dataset) -> None:
    """All three surfaces as one collection, so that their faces are sorted by depth together."""
    faces = surfaces.faces.values
    normals = np.cross(faces[:, 2] - faces[:, 0], faces[:, 3] - faces[:, 1])
    lit = abs(normals @ _LIGHT) / np.maximum(np.linalg.norm(normals, axis=1), 1e-300)
    colours = to_rgba_array(TRIAD_COLOURS, alpha=0.36)[np.searchsorted(surfaces.triad, surfaces.face_of)]
    colours[:, :3] += (1 - colours[:, :3]) * 0.5 * lit[:, None] ** 2
    sheets = Faces(faces, facecolors=colours, linewidths=0, antialiased=False, rasterized=True)
    space.add_collection3d(sheets)
    sheets.set(in_layout=False, clip_on=False, gid="level surfaces")
    name_items(sheets, (f"P{n} face {face}" for face, n in enumerate(surfaces.face_of.values)))


def _space(space: Any, surfaces: xr.Dataset) -> None:
    _sheets(space, surfaces)
    space.plot(*surfaces.orbit.values.T, color=BLACK, linewidth=1.4, label="periodic orbit", zorder=3)
    anchor = surfaces.anchor.values[:, None]
    space.plot(*anchor, "o", color=BLACK, markeredgecolor="white", markersize=7, zorder=4, gid="common point")
    xlim, ylim, zlim = surfaces.box.values.T
    space.set(xlabel="$x$", ylabel="$y$", zlabel="$z$", xlim=xlim, ylim=ylim, zlim=zlim)
    describe(space, "x", "y", z="z")
    space.view_init(elev=16, azim=-70)
    space.set_box_aspect((1.25, 1.1, 0.95), zoom=1.1 if is_one_column() else 1.22)
    if is_one_column():
        space.set_anchor("W")  # the layout leaves no room for the z axis's label
    space.locator_params(nbins=5)
    for axis in (space.xaxis, space.yaxis, space.zaxis):
        axis.set_pane_color("white")
    space.grid(False)


def _panels() -> tuple[Figure, Any]:
    """The two flat panels stand beside the surfaces, or in one column under them."""
    if is_one_column():
        figure = blank(5.2)
        grid = figure.add_gridspec(2, 1, height_ratios=(1.6, 1), hspace=0.1)
        below = grid[1].subgridspec(1, 2)
        large, small = grid[0], (below[0], below[1])
    else:
        figure = blank(4.1)
        grid = figure.add_gridspec(2, 2, width_ratios=(2.3, 1), height_ratios=(1.4, 1))
        large, small = grid[:, 0], (grid[0, 1], grid[1, 1])
    return figure, [figure.add_subplot(large, projection="3d", computed_zorder=False), *map(figure.add_subplot, small)]


def surfaces(surfaces: xr.Dataset) -> Figure:
    figure, (space, section, along) = _panels()
    _space(space, surfaces)
    for n, colour, line in zip(surfaces.triad.values, TRIAD_COLOURS, TRIAD_LINES, strict=True):
        one = surfaces.sel(triad=n)
        section.contour(one.eta, one.xi, one.section, levels=[0], colors=colour, linestyles=line).set_gid(f"P{n}")
        along.plot(one.time, one.along_orbit / 1000, color=colour, linestyle=line, label=f"$P_{{{n}}}$")
    section.plot(0, 0, "o", color=BLACK, gid="common point")
    section.set(xlabel=r"$\eta$", ylabel=r"$\xi$", aspect="equal", title=f"least angle {float(surfaces.angle):.0f}°")
    along.axhline(0, color=BLACK, linewidth=0.5, gid=GUIDE)
    along.set(xlabel="$t$", ylabel="$(P - c)/10^3$")
    describe(section, "first coordinate in the plane", "second coordinate in the plane")
    describe(along, duration("time"), "P minus its level / 10^3")
    figure.legend(loc="outside upper center", ncols=4)
    letter([space, section, along])
    return figure
