"""Claims that decide no conclusion, on made-up cases that the default run does not reach."""

import pytest
import xarray as xr
from tiny import array

from lorenz_invariants.paper.orbit.measures import orbit_is_on_level_surfaces


@pytest.mark.parametrize(("change", "is_on_them"), [(1e-8, True), (1e-6, False), (-1e-6, False)])
def test_an_orbit_is_on_the_surfaces_if_no_P_changes_relative_to_its_level(change, is_on_them):
    along_orbit = array([[0, 0], [0, change]], triad=None, time=None)
    surfaces = xr.Dataset({"level": array([100, -100], triad=None), "along_orbit": along_orbit})
    assert orbit_is_on_level_surfaces(surfaces, xr.Dataset({"same_within": 1e-9})).value is is_on_them
