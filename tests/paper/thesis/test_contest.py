"""The contest of sensors, against SciPy's trajectory and against cases whose answer is known."""

import numpy as np
import pytest
from judging import measurements_from, numbers_from
from scipy.signal import find_peaks

from lorenz_invariants import Point, simulate
from lorenz_invariants.config.detection import Thesis
from lorenz_invariants.paper.thesis.contest import thesis_study

SETTINGS = Thesis(duration=300, random_polynomials=2)


@pytest.fixture(scope="module")
def thesis():
    return thesis_study(Point(), simulate(Point(), [[-4, -6, 15], [3, 5, 20]], 60, []), 1, SETTINGS)


def test_the_leads_of_z_and_of_its_rate_are_scipys(thesis, foreign_run):
    times, states, zeros = foreign_run
    x, y, z = states.T
    for sensor, values in {"max z": z, "P = z": x * y - 8 / 3 * z}.items():
        peaks = times[find_peaks(values, height=20)[0]]
        leads = zeros[1:] - peaks[np.searchsorted(peaks, zeros[1:]) - 1]
        ours = thesis.sel(case="measured", sensor=sensor, rule="one threshold", summary="median")
        assert float(ours.lead) == pytest.approx(np.median(leads), abs=0.015) and ours.errors < 2 < 90 < ours.timing


def test_each_test_passes_its_true_case_and_fails_its_broken_one(thesis):
    found = measurements_from(thesis=thesis)
    assert len(found) == 7
    for name, measurement in found.items():
        mark = 50 if "random" in name else 0
        true, broken = (list(readings.values()) for readings in measurement.control)
        assert np.nanmin(true) > mark >= np.nanmax(broken), name


def test_without_chaos_no_score_is_given():
    resting = simulate(Point(rho=10), [[1, 1, 1], [2, 2, 2]], 150, [])
    assert set(numbers_from(thesis=thesis_study(Point(rho=10), resting, 1, SETTINGS))) == {
        "contest_numbers/random_sensors"
    }
