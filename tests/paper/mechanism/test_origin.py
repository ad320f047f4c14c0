"""The passages by the origin, against a loop over SciPy's run and on paths whose answer is known."""

import numpy as np
import pytest

from lorenz_invariants import Point, simulate
from lorenz_invariants.dynamics.runs import Run, Series, Signal
from lorenz_invariants.paper.mechanism import origin
from lorenz_invariants.paper.mechanism.measures.origin import origin_numbers, share_of_delay_near_origin
from lorenz_invariants.paper.mechanism.ordinary import ordinary_loops, share_entering
from lorenz_invariants.paper.mechanism.samples import Followed, follow
from lorenz_invariants.paper.precursors.edges import precursors
from lorenz_invariants.paper.precursors.events import EXCURSIONS, EventReading
from lorenz_invariants.stats.loops import area_under_roc

PLAIN, NONE_SLOW, NO_EVENTS = (EventReading(EXCURSIONS, k) for k in (1.5, 3, 100))


@pytest.fixture(scope="module")
def followed():
    return follow(Point(), simulate(Point(), [[-4, -6, 15], [3, 5, 20]], 600))


@pytest.fixture(scope="module")
def found(followed):
    return next(origin.passages(followed, "Q13-Q5", [PLAIN]))


def test_each_path_is_the_stretch_of_the_run_that_follows_its_event(followed, found):
    run, times, states = followed[0]
    distance = np.linalg.norm(states, axis=1)
    events, nearest, inside = precursors(run, "Q13-Q5", 1.5), found.nearest(), found.time_within(15)
    for i, (time, latency) in enumerate(zip(events.time[:300], events.latency, strict=False)):
        top = run.z_maxima.time[run.z_maxima.time > time + latency][0]
        ends = [(times >= time) & (times < end + 0.01) for end in (time + latency, top)]
        assert nearest[:, i].tolist() == [distance[stretch].min() for stretch in ends]
        assert inside[i] == pytest.approx(0.01 * np.sum((distance < 15) & (times >= time) & (times < time + latency)))


def test_the_time_near_the_origin_is_that_of_a_path_in_closed_form():
    """At a speed of 40 straight through the origin, a path is within r of it for r/20."""
    times = np.arange(500) / 100
    states = np.outer(40 * (times - 2.003), [0, 0, 1])
    spike = Signal(Series(np.array([0.5, 1, 1.5]), np.array([0, 9.0, 0])), 1, 1)
    run = Run(
        states[0], 5, "ok", Series(np.array([3.0]), np.ones(1)), Series(np.array([1.0, 4]), np.ones(2)), {"S": spike}
    )
    (one,) = origin.passages([Followed(run, times, states)], "S", [PLAIN])
    assert [one.time_within(r).item() for r in origin.RADII] == pytest.approx(origin.RADII / 20, abs=0.011)


def test_both_tests_pass_if_the_origin_makes_the_gap_and_fail_if_it_plays_no_part(found):
    captured, indifferent = origin.captured(found), origin.indifferent(found)
    assert np.nanmax(origin.gap_left(captured)) < 20 < 80 < np.nanmin(origin.gap_left(indifferent))
    assert origin.delay_inside(captured) == pytest.approx(100, abs=3)
    assert origin.delay_inside(indifferent) == pytest.approx(0, abs=1)


def test_an_ordinary_loop_neither_switches_nor_comes_just_before_one_that_does():
    """Loop i runs from time i to i + 1 at a distance of 10 + i, and only loop 3 switches."""
    times = np.arange(800) / 100
    states = np.outer(10 + np.floor(times), [0, 0, 1])
    run = Run(states[0], 8, "ok", Series(np.array([3.5]), np.ones(1)), Series(np.arange(8.0), np.ones(8)), {})
    loops = ordinary_loops([Followed(run, times, states)])
    assert [loop.tolist() for loop in loops] == [[distance] * 100 for distance in (10, 11, 14, 15)]
    assert share_entering(loops, np.array([5, 12, 20])).tolist() == [0, 50, 100]


def test_a_delay_on_ordinary_loops_passes_for_one_at_the_origin_only_in_too_large_a_ball(followed, found, monkeypatch):
    monkeypatch.setattr(origin, "RADII", np.array([10.0, 40.0]))
    small, large = origin.delay_inside(origin.delayed_on(ordinary_loops(followed), found))
    assert abs(small) < 5 and large > 50


def test_unrelated_paths_seem_sorted_unless_both_kinds_are_followed_equally_far(followed, found):
    unsorted = origin.unsorted(followed, found)
    until_switch, _ = unsorted.nearest()
    assert 100 * area_under_roc(until_switch, found.fast) > 62
    assert origin.sorted_pairs(unsorted) == pytest.approx(50, abs=8)
    assert origin.sorted_pairs(origin.captured(found)) == 100


def test_a_neighbourhood_that_holds_the_attractor_holds_the_whole_delay(found, monkeypatch):
    monkeypatch.setattr(origin, "RADII", np.array([0.0, 100.0]))
    assert origin.delay_inside(found) == pytest.approx([0, 100], abs=0.5)
    np.testing.assert_allclose(origin.gap_left(found)[..., 0], [[100, np.nan]] * 2)


def test_events_without_a_gap_are_no_reading(followed):
    study = origin.origin_study(followed, "Q13-Q5", [PLAIN, NONE_SLOW, NO_EVENTS])
    readings = share_of_delay_near_origin(study).readings
    assert list(readings) == [f"within {radius}, excursions, k 1.5" for radius in (5, 10, 15)]
    assert list(readings.values()) == list(origin_numbers(study).plain_delay.values())[:3]
