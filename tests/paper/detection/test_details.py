"""Numbers that decide no conclusion, on made-up cases that the default run does not reach."""

import numpy as np
import xarray as xr
from tiny import array

from lorenz_invariants.paper.detection.measures import detection_numbers


def test_a_threshold_with_no_spikes_is_not_better_than_one_that_does_any_good():
    by_k, rules = {"signal": ["Q13", "Q5"], "k": [1, 2, 9]}, ["|Q5|", "max z"]
    sensitivity = array([[60, 50.5, 0]] * 2, **by_k)
    detection = xr.Dataset(
        {
            "sensitivity": sensitivity,
            "false_positives": array([[70, 50, np.nan]] * 2, **by_k),
            "run_sensitivity": sensitivity,
            "curve": array([[0]], score=["false_positives"], fine_k=[1]),
            "loop_errors": array([1, 1], rule=rules),
            "learnt_threshold": array([1, 1], rule=rules),
            **dict.fromkeys(["chosen_k", "loops", "missed", "missed_with_spike"], 1),
        }
    )
    assert detection_numbers(detection, {"table4": {"k": ["1", "2"]}}).best_pooled_k == 2
