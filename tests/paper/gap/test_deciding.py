"""The functions that decide the conclusions on the branches and the gap, on made-up events and edges."""

import numpy as np
import xarray as xr
from pytest import approx
from tiny import array, centres

from lorenz_invariants.paper.gap.measures import branches, families, width
from lorenz_invariants.paper.gap.surrogates import AS_PRINTED, FILLED, FIXED_GAP, REVERSED, VARYING_GAP

CASES = [AS_PRINTED, REVERSED, FILLED]
# The onset of chaos is at ρ = 24.7, so the four points are 1.1, 1.3, 1.52 and 1.6 times above it.
GRID = xr.Dataset({"rho": array([28, 32, 37.5, 40], point=None), "sigma": 10, "beta": 8 / 3})
LARGEST, FAR = "ρ = 40", "ρ ≥ 1.5 times the onset"


def scaled(values, factors):
    """Each reading of an event has these values, times its factor."""
    return values * array(list(factors.values()), events=list(factors))


def real_and_made_up(**variables):
    """The real events have the values as given, and doubled. The made-up ones have 10, −10, 100 and 20 times them."""
    values = xr.Dataset(variables)
    made_up = scaled(values, {AS_PRINTED: 10, REVERSED: -10, FILLED: 100, FIXED_GAP: 20})
    return scaled(values, {"plain": 1, "other": 2}), made_up


def at_centre():
    return real_and_made_up(
        centre_n=array([7, 2, -3], fitted_branch=["A", "A+B", "D+E"]),
        centre_direct_closest_n=2.5,
        centre_slow_closest_n=-4,
        centre_slow_unbinned_n=-5,
        centre_correlation=0.25,
        centre_rank_correlation=0.375,
        centre_share=array([6, 0.5, 4], branch=["A", "gap", "D+E"]),
    )


def values_of(control):
    return [list(case.values()) for case in control]


def test_the_direct_exponent_is_that_of_A_and_B_together():
    found = branches.exponent_of_direct_events(*at_centre())
    assert found.readings == {"plain": 2, "other": 4, "plain, closest fit": 2.5, "other, closest fit": 5}
    assert values_of(found.control) == [[20, 25], [-20, -25]]


def test_the_slow_exponent_is_that_of_D_and_E_under_three_fits():
    found = branches.exponent_of_slow_events(*at_centre())
    assert found.readings == {
        "plain": -3,
        "plain, closest fit": -4,
        "plain, single events": -5,
        "other": -6,
        "other, closest fit": -8,
        "other, single events": -10,
    }
    assert values_of(found.control) == [[-30, -40, -50], [30, 40, 50]]


def test_the_slow_correlation_is_of_values_or_of_ranks():
    found = branches.correlation_among_slow_events(*at_centre())
    assert found.readings == {"plain": 0.25, "other": 0.5, "plain, of ranks": 0.375, "other, of ranks": 0.75}
    assert values_of(found.control) == [[2.5, 3.75], [-2.5, -3.75]]


def test_the_gaps_emptiness_is_its_share_of_the_events():
    found = branches.emptiness_of_gap(*at_centre())
    assert found.readings == {"plain": 0.5, "other": 1}
    assert found.control == ({FIXED_GAP: 10}, {FILLED: 50})


def test_a_gap_at_every_point_is_judged_by_the_narrowest():
    spans = {"depleted_span": array([5, 3, 9], point=None), "emptier_span": array([1, 2, 4], point=None)}
    found = branches.narrowest_empty_span(*real_and_made_up(**spans))
    assert found.readings == {"plain": 3, "other": 6, "plain, under 0.2 %": 1, "other, under 0.2 %": 2}
    assert values_of(found.control) == [[60, 20], [300, 100]]


def test_the_share_in_the_formal_gap_counts_every_event_once():
    runs = {"point": None, "realization": None}
    share = array([[0, 0], [12, 12], [2, 2], [1, 5]], **runs)
    total = array([[200, 200], [50, 50], [50, 50], [300, 100]], **runs)  # 0, 12, 2 and 3 + 5 events are in the gap
    real, made_up = (
        GRID.assign(run_formal_gap_share=scaled(share, factors), run_total=total)
        for factors in ({"plain": 1}, {FIXED_GAP: 0, AS_PRINTED: 2, FILLED: 10})
    )
    found = branches.share_in_formal_gap(real, made_up)
    in_percent = {"plain": 22 / 10, "plain, ρ ≥ 32": 22 / 6, f"plain, {LARGEST}": 8 / 4, f"plain, {FAR}": 10 / 5}
    assert found.readings == approx(in_percent)
    assert values_of(found.control) == [[0, 0, 0, 0], approx([22, 220 / 6, 20, 20])]


