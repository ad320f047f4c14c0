"""The CSV file of a figure holds what is drawn, which is what is stored."""

import io

import numpy as np
import pandas as pd
import pytest
from drawing import draw_again, figure_names
from numpy.testing import assert_allclose

from lorenz_invariants.present.marks import UNREAD
from lorenz_invariants.present.plotted import NO_UNIT_GIVEN, UNNAMED, plotted
from lorenz_invariants.present.quantities import GUIDE, categories, describe, duration, name_items
from lorenz_invariants.present.style import panels, use_style
from lorenz_invariants.storage.datasets import load

T, Y = "time [Lorenz time units]", "size [dimensionless]"
T_LOW, T_HIGH, Y_LOW, Y_HIGH = (one.replace(" [", f", {end} [") for one in (T, Y) for end in ("low", "high"))


def read(results, name):
    return pd.read_csv(results / f"figures/data/{name}.csv", low_memory=False)


def rows_of(figure):
    table = pd.read_csv(io.StringIO(plotted(figure).csv()))
    return [row.dropna().to_dict() for _, row in table.iterrows()]


MARKS = {
    "line": (lambda p: p.plot([1, 2, 3], [4, np.nan, 6]), [{T: 1, Y: 4}, {T: 3, Y: 6}]),
    "scatter": (lambda p: p.scatter([1], [2]), [{T: 1, Y: 2}]),
    "level": (lambda p: (p.axhline(7), p.axvline(8), p.axhline(0, gid=GUIDE)), [{Y: 7}, {T: 8}]),
    "slope": (lambda p: (p.axline((1, 1), slope=2), p.set_xlim(0, 3)), [{T: 0, Y: -1}, {T: 3, Y: 5}]),
    "error bars": (
        lambda p: p.errorbar([1, 2, 3], [np.nan, 5, 6], [[1, 1, np.nan], [2, 2, np.nan]], xerr=0.5, capsize=2),
        [{T: 2, Y: 5, T_LOW: 1.5, T_HIGH: 2.5, Y_LOW: 4, Y_HIGH: 7}, {T: 3, Y: 6, T_LOW: 2.5, T_HIGH: 3.5}],
    ),
    "band": (
        lambda p: p.fill_between([1, 2], [3, 4], [5, 7]),
        [{T: 1, Y_LOW: 3, Y_HIGH: 5}, {T: 2, Y_LOW: 4, Y_HIGH: 7}],
    ),
    "spans": (lambda p: (p.axhspan(1, 2), p.axvspan(3, 4)), [{Y_LOW: 1, Y_HIGH: 2}, {T_LOW: 3, T_HIGH: 4}]),
    "histogram": (lambda p: p.stairs([9], [1, 2]), [{T_LOW: 1, T_HIGH: 2, Y: 9}]),
    "bars": (lambda p: p.barh([2], [5], left=1), [{T: 6, Y: 2}]),
    "image": (
        lambda p: p.imshow([[np.nan, 7], [8, np.nan]], origin="lower", extent=(0, 4, 0, 2)),
        [{T: 3, Y: 0.5, "count [dimensionless]": 7}, {T: 1, Y: 1.5, "count [dimensionless]": 8}],
    ),
}


@pytest.mark.parametrize(("draw", "expected"), MARKS.values(), ids=MARKS)
def test_each_kind_of_mark_gives_back_its_numbers(draw, expected):
    figure, panel = panels(1, 1, 2)
    draw(panel)
    describe(panel, duration("time"), "size", colour="count")
    assert [{key: value for key, value in row.items() if "[" in key} for row in rows_of(figure)] == expected


