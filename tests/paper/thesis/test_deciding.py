"""The functions that decide the paper's central argument, on a few made-up sensors."""

import numpy as np
import pytest
import xarray as xr
from pytest import approx
from tiny import array, stacked

from lorenz_invariants.paper.thesis.measures import contest, signatures
from lorenz_invariants.paper.thesis.names import PAPERS, PLAINEST, RANDOM, TOP_OF_Z

ONE, TWO = "one threshold", "a threshold for each lobe"
CUBIC, EVEN_CUBIC, QUADRATIC, EVEN_QUADRATIC = RANDOM
BEST = "the best of the 18"

# The group; the percentage of loops misjudged; the percentage of the latency's variance explained; the mean lead.
SENSORS = {
    "Q13": (PAPERS, 0.5, 90, 0.30),
    "Q13-Q5": (PAPERS, 0.75, 80, 0.20),
    "Q1": (PAPERS, 0.25, 50, 0.35),
    "Q2": (PAPERS, 1.1, 50, 0.90),  # the earliest, but it does not work
    "P = x": (PLAINEST, 30, 0, 0.80),
    "P = y": (PLAINEST, 0.9, 0, 0.10),
    "P = z": (PLAINEST, 0.8, 0, 0.40),
    "max z": (TOP_OF_Z, 0.1, 0, 0.25),
    "cubic 1": (CUBIC, 0.5, 85.1, 0.291),  # not clearly behind Q13
    "cubic 2": (CUBIC, 0.5, 84.9, 0.289),
    "cubic 3": (CUBIC, 1.4, 84.9, 0.1),
    "cubic 4": (CUBIC, 1.6, 70, 0.1),
    **{f"even cubic {i}": (EVEN_CUBIC, 0.5 if i < 1 else 9, 99, 0.1) for i in range(5)},  # a fifth of them work
    **{f"quadratic {i}": (QUADRATIC, 0.5 if i < 1 else 9, 99, 0.1) for i in range(6)},  # a sixth of them work
    "even quadratic": (EVEN_QUADRATIC, 0, 99, 0.5),
}


@pytest.fixture(scope="module")
def thesis():
    """One threshold makes twice the errors of two, and a median lead is twice the mean."""
    groups, *columns = zip(*SENSORS.values(), strict=True)
    errors, timing, lead = (array(column, sensor=list(SENSORS)) for column in columns)
    both_rules = array([1, 1], rule=[ONE, TWO])
    measured = xr.Dataset(
        {
            "errors": errors * array([2, 1], rule=[ONE, TWO]),
            "timing": timing * both_rules,
            "lead": lead * both_rules * array([1, 2], summary=["mean", "median"]),
        }
    )
    cases = {
        "measured": measured,
        "blind": measured.assign(errors=0 * measured.errors + 50),
        "untimed": measured.assign(timing=0 * measured.timing),
        "early": measured.assign(lead=measured.lead + 1),
        "late": measured.assign(lead=measured.lead - 1),
    }
    return stacked("case", cases).assign_coords(group=("sensor", list(groups)))


def with_controls(found, reading):
    return [readings[reading] for readings in (found.readings, *found.control)]


def test_a_random_rival_errs_more_if_it_is_a_whole_point_behind(thesis):
    found = contest.random_rivals_that_err_more(thesis)
    assert [found.readings[f"Q13, {TWO}, {family}"] for family in RANDOM] == approx([25, 80, 500 / 6, 0])
    assert found.readings[f"Q13-Q5, {TWO}, {CUBIC}"] == 0
    assert with_controls(found, f"Q13, {ONE}, {CUBIC}") == [50, 100, 0]


def test_the_surest_of_the_plainest_is_the_one_to_beat(thesis):
    found = contest.excess_errors_of_plainest(thesis)
    assert [found.readings[f"{signal}, {TWO}"] for signal in ("Q13", "Q13-Q5", BEST)] == approx([0.3, 0.05, 0.55])
    assert with_controls(found, f"Q13, {ONE}") == approx([1.6 - 1, 50 - 1, 1.6 - 50])


def test_a_random_rival_times_worse_if_it_is_five_points_behind(thesis):
    found = contest.random_rivals_that_time_worse(thesis)
    assert [found.readings[f"Q13, {TWO}, {family}"] for family in RANDOM] == [75, 0, 0, 0]
    assert with_controls(found, f"Q13-Q5, {ONE}, {CUBIC}") == [25, 100, 0]


