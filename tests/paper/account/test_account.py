"""Each part of our account, on loops whose answer is known and on SciPy's run."""

import numpy as np
import pytest
from scipy.signal import argrelmax
from support import ROOT

from lorenz_invariants import Point, simulate
from lorenz_invariants.config.gap import EdgeReading
from lorenz_invariants.dynamics.runs import Run, Series, Signal
from lorenz_invariants.paper.account import figures
from lorenz_invariants.paper.account.loops import Loops, loops_of, twins
from lorenz_invariants.paper.account.measures import of_account
from lorenz_invariants.paper.account.study import account_study, bands, cusp, likeness
from lorenz_invariants.report.findings import fill_findings
from lorenz_invariants.storage.yaml_files import read_yaml
from lorenz_invariants.verdicts.prose import WITHHELD

EDGES = EdgeReading(fast=99, slow=1)


@pytest.fixture(scope="module")
def two_runs():
    return [loops_of(run, "Q13-Q5") for run in simulate(Point(), [[-4, -6, 15], [3, 5, 20]], 3000)]


@pytest.fixture(scope="module")
def study():
    points = Point(), Point(rho=10)
    starts = [[-4, -6, 15], [3, 5, 20]]
    return account_study({point: simulate(point, starts, 10_000) for point in points}, Point(), "Q13-Q5", EDGES)


def withheld(study):
    texts = read_yaml(ROOT / "workflow/report/findings/account.yaml", as_text=True)
    parts = fill_findings({"account": of_account(study)}, texts)
    return [part["title"] for part in parts if WITHHELD in part["text"][0]]


def made_up(latency_of, seed):
    """Loops on both sides of a cusp at 40."""
    random = np.random.default_rng(seed)
    offset = random.choice([-1, 1], 5000) * 10 ** random.uniform(-5, -1, 5000)
    return Loops(40 * (1 + offset), 1 + offset, latency_of(abs(offset)), (offset < 0).astype(int))


def test_the_loops_of_a_run_worked_by_hand():
    extrema = Series(np.array([0.9, 1.8, 1.9, 2.9, 3.9, 4.9]), np.array([9.0, 1, -3, 5, 2, 7]))
    tops = Series(np.arange(1.0, 6), np.arange(31.0, 36))
    run = Run(np.zeros(3), 6, "ok", Series(np.array([3.25, 4.5]), np.ones(2)), tops, {"S": Signal(extrema, 0, 0)})
    np.testing.assert_allclose(loops_of(run, "S"), [[32, 33, 34], [3, 5, 2], [1.35, 0.35, 0.6], [1, 0, 0]])


def test_a_twin_is_the_nearest_in_size():
    some, others = made_up(np.sqrt, 1).at(np.arange(200)), made_up(np.sqrt, 2)
    nearest = abs(some.size[:, None] - others.size).argmin(axis=1)
    np.testing.assert_array_equal(twins(some, others), others.at(nearest))


def test_our_loops_predict_another_integrators(two_runs, foreign_run):
    times, states, zeros = foreign_run
    (tops,) = argrelmax(states[:, 2])
    tops = tops[times[tops] < zeros[-1]][5:]
    before, at, after = (states[tops + step, 2] for step in (-1, 0, 1))
    size = at + (after - before) ** 2 / (8 * (2 * at - before - after))  # the parabola's summit
    wait = zeros[np.searchsorted(zeros, times[tops])] - times[tops]
    predicted = twins(Loops(size, *np.zeros((3, len(size)))), two_runs[0]).latency
    assert np.mean(abs(predicted - wait) < 0.03) > 0.95


def test_size_fixes_nothing_once_it_is_shuffled(two_runs):
    training, held_out = two_runs
    true = likeness(training, held_out)
    broken = likeness(training._replace(size=np.random.default_rng(1).permutation(training.size)), held_out)
    assert true.amplitude_error < 1 and true.misjudged < 0.2 and max(true.latency_error) < 0.01
    assert broken.amplitude_error > 50 and broken.misjudged > 40 and min(broken.latency_error) > 0.1


def test_a_logarithm_has_one_slope_and_a_power_has_not():
    logarithm, power = (
        cusp(made_up(law, 1), made_up(law, 2)) for law in (lambda d: -0.05 * np.log(d), lambda d: 1 - np.sqrt(d))
    )
    assert logarithm.size == pytest.approx(40, rel=1e-6)
    assert np.ravel(logarithm.slopes) == pytest.approx(0.05, rel=0.01)
    assert power.slopes[0][-1] / power.slopes[0][0] == pytest.approx(10, rel=0.1)


@pytest.mark.parametrize(("spread", "width"), [(0.25, 0.755), (1.5, -0.47)])
def test_bands_that_overlap_have_no_gap(spread, width):
    band = np.repeat(np.arange(4), 101)
    found = bands(Loops(band, band, band + np.tile(np.linspace(0, spread, 101), 4), band), EDGES)
    assert found.gap_width == pytest.approx([width] * 3) and np.diff(found.median_latency) == pytest.approx(1)


def test_the_words_fit_the_canonical_point_and_a_point_without_chaos_is_left_out(study):
    assert of_account(study)["points"] == 1 and withheld(study) == []
    assert withheld(study.assign(gap_width=study.gap_width.where(study.gap < 3))) == ["The gaps"]
    assert withheld(study.assign(limit=3 * study.limit)) == ["The cusp", "Where it falls short"]


def test_the_figure_can_be_drawn_without_chaos():
    resting = {Point(rho=10): simulate(Point(rho=10), [[1, 1, 1], [2, 2, 2]], 150)}
    figures.account(account_study(resting, Point(rho=10), "Q13-Q5", EDGES)).draw_without_rendering()
