"""The functions that decide the conclusions on periodic orbits, on made-up errors and distances."""

import xarray as xr
from tiny import array

from lorenz_invariants.paper.orbit import measures

CONSERVATION = {
    "errors": {
        "K1": {"largest": "9e-40", "end": "1e-40"},
        "K5": {"largest": "5e-40", "end": "2e-40"},
        "K11": {"largest": "6e-40", "end": "4e-40"},
        "K13": {"largest": "7e-40", "end": "3e-40"},
        "K5 printed": {"largest": "800", "end": "700"},
        "K5 printed, negated": {"largest": "80", "end": "70"},
    }
}


def catalogue(**of_orbits):
    return xr.Dataset({name: array(values, orbit=None) for name, values in of_orbits.items()} | {"same_within": 1e-9})


def test_conservation_is_judged_by_the_worst_derived_invariant():
    found = measures.largest_conservation_error(CONSERVATION)
    assert found.readings == {"anywhere on the orbit": 9e-40, "after one period": 4e-40}
    assert found.control == (None, {"anywhere on the orbit": 80, "after one period": 70})


def test_table_2_has_the_triads_errors_after_one_period():
    rows = measures.errors_of_triad(CONSERVATION).value
    assert (rows.names, rows) == (["K5", "K11", "K13"], [2e-40, 4e-40, 3e-40])


def test_orbits_share_a_fingerprint_if_they_are_nearer_than_the_tolerance():
    orbits = catalogue(nearest_distance=[0, 0.9e-6, 1.1e-6, 1, 1], mirror_distance=[0, 0, 0, 1e-7, 1])
    found = measures.orbits_sharing_a_fingerprint(orbits)
    assert found.readings == {"equal within 1e-09": 1, "equal within 1e-06": 2}
    assert found.control == (None, {"equal within 1e-09": 3, "equal within 1e-06": 4})


def test_one_orbit_whose_fingerprint_varies_is_enough_to_deny_that_it_is_constant():
    found = measures.fingerprint_is_constant(catalogue(variation=[0, 0.3], reset_spread=[0, 1e-10]))
    assert found.readings == {"at any point": False, "at any reset": True}