def test_names_are_plain_text_and_what_cannot_be_read_is_said():
    figure, panel = panels(1, 1, 2)
    (dots,) = panel.plot([3, 4], [0.2, 0.9], "o", label=r"$|Q_{13}|$, $\beta$")
    panel.set_yticks([0, 1], ["$P_{5}$", "=1+1"])
    name_items(dots, ["one", "two"])
    panel.pcolormesh([[1]])
    describe(panel, "size", categories("sensor"))
    series = {"panel": 1, "series": "|Q13|, beta", "mark": "points"}
    assert rows_of(figure) == [
        series | {"item": "one", Y: 3, "sensor": "P5"},
        series | {"item": "two", Y: 4, "sensor": "'=1+1"},
        {"panel": 1, "series": UNNAMED, "mark": UNREAD},
    ]


def test_every_figure_names_all_its_series_and_units_and_leaves_no_line_out(finished):
    use_style()
    for name in figure_names(finished.results):
        table = read(finished.results, name)
        assert UNNAMED not in set(table.series) and UNREAD not in set(table.mark), name
        assert NO_UNIT_GIVEN not in "".join(table.columns), name
        numbers = np.unique(table.select_dtypes("number").fillna(0))
        for panel in draw_again(finished.results, name).axes:
            for line in panel.lines:
                if panel.name != "3d" and line.get_transform() is panel.transData:
                    points = line.get_xydata()[np.isfinite(line.get_xydata()).all(axis=1)]
                    nearest = numbers[np.searchsorted(numbers, points - 1e-7 * abs(points)).clip(max=len(numbers) - 1)]
                    # One of the two axes may hold categories, which the file gives by name.
                    assert np.isclose(nearest, points, rtol=1e-6, atol=0).all(axis=0).any(), (name, line)


def test_figures_2_and_3_give_the_stored_signal_and_events(finished):
    excerpt, table = load(finished.results / "excerpt.nc"), read(finished.results, "symbolic")
    signal = table[table.series == "signal"]
    assert_allclose(signal[f"time [{excerpt.time.units}]"], excerpt.time)
    assert_allclose(signal["magnitude of Q13 / 10^4 [dimensionless]"] * 1e4, abs(excerpt.signal))

    branches, table = load(finished.results / "branches.nc"), read(finished.results, "statistics")
    events = table[table.series == "events of one run"]
    assert_allclose(events["amplitude / 10^4 [dimensionless]"] * 1e4, branches.amplitude)
    assert_allclose(events[f"latency [{branches.latency.units}]"], branches.latency)


def test_error_bars_and_bands_are_the_stored_ones(finished):
    noise = load(finished.results / "noise.nc").isel(epsilon=0).sel(invariant="K13")
    bars = read(finished.results, "noise").query("series == 'K13' and mark == 'error bars'")
    for column, stored in (
        ("diffusivity", noise.D),
        ("diffusivity, low", noise.D_low),
        ("diffusivity, high", noise.D_high),
    ):
        assert_allclose(bars[f"{column} [{stored.units}]"], stored)

    caught = load(finished.results / "detection.nc").sel(signal="Q13", score="sensitivity")
    band = read(finished.results, "detection").query("panel == '(a)' and series == '|Q13|' and mark == 'band'")
    assert_allclose(band["threshold k [dimensionless]"], caught.fine_k)
    assert_allclose(band["sensitivity, low [percent]"], caught.curve - caught.curve_sd)


def test_points_keep_their_names_and_cells_their_counts(finished):
    classes = load(finished.results / "classes.nc")
    dots = read(finished.results, "classes").query("panel == '(a)'").drop_duplicates("item").set_index("item")
    dots = dots.loc[[f"K{n}" for n in classes.invariant.values]]
    assert_allclose(dots["kurtosis of Q [dimensionless]"], classes.kurtosis)
    assert dots["class"].tolist() == classes.group.values.tolist()

    gap, cells = load(finished.results / "sweeps/gap.nc"), read(finished.results, "gap").query("mark == 'cells'")
    counts = cells.groupby("latency [Lorenz time units]")["events in a bin [dimensionless]"].sum()
    stored = gap.histogram.sum("point")
    assert_allclose(counts.index, gap.latency[stored > 0])
    assert counts.tolist() == stored[stored > 0].values.tolist()
