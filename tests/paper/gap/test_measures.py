import numpy as np
import pytest
from judging import measurements_from
from scipy.stats import spearmanr

from lorenz_invariants import Point
from lorenz_invariants.paper.gap.measures.families import edges_of, readings_at_centre, readings_of_grid
from lorenz_invariants.paper.gap.measures.width import claims_on
from lorenz_invariants.paper.precursors.edges import precursors


@pytest.fixture(scope="module")
def found(readings, gap):
    return measurements_from(gap_readings=readings, gap=gap.assign_attrs(settings='{"seed": 1}'))


@pytest.fixture(scope="module")
def judged(readings, gap):
    return claims_on(edges_of(readings.run_edges, gap, seed=1))


def usable(runs):
    return [precursors(run, "Q13-Q5", 1.5) for run in runs if run.status == "ok"]


def test_the_claims_and_the_table_have_the_same_numbers_and_ranges(judged, gap):
    stored = gap.sel(reading="closest", model="beta")
    width, slope = judged["gap-width"]["closest"], judged["model-beta-slope"]["closest"]
    assert [width.centre, slope.centre] == pytest.approx([stored.mean_width.item(), stored.model_a.item()])
    assert width.samples == pytest.approx(stored.replica_width.mean("point").values)
    assert slope.samples == pytest.approx(stored.replica_model_a.values)


def test_the_widths_constancy_is_judged_only_well_above_the_onset(judged, ensembles):
    def width(events):
        return np.percentile(events.latency[~events.fast], 1) - np.percentile(events.latency[events.fast], 99)

    far = np.array([np.mean([width(events) for events in usable(ensembles[Point(rho=rho)])]) for rho in (32, 38)])
    assert judged["gap-invariant"]["plain"].centre == pytest.approx(100 * far.std(ddof=1) / far.mean())
    assert judged["gap-constant"]["plain"].centre == pytest.approx(100 * abs(far / far.mean() - 1).max())
    assert judged["gap-width"]["plain, ρ = 38"].centre == pytest.approx(far[1])
    assert np.isnan(judged["gap-width"]["excursions, k 2.5, fast 50, slow 25"].centre)


def test_the_formal_gaps_share_is_of_all_events_together(found, ensembles):
    latency = np.concatenate([events.latency for runs in ensembles.values() for events in usable(runs)])
    share = found["formal-gap-share"].readings["excursions, k 1.5"]
    assert share == pytest.approx(100 * np.mean((latency >= 0.31) & (latency < 0.97)))


def test_the_slow_events_correlations_are_scipys(found, ensembles):
    slow = [np.array(events[1:3])[:, events.latency >= 0.8] for events in usable(ensembles[Point()])]
    ours = found["slow-correlation"].readings
    assert ours["excursions, k 1.5"].samples == pytest.approx([np.corrcoef(pair)[0, 1] for pair in slow])
    assert ours["excursions, k 1.5, of ranks"].samples == pytest.approx([spearmanr(*pair)[0] for pair in slow])


def test_a_reading_needs_slow_events_only_where_the_claim_is_made(readings):
    at_centre, on_grid = (kept(readings) for kept in (readings_at_centre, readings_of_grid))
    assert set(at_centre.threshold.values) == {1.5, 2, 2.25} and 2.25 not in on_grid.threshold


def test_the_surrogates_give_back_what_was_planted(found, gap):
    direct, slow, width, depleted = (
        found[claim].control.true_case | found[claim].control.broken_case
        for claim in ("direct-exponent", "slow-exponent", "gap-width", "gap-depleted")
    )
    for case, sign in (("as printed", 1), ("reversed", -1)):
        assert sign * direct[case].centre > 0 > sign * slow[case].centre
    fixed = width["fixed gap, plain"].centre
    assert fixed == pytest.approx(0.97 - 0.31, abs=0.02)
    assert width["varying gap, plain"].centre - fixed == pytest.approx(float(gap.beta.mean()) / 2, abs=0.01)
    assert depleted["filled"] < 0.1 and depleted["fixed gap"] > 0.6


def test_the_made_up_gap_has_edges_that_must_be_found(found):
    """Its latencies are spread out, so the 75th percentile of the fast ones is well below their 99th."""
    width = found["gap-width"].control.true_case
    assert width["fixed gap, closest"].centre > width["fixed gap, plain"].centre + 0.03
    assert 0 < found["formal-gap-share"].control.true_case["fixed gap"] < 1
