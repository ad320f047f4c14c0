"""Guesses, on made-up cases that the default run does not reach."""

import xarray as xr
from tiny import array

from lorenz_invariants.paper.reconstructions.measures import window_less_transient


def test_the_short_window_is_the_stated_one_less_the_transient_even_if_only_one_transient_was_tried():
    spiral = xr.Dataset(
        {
            "transient": array([50, 50, 50], case=None),
            "duration": array([300, 350, 400], case=None),
            "usual_transient": array([True, True, True], case=None),
            "usual_duration": array([False, False, True], case=None),
            "run_kurtosis": array([10, 20, 30], case=None),
            "run_skewness": array([-1, -2, -3], case=None),
        }
    )
    assert window_less_transient(spiral) == {"kurtosis-prechaotic": 20, "skewness-prechaotic": -2}
