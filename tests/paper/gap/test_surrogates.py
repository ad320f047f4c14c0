import numpy as np
from pytest import approx

from lorenz_invariants import Point
from lorenz_invariants.paper.gap.surrogates import FIXED_GAP, SURROGATES, around_printed_gap, surrogates
from lorenz_invariants.paper.precursors.edges import Precursors

LATENCY = np.append(np.linspace(0.1, 0.5, 2001), np.linspace(2, 3, 2001))
EVENTS = Precursors(time=LATENCY, amplitude=1 / LATENCY, latency=LATENCY, fast=LATENCY < 1)
NO_SLOW = EVENTS._replace(fast=LATENCY > 0)


def made_up(source, random):
    return dict(zip(SURROGATES, surrogates(EVENTS, Point(), around_printed_gap([source]), random), strict=True))


def test_the_populations_keep_their_shapes_and_leave_half_a_percent_in_the_printed_gap():
    fast, slow = around_printed_gap([EVENTS])
    assert np.percentile(fast, [0.5, 50, 99.5]) == approx([0.15, 0.23, 0.31])
    assert slow == approx(np.linspace(0.965, 1.965, 2001))


def test_without_slow_events_to_draw_from_the_made_up_gap_has_no_events():
    assert len(made_up(NO_SLOW, np.random.default_rng(0))[FIXED_GAP].latency) == 0


def test_drawing_latencies_takes_nothing_from_the_stream_that_the_bootstrap_goes_on_with():
    drawing, idle = np.random.default_rng(0), np.random.default_rng(0)
    assert len(made_up(EVENTS, drawing)[FIXED_GAP].latency) > len(made_up(NO_SLOW, idle)[FIXED_GAP].latency)
    assert drawing.random() == idle.random()
