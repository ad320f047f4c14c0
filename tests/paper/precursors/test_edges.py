import numpy as np
import pytest

from lorenz_invariants.config.gap import EdgeReading
from lorenz_invariants.paper.precursors.edges import depleted_spans, gap_edges

READINGS = [EdgeReading(fast=75, slow=1), EdgeReading(fast=100, slow=0)]


@pytest.mark.parametrize("seed", range(5))
def test_the_fast_form_is_numpys_percentile_of_each_population(seed):
    random = np.random.default_rng(seed)
    fast = random.random(300) < 0.4
    latency = np.exp(random.normal(~fast, 1))
    edges = gap_edges(latency, fast, READINGS)
    assert edges.lower == pytest.approx(np.percentile(latency[fast], [75, 100]))
    assert edges.upper == pytest.approx(np.percentile(latency[~fast], [1, 0]))


@pytest.mark.parametrize("fast", [[], [True, True], [False, False]])
def test_without_both_populations_there_is_no_gap(fast):
    assert np.isnan(gap_edges(np.ones(len(fast)), np.array(fast, dtype=bool), READINGS).width).all()


def test_the_depleted_span_finds_a_gap_and_its_absence():
    even = np.linspace(0, 1, 1000)
    assert depleted_spans(even, [1, 5]) == pytest.approx([0.01, 0.05], abs=1e-3)
    assert depleted_spans(np.where(even < 0.7, even, even + 0.5), [1]) == pytest.approx([0.51], abs=1e-3)
    assert depleted_spans(np.append(even, 9), [1])[0] < 0.02
