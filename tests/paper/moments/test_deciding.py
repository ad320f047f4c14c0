"""The function that decides the conclusion on intermittency, and the readings at ρ = 23, on made-up moments."""

import xarray as xr
from tiny import array

from lorenz_invariants.paper.moments import measures

SIGNALS = ["Q5", "Q13"]


def test_the_excess_of_kurtosis_is_that_of_Q13_over_Q5_in_each_chaotic_run():
    chaotic, prechaotic = [[8, 16], [10, 15]], [[30, 30], [30, 30]]
    kurtosis = array([chaotic, prechaotic], regime=["chaotic", "prechaotic"], realization=None, signal=SIGNALS)
    found = measures.excess_of_kurtosis(xr.Dataset({"run_kurtosis": kurtosis})).value
    assert (found.centre, list(found.samples)) == (75, [100, 50])


def test_below_chaos_only_the_stated_window_is_a_reading_and_the_usual_transient_comes_first():
    each_run = xr.ones_like(array([[0, 0]] * 4, realization=None, signal=SIGNALS))
    by_case = array([1, 2, 3, 4], case=None) * each_run
    on, off = "still switching", "settled"
    spiral = xr.Dataset(
        {
            "transient": array([200, 50, 50, 0], case=None),
            "usual_transient": array([False, True, True, False], case=None),
            "usual_duration": array([True, False, True, True], case=None),
            "status": array([[off] * 4, [on] * 4, [on, off, off, off], [on, on, on, off]], case=None, realization=None),
            "run_kurtosis": by_case,
            "run_skewness": -by_case,
            "run_anywhere_kurtosis": 9 * each_run,
            "run_anywhere_skewness": -9 * each_run,
            "anywhere_switching": 60,
        }
    )
    found = measures.runs_below_chaos(spiral).isel(realization=0, signal=0)
    assert list(found.reading) == [*(f"near the origin, transient {time}" for time in (50, 0, 200)), "from anywhere"]
    assert list(found.kurtosis) == [3, 4, 1, 9]
    assert list(found.skewness) == [-3, -4, -1, -9]
    assert list(found.switching) == [25, 75, 0, 60]