def edges(widths):
    """Under each reading, the widths at the points of GRID. In their one repeat, all are 1."""
    measured = array(list(widths.values()), reading=list(widths), point=None)
    both = xr.concat([measured, xr.ones_like(measured)], "replica")
    return families.GridEdges(lower=xr.full_like(both, 5), upper=5 + both, grid=GRID)


def test_the_widths_variation_is_its_deviation_over_its_mean_without_the_points_near_the_onset():
    made_up = edges({FIXED_GAP: [9, 7, 7, 7], VARYING_GAP: [9, 5, 10, 15], FILLED: [9, 8, 10, 12]})
    found = width.variation_above_onset(edges({"plain": [50, 10, 9, 11]}), made_up)
    expected = {"plain": 10, f"plain, {LARGEST}": np.nan, f"plain, {FAR}": 10 * np.sqrt(2)}  # one point has no spread
    assert centres(found.readings) == approx(expected, nan_ok=True)
    assert list(found.value.samples) == [0]
    assert found.control.true_case[FIXED_GAP].centre == 0
    assert found.control.broken_case[VARYING_GAP].centre == approx(50)


def test_a_constant_width_is_judged_by_the_point_furthest_from_the_mean_on_either_side():
    found = width.largest_departure_above_onset(edges({"dip": [50, 6, 11, 13], "bump": [50, 15, 6, 9]}))
    assert centres(found.readings) == approx(
        {
            "dip": 40,
            f"dip, {LARGEST}": 0,
            f"dip, {FAR}": 100 / 12,
            "bump": 50,
            f"bump, {LARGEST}": 0,
            f"bump, {FAR}": 20,
        }
    )


def stored_readings():
    """The percentage of slow events in two runs at the centre, and at two points, for four kinds of event."""
    events = ["plain", "many", "few in places", "few"]

    def shares(slow, dim):
        slow = array(slow, events=events, **{dim: None})
        return xr.concat([100 - slow, slow], "branch").assign_coords(branch=["A", "D+E"])

    return xr.Dataset(
        {
            "centre_share": shares([[0, 0], [30, 30], [0, 2], [0, 1.9]], "member"),
            "share": shares([[0, 0], [1, 30], [0.9, 30], [0, 0]], "point"),
            "events_of_reading": array(["few", "plain", "few in places", "many", "many"], reading=list("abcde")),
        }
    )


def test_at_the_centre_a_reading_needs_one_percent_of_slow_events_unless_it_is_the_plain_one():
    kept = families.readings_at_centre(stored_readings())
    assert (list(kept.events), list(kept.reading)) == (["plain", "many", "few in places"], list("bcde"))


def test_over_the_grid_a_reading_needs_them_at_every_point():
    kept = families.readings_of_grid(stored_readings())
    assert (list(kept.events), list(kept.reading)) == (["plain", "many"], list("bde"))


def test_the_surrogates_take_the_names_of_the_real_results():
    made_up = array([[1], [2], [3]], control_events=CASES, control_member=None)
    found = families.readings_of_surrogates(stored_readings().assign(control_centre_share=made_up))
    assert list(found.data_vars) == ["centre_share"]
    assert found.centre_share.sel(events=REVERSED).isel(member=0) == 2


def test_the_replicas_are_drawn_with_the_seed_of_the_sweep():
    assert families.seed_of_replicas(xr.Dataset(attrs={"settings": '{"seed": 7}'})) == 7


def test_edges_are_means_over_runs_and_a_reading_that_lacks_a_gap_at_a_usable_point_has_none():
    none = [[np.nan, np.nan]] * 2
    whole = [[[1, 4], [3, 6]], none, [[2, 9], [2, 9]], [[1, 2], [1, 2]]]
    holed = [[[1, 4], [3, 6]], none, [[2, np.nan], [2, np.nan]], [[1, 2], [1, 2]]]
    axes = {"reading": ["whole", "holed"], "point": None, "realization": None, "side": ["lower", "upper"]}
    events = xr.Dataset({"run_edges": array([whole, holed], **axes)})
    gap = GRID.assign(runs_used=array([2, 0, 2, 2], point=None))
    for found in (families.measured_edges(events, gap, seed=1), families.edges_of_surrogates(events, gap, seed=1)):
        assert list(found.grid.rho) == [28, 37.5, 40]
        assert list(found.lower.sel(reading="whole").isel(replica=0)) == [2, 2, 1]
        assert list(found.width.sel(reading="whole").isel(replica=0)) == [3, 7, 1]
        assert found.width.sel(reading="holed").isnull().all()
