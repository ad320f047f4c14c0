"""Numbers that decide no conclusion, on made-up cases that the default run does not reach."""

import numpy as np
import xarray as xr
from pytest import approx
from tiny import array

from lorenz_invariants.paper.scaling.measures.quoted import sensitivity_numbers
from lorenz_invariants.paper.scaling.measures.trends import variation_over_rho


def test_the_variation_of_a_sweep_of_two_points_is_its_sample_deviation_over_its_mean():
    n = array([[9, 11, 50]], fit=["plain"], point=None)
    fits = xr.Dataset({"run_n": n, "on_line": array([[True, True, False]], parameter=["rho"], point=None)})
    assert variation_over_rho(fits).value == approx(10 * np.sqrt(2))


def test_a_reading_under_which_n_stays_level_neither_rises_nor_falls():
    centre, largest_beta, largest_rho = [2, 2, 2, 2], [3, 3, 2, 1], [1, 2, 3, 3]
    sensitivity = xr.Dataset(
        {
            "n": array([centre, largest_beta, largest_rho], point=None, bins=None),
            "stated_n": array([[[2]]], threshold=[1.5], trim=[0], weighted=[0]),
            "width": 0.5,
        }
    )
    found = sensitivity_numbers(sensitivity)
    assert (found.readings_of_n, found.readings_rising_with_beta, found.readings_falling_with_rho) == (4, 2, 1)
