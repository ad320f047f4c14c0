"""The measure of the gap, the flows that count, and the study as a whole."""

import io

import numpy as np
import pandas as pd
import pytest

from lorenz_invariants import Point, simulate
from lorenz_invariants.config.saddle_index import SaddleIndexStudy
from lorenz_invariants.paper.precursors.edges import precursors
from lorenz_invariants.paper.precursors.events import EXCURSIONS, EventReading
from lorenz_invariants.paper.saddle_index.criterion import VANISHED_BELOW, admitted, gap_width
from lorenz_invariants.paper.saddle_index.figures import saddle_index
from lorenz_invariants.paper.saddle_index.flows import Flow, lorenz_rates, modified
from lorenz_invariants.paper.saddle_index.runs import Precursor
from lorenz_invariants.paper.saddle_index.study import flow_study, pooled_waits, saddle_index_study
from lorenz_invariants.present.plotted import plotted

BORROWED = {"seed": 1, "transient": 50, "precursor": "Q13-Q5", "threshold": 1.5, "thresholds": [1], "separation": 0.3}
FULL = SaddleIndexStudy(duration=500, realizations=4, step=0.005, **BORROWED)
TINY = SaddleIndexStudy(duration=20, realizations=2, step=0.01, **BORROWED)


def bands(*spans):
    """A thousand events in each span of latency, each band one loop after the last."""
    return np.concatenate([np.linspace(*span, 1000) for span in spans]), np.repeat(np.arange(len(spans)), 1000)


def unchanged(point):
    return flow_study(Flow(*point.floats), lorenz_rates(point).nu, Precursor.named("Q13-Q5", point), FULL)


def test_a_gap_is_found_wherever_it_lies():
    assert gap_width(*bands((0.2, 0.4), (0.9, 1.1))) == pytest.approx([0.5, 0.5], abs=0.01)
    assert gap_width(*bands((1.2, 1.4), (1.9, 2.1))) == pytest.approx([0.5, 0.5], abs=0.01)


def test_a_later_gap_does_not_stand_in_for_the_papers():
    assert max(gap_width(*bands((0.2, 0.7), (0.6, 1.1), (2, 2.2)))) < 0.02


def test_without_slow_events_there_is_no_result():
    assert np.isnan(gap_width(np.linspace(0, 1, 1000), np.arange(1000) >= 995)).all()
    assert np.isnan(gap_width(np.empty(0), np.empty(0))).all()


@pytest.mark.parametrize(
    "fault", [{"measured": 0.51}, {"lyapunov": [0.9, 0.01]}, {"lyapunov": [0.9, np.nan]}, {"switch_rate": [0.5, 0]}]
)
def test_one_failed_check_in_one_run_bars_a_flow(fault):
    sound = {"intended": 0.5, "measured": 0.5, "lyapunov": [0.9, 0.9], "switch_rate": [0.5, 0.5]}
    assert admitted(**{name: np.array(value) for name, value in sound.items()})
    assert not admitted(**{name: np.array(value) for name, value in (sound | fault).items()})


def test_the_unchanged_flow_has_the_kernels_gap_and_its_control_has_none():
    runs = simulate(Point(), [[-4, -6, 15], [3, 5, 20]], 2000)
    (waits,) = pooled_waits(runs, "Q13-Q5", [EventReading(EXCURSIONS, 1.5)])
    fast = np.concatenate([precursors(run, "Q13-Q5", 1.5).fast for run in runs])
    assert ((waits.further_loops < 1) == fast).all()

    lorenz = unchanged(Point())
    assert lorenz.width[0, 0, 0] == pytest.approx(gap_width(*waits)[0], abs=0.03)
    assert lorenz.width.min() > max(VANISHED_BELOW)
    assert lorenz.control_width.max() < min(VANISHED_BELOW)


def test_a_periodic_flow_that_switches_lobes_is_not_admitted():
    periodic = unchanged(Point(rho=160))
    assert (periodic.switch_rate > 1).all()
    assert not periodic.admitted and periodic.width.isnull().all()


def test_a_flow_that_is_too_stiff_for_the_step_is_not_admitted():
    stiff = flow_study(modified(Point(), "weaker contraction", 25, 500), 500, Precursor.named("Q13-Q5", Point()), TINY)
    assert stiff.nu == pytest.approx(500)
    assert not stiff.admitted and stiff.lyapunov.isnull().all()


@pytest.mark.parametrize("rho", [0.5, 5])
def test_without_chaos_lorenzs_gap_is_nan_and_the_figure_is_drawn(rho):
    study = saddle_index_study(Point(rho=rho), TINY)
    assert not study.lorenz_admitted and study.lorenz_width.isnull().all()
    assert study.width.where(~study.admitted).isnull().all()
    saddle_index(study).draw_without_rendering()


def test_the_figures_data_are_the_counts_of_events():
    study = saddle_index_study(Point(), TINY)
    study["admitted"] |= True  # so that runs this short are all drawn
    table = pd.read_csv(io.StringIO(plotted(saddle_index(study)).csv()))
    panel = table[table.panel.str.startswith("(b)")]
    flows = study.counts.sel(family="weaker contraction", radius=25, role="modified")
    stored = {f"nu = {index:g}": flows.sel(index=index) for index in flows["index"].values}
    for name, counts in (stored | {"Lorenz's flow": study.lorenz_counts}).items():
        assert counts.any()
        assert panel[panel.series == name]["events [dimensionless]"].tolist() == counts.values.tolist()


def test_each_flow_is_stored_under_its_own_labels():
    study = saddle_index_study(Point(), TINY)
    flow, twin = study.sel(role="modified"), study.sel(role="twin")
    assert abs(flow.nu / study["index"] - 1).max() < 1e-6
    assert abs(flow.nu * twin.nu / study.lorenz_nu**2 - 1).max() < 1e-6
    keeps_rate = abs(study.unstable_rate - study.lorenz_unstable_rate) < 1e-6
    assert (keeps_rate == (study.family == "weaker contraction")).all()
    assert (flow.time_inside.sel(radius=25) > flow.time_inside.sel(radius=5)).mean() > 0.9