def test_only_random_rivals_that_work_can_warn_later_and_a_fifth_of_their_family_must_work(thesis):
    found = contest.random_rivals_that_warn_later(thesis)
    shares = [found.readings[f"Q13, {TWO}, {family}, mean"] for family in RANDOM]
    assert shares == approx([50, 100, np.nan, 0], nan_ok=True)
    assert found.value == 50  # with a threshold for each lobe
    assert with_controls(found, f"Q13-Q5, {TWO}, {CUBIC}, mean") == [0, 100, 0]


def test_the_earliest_of_the_plainest_that_works_is_the_one_to_beat(thesis):
    found = contest.lead_over_plainest(thesis)
    leads = [found.readings[f"{signal}, {TWO}, mean"] for signal in ("Q13", "Q13-Q5", BEST)]
    assert leads == approx([-0.1, -0.2, -0.05])
    assert with_controls(found, f"Q13, {TWO}, median") == approx([-0.2, 0.8, -1.2])


def test_a_signal_has_a_lead_over_the_top_of_z_only_if_it_misjudges_under_one_percent(thesis):
    found = contest.lead_over_top_of_z(thesis)
    assert with_controls(found, f"Q13, {TWO}, mean") == approx([0.05, 1.05, -0.95])
    assert np.isnan(found.readings[f"Q13, {ONE}, mean"])  # it misjudges exactly 1 %
    assert found.readings[f"{BEST}, {ONE}, mean"] == approx(0.1)


def values(found):
    return list(found.readings.values())


def made_up_kurtoses(other_of_third=(4, 30), random=((5, 30), (5, 30))):
    """Kurtoses in chaos and below it. The paper's pair has 16 and 8, and class I is Q5 alone."""
    rows = [("Q13", "III", (16, 30)), ("Q14", "III", other_of_third), ("Q5", "I", (8, 30))]
    for group, members in {
        **dict.fromkeys(RANDOM, random),
        "near P13": [(16, 30)] * 2,
        "near P5": [(8, 30)] * 2,
    }.items():
        rows += [(f"{group} {number}", group, values) for number, values in enumerate(members)]
    names, groups, values = map(list, zip(*rows, strict=True))
    coordinates = {"sensor": names, "group": ("sensor", groups), "regime": ["chaotic", "prechaotic"]}
    return xr.Dataset({"kurtosis": (("sensor", "regime"), np.array(values, dtype=float))}, coordinates)


@pytest.mark.parametrize(
    ("other_of_third", "shares"),
    [((15, 31), [100, 100]), ((10, 30), [50, 100]), ((4, 30), [50, 50]), ((16, 60), [50, 50])],
    ids=["as the paper's pair", "less contrast", "the wrong way round", "unlike below chaos too"],
)
def test_a_pair_of_the_classes_needs_both_halves_of_the_signature(other_of_third, shares):
    assert values(signatures.pairs_of_classes_with_signature(made_up_kurtoses(other_of_third))) == shares


@pytest.mark.parametrize(
    ("random", "shares"),
    [([(5, 30), (5, 30)], [100] * 4), ([(5, 30), (10, 30)], [0, 50, 0, 50]), ([(5, 30), (6, 30)], [100, 100, 0, 50])],
    ids=["alike", "the paper's contrast", "less contrast"],
)
def test_random_pairs_are_counted_in_either_order_and_as_drawn(random, shares):
    found = signatures.random_pairs_without_signature(made_up_kurtoses(random=random))
    assert values(found) == shares * len(RANDOM)


def test_one_random_polynomial_in_four_is_burstier():
    made_up = made_up_kurtoses(random=[(5, 30), (10, 40), (15, 40), (20, 10)])
    assert values(signatures.random_rivals_with_lower_kurtosis(made_up)) == [75] * len(RANDOM)
    assert signatures.signature_numbers(made_up).random_burstier == len(RANDOM)


def test_a_random_polynomial_is_burstier_by_any_margin_but_not_in_a_tie():
    made_up = made_up_kurtoses(random=[(16, 30), (16.5, 30)])
    assert signatures.signature_numbers(made_up).random_burstier == len(RANDOM)


def test_a_random_rival_that_is_exactly_on_the_mark_is_not_clearly_later(thesis):
    on_the_mark = thesis.lead.where(thesis.sensor != "even quadratic", 0.30 - contest.CLEARLY_EARLIER)
    found = contest.random_rivals_that_warn_later(thesis.assign(lead=on_the_mark))
    assert found.readings[f"Q13, {TWO}, {EVEN_QUADRATIC}, mean"] == 0
