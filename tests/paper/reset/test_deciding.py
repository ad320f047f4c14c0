"""The functions that decide the conclusion on the reset, on made-up variances."""

import xarray as xr
from tiny import array

from lorenz_invariants.paper.reset import measures


def test_growth_is_the_late_variance_over_that_of_the_second_quarter_averaged_over_invariants():
    level = [9, 9, 1, 3, 2, 2, 2, 2]
    rising = [9, 9, 1, 3, 3, 5, 7, 9]  # 2 in the second quarter, 6 in the second half, 8 in the last quarter
    variance = array(
        [[level, rising], [rising, rising]], protocol=["reset", "open loop"], invariant=["K5", "K13"], time=None
    )
    found = measures.growth_with_reset(xr.Dataset({"variance": variance}))
    assert found.readings == {"second half": (1 + 3) / 2, "last quarter": (1 + 4) / 2}
    assert found.control == (None, {"second half": 3, "last quarter": 4})


def test_each_invariants_drift_is_a_reading_and_the_unconserved_one_is_the_control():
    reset = xr.Dataset({"relative_drift": array([2, 0.5], invariant=["K5", "K13"]), "unconserved_drift": 70})
    found = measures.drift_within_a_cycle(reset)
    assert found.readings == {"K5": 2, "K13": 0.5}
    assert found.control == (None, 70)
