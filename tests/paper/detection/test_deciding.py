"""The functions that decide the conclusion on spikes, on made-up counts of two runs at two thresholds."""

import numpy as np
import pytest
import xarray as xr
from tiny import array, centres, stacked

from lorenz_invariants.paper.detection import measures

ANY, NEAREST = "any spike catches", "nearest crossing only"


@pytest.fixture
def detection():
    runs, ladder = {"k": [1, 2.25], "realization": None}, [1, 2, 3]
    scores = ["sensitivity", "false_positives"]
    Q13 = xr.Dataset(
        {
            "run_sensitivity": array([[100, 100], [99, 97]], **runs),
            "run_nearest_sensitivity": array([[96, 96], [91, 89]], **runs),
            "run_false_positives": array([[40, 50], [2, 4]], **runs),
            "run_spikes": array([[20, 22], [10, 11]], **runs),
            "curve": array([[100, 95, 80], [0.31, 0.3, 0]], score=scores, fine_k=ladder),
            "nearest_curve": array([96, 90, 70], fine_k=ladder),
        }
    )
    signals = stacked("signal", {"Q13": Q13, "Q5": Q13 / 2})
    return signals.assign(run_crossings=array([10, 12], realization=None), chosen_k=2.25)


def test_the_sensitivity_is_that_of_Q13_at_the_chosen_threshold_under_both_ways_to_count(detection):
    found = measures.switches_caught(measures.counts_by_reading(detection))
    assert centres(found.readings) == {ANY: 98, NEAREST: 90}
    assert list(found.value.samples) == [99, 97]


def test_the_false_spikes_are_the_same_under_both_ways_to_count(detection):
    found = measures.false_spikes(measures.counts_by_reading(detection))
    assert centres(found.readings) == {ANY: 3, NEAREST: 3}


def test_a_threshold_is_clean_if_it_has_at_most_the_printed_share_of_false_spikes(detection):
    clean = measures.counts_by_reading(detection).clean_sensitivity
    np.testing.assert_equal(clean.sel(reading=[ANY, NEAREST]).values, [[np.nan, 95, 80], [np.nan, 90, 70]])
