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


@pytest.mark.parametrize(("sensor", "sign", "back"), [("preceding min z", -1, 1), ("preceding max z", 1, 2)])
def test_the_earlier_extrema_of_z_warn_as_on_a_foreign_run(thesis, foreign_run, sensor, sign, back):
    """There, the switches are those of the loops whose extremum lies in one band of heights."""
    times, states, zeros = foreign_run
    z = states[:, 2]
    extrema = find_peaks(sign * z)[0]
    switches = zeros[zeros > times[extrema[1]]]
    warnings = np.searchsorted(times[extrema], switches) - back
    heights = z[extrema[: warnings[-1] + 1]]
    in_band = (heights >= heights[warnings].min()) & (heights <= heights[warnings].max())
    assert in_band.sum() == pytest.approx(len(warnings), rel=0.03)

    ours = thesis.sel(case="measured", sensor=sensor, rule="one threshold", summary="median")
    assert float(ours.lead) == pytest.approx(np.median(switches - times[extrema[warnings]]), abs=0.04)
    assert ours.errors < 2


def test_the_controls_differ_only_in_what_they_name(thesis):
    ours = thesis.sel(sensor="Q13", rule="one threshold", summary="mean")
    measured, untimed, early, late = (ours.sel(case=case) for case in ("measured", "untimed", "early", "late"))
    assert untimed.errors == measured.errors and untimed.timing < 0 < 90 < measured.timing
    top_of_z = thesis.lead.sel(case="measured", sensor="max z", rule="one threshold", summary="mean")
    assert late.lead < top_of_z < early.lead and max(early.errors, late.errors) < 2


def test_random_rivals_are_counted_against_each_signal_if_they_are_accurate(thesis):
    made_up = thesis.copy(deep=True)
    made_up.errors[:], made_up.lead[:] = 0, 0.1
    for sensor, lead in {"Q13": 0.3, "Q13-Q5": 0.2, "random cubic 1": 0.25, "random cubic 2": 0.4}.items():
        made_up.lead.loc[{"sensor": sensor}] = lead
    made_up.lead.loc[{"sensor": "random quadratic 1"}], made_up.errors.loc[{"sensor": "random quadratic 1"}] = 0.5, 20
    numbers = numbers_from(thesis=made_up)
    assert [numbers[f"contest_numbers/random_earlier/{name}"] for name in ("Q13", "Q13-Q5")] == [1, 2]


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
