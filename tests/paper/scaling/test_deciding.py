"""The functions that decide the conclusions on the latency law, on a made-up sweep of seven points."""

import numpy as np
import xarray as xr
from tiny import array, centres, stacked

from lorenz_invariants.paper.precursors.events import EXCURSIONS, SEPARATED_PEAKS
from lorenz_invariants.paper.scaling.measures import families, law, trends
from lorenz_invariants.paper.scaling.surrogates import PRINTED_EXPONENT, PRINTED_TRENDS, SCRAMBLED

PARAMETERS = ["sigma", "rho", "beta"]
# The centre is point 3. Each parameter has one point before it and one after.
ON_LINE = array(
    [[point in line for point in range(7)] for line in ((0, 3, 4), (1, 3, 5), (2, 3, 6))],
    parameter=PARAMETERS,
    point=None,
)


def fit(centre=2, sigma=(2, 2), rho=(2, 2), beta=(2, 2), powers=(0, 0, 0), worst_raw=1, worst_bin=1):
    """One fit of two runs. `sigma` is n before the centre and after it. A step of n has a standard error of 0.1."""
    n = array([sigma[0], rho[0], beta[0], centre, sigma[1], rho[1], beta[1]], point=None)
    two_runs = array([0, 0], realization=None)
    return xr.Dataset(
        {
            "n": n,
            "n_sd": xr.full_like(n, 0.1, dtype=float),
            "run_n": n + array([-0.25, 0.25], realization=None),
            "run_trend": array(powers, parameter=PARAMETERS) + two_runs,
            "run_r2_raw": array([1, worst_raw, 1, 1, 1, 1, 1], point=None) + two_runs,
            "run_r2_bin": array([1, 1, 1, 1, 1, worst_bin, 1], point=None) + two_runs,
        }
    )


def sweep(fits):
    return stacked("fit", fits).assign(on_line=ON_LINE)


FITS = sweep(
    {
        "plain": fit(2, (3, 2.5), (5, 1), (1, 2.5), powers=(0, -0.7, 0.8), worst_raw=0.8, worst_bin=0.9),
        "other": fit(3, (1, 4), (4, 5), (4, 6), powers=(0, 0.2, 0.4), worst_raw=0.6, worst_bin=0.7),
    }
)
MADE_UP = sweep(
    {
        PRINTED_EXPONENT: fit(worst_raw=0.98, worst_bin=0.99),
        PRINTED_TRENDS: fit(4, (5, 6), (6, 1), (1, 8), powers=(0, -1, 2)),
        SCRAMBLED: fit(0, worst_raw=0.1, worst_bin=0.2),
    }
)


def plain(readings):
    return {name: getattr(value, "centre", value) for name, value in readings.items()}


def test_single_latencies_are_judged_at_the_worst_point():
    found = law.least_r2_of_any_event(FITS, MADE_UP)
    assert centres(found.readings) == {"plain": 0.8, "other": 0.6}
    assert list(map(centres, found.control)) == [{PRINTED_EXPONENT: 0.98}, {SCRAMBLED: 0.1}]


def test_bin_means_are_judged_at_the_worst_point():
    found = law.least_r2_on_bins(FITS, MADE_UP)
    assert centres(found.readings) == {"plain": 0.9, "other": 0.7}
    assert list(map(centres, found.control)) == [{PRINTED_EXPONENT: 0.99}, {SCRAMBLED: 0.2}]


def test_a_point_that_cannot_be_fitted_is_not_passed_over():
    assert np.isnan(law.least_r2_on_bins(sweep({"plain": fit(worst_bin=np.nan)}), MADE_UP).value.centre)


def test_the_exponent_is_that_of_the_point_on_all_three_lines():
    found = law.exponent_of_any_event(FITS, MADE_UP)
    assert centres(found.readings) == {"plain": 2, "other": 3}
    assert list(found.value.samples) == [1.75, 2.25]
    assert list(map(centres, found.control)) == [{PRINTED_EXPONENT: 2}, {PRINTED_TRENDS: 4}]


def test_a_rise_with_beta_is_judged_by_its_smallest_step():
    found = trends.smallest_step_with_beta(FITS, MADE_UP)  # n is 1, 2, 2.5 and 4, 3, 6
    assert plain(found.readings) == {"plain": 0.5, "other": -1, "plain, fitted power": 0.8, "other, fitted power": 0.4}
    assert plain(found.control.true_case) == {PRINTED_TRENDS: 3, f"{PRINTED_TRENDS}, fitted power": 2}
    assert plain(found.control.broken_case) == {PRINTED_EXPONENT: 0, f"{PRINTED_EXPONENT}, fitted power": 0}


def test_a_fall_with_rho_is_judged_by_its_largest_step():
    found = trends.largest_step_with_rho(FITS, MADE_UP)  # n is 5, 2, 1 and 4, 3, 5
    assert plain(found.readings) == {"plain": -1, "other": 2, "plain, fitted power": -0.7, "other, fitted power": 0.2}
    assert plain(found.control.true_case) == {PRINTED_TRENDS: -2, f"{PRINTED_TRENDS}, fitted power": -1}
    assert plain(found.control.broken_case) == {PRINTED_EXPONENT: 0, f"{PRINTED_EXPONENT}, fitted power": 0}


def test_a_turn_with_sigma_needs_both_a_rise_and_a_fall():
    ends = {  # n is 2 between them, and three standard errors are 0.3
        "clear dip": (2.31, 2.31),
        "faint fall": (2.29, 3),
        "faint rise": (3, 2.29),
        "rising": (1, 3),
        "falling": (3, 1),
        "level, then rising": (2, 3),
        "level, then falling": (2, 1),
    }
    found = trends.turns_with_sigma(sweep({name: fit(sigma=own) for name, own in ends.items()}), MADE_UP)
    turning = [name for name, turns in found.readings.items() if turns]
    assert turning == ["clear dip", "faint fall", "faint rise", "clear dip, beyond 3 standard errors"]
    assert [list(case.values()) for case in found.control] == [[True, True], [False, False]]


def test_readings_are_kept_apart_from_surrogates_and_from_fits_that_the_paper_rules_out():
    stored = xr.Dataset(
        {
            "is_reading": array([True, True, False, False], fit=["peaks", "excursions", "ruled out", "made up"]),
            "kind": array([SEPARATED_PEAKS, EXCURSIONS, SEPARATED_PEAKS, SEPARATED_PEAKS], fit=None),
            "surrogate": array(["", "", "", SCRAMBLED], fit=None),
        }
    )
    all_fits = families.fits_of_any_event(stored)
    assert list(all_fits.fit) == ["peaks", "excursions"]
    assert list(families.fits_of_peaks(all_fits).fit) == ["peaks"]
    assert list(families.fits_of_surrogates(stored).fit) == ["made up"]
