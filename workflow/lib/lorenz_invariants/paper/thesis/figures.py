"""The paper's signals beside their rivals."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullLocator

from ...present.quantities import PERCENT, Quantity, categories, describe, duration, name_items
from ...present.style import BLACK, BLUE, GREEN, GREY, RED, letter, log_axis, panels
from .labels import own_labels, sensor_label
from .names import DETECTORS, PAPERS, RANDOM

_BAND = 0.25  # half the height over which a family's members are spread
_INCHES_FOR_A_ROW = 0.2
_ROWS_IN_HALF_A_COLUMN = 19  # with more, the panels of a one-column figure need its whole height


def _rows(thesis: xr.Dataset) -> dict[str, np.ndarray]:
    """The sensors on each row: a named one alone, or a whole family."""
    names, groups = thesis.sensor.values, thesis.group.values
    is_member = (groups == PAPERS) & (names != "Q13-Q5")
    rivals = names[~np.isin(groups, [PAPERS, *RANDOM])]
    return {
        **{sensor_label(name): names == name for name in DETECTORS},
        "all 18 $Q$": is_member,
        **{sensor_label(name): names == name for name in rivals},
        **{f"{family} $P$": groups == family for family in RANDOM},
    }


def _draw_own(axes: np.ndarray, own: xr.Dataset, count: int) -> None:
    """The reader's polynomials, on rows above the others."""
    mine, heights = own.isel(sensor=slice(count)), np.arange(-count, 0)
    for panel, (name, rule) in zip(axes, (("errors", 0), ("errors", 1), ("lead", 1)), strict=True):
        values, errors = mine[name].values[:, rule], mine[f"{name}_se"].values[:, rule]
        bars = panel.errorbar(values, heights, xerr=errors, fmt="D", color=GREEN, markersize=4, gid="your polynomials")
        name_items(bars.lines[0], mine["name"].values)


def thesis(thesis: xr.Dataset, own: xr.Dataset) -> Figure:
    measured = thesis.sel(case="measured")
    errors_by_one, errors_by_two = measured.errors.transpose("rule", "sensor")
    lead = measured.lead.sel(summary="mean").isel(rule=-1)
    rows = _rows(thesis)
    yours = own_labels(own)
    abreast = 2 if len(yours) + len(rows) <= _ROWS_IN_HALF_A_COLUMN else 3
    figure, axes = panels(1, 3, 3.2 + _INCHES_FOR_A_ROW * len(yours), abreast=abreast, sharey=True)
    for place, chosen in enumerate(rows.values()):
        group = thesis.group.values[chosen][0]
        heights = place + (np.linspace(-_BAND, _BAND, chosen.sum()) if chosen.sum() > 1 else np.zeros(1))
        colour = GREY if group in RANDOM else RED if group == PAPERS else BLUE
        size = 2 if chosen.sum() > 1 else 4.5
        for panel, values in zip(axes, (errors_by_one, errors_by_two, lead), strict=True):
            (dots,) = panel.plot(values[chosen], heights, "o", color=colour, markersize=size, gid=group)
            name_items(dots, thesis.sensor.values[chosen])
    if yours:
        _draw_own(axes, own, len(yours))
    axes[0].set_yticks(range(-len(yours), len(rows)), [*yours, *rows])
    axes[0].set(title="one threshold", xlabel="loops misjudged (%)", ylim=(len(rows) - 0.4, -len(yours) - 0.6))
    axes[1].set(title="one for each lobe", xlabel="loops misjudged (%)", xlim=axes[0].get_xlim())
    axes[2].set(title="lead", xlabel="time from peak to switch")
    log_axis(axes[2], "x")
    axes[2].xaxis.set(major_locator=LogLocator(subs=(1, 2, 3, 5)), minor_locator=NullLocator())
    axes[2].xaxis.set_major_formatter("{x:g}")
    axes[2].axvline(float(lead.sel(sensor="Q13")), color=BLACK, linestyle=":", linewidth=0.7, gid="lead of Q13")
    misjudged = Quantity("loops misjudged", PERCENT)
    for panel, score in zip(axes, (misjudged, misjudged, duration("time from peak to switch")), strict=True):
        describe(panel, score, categories("sensor"))
    letter(axes)
    return figure
