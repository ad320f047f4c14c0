"""Claims that decide no conclusion, on made-up cases that the default run does not reach."""

import xarray as xr
from tiny import array

from lorenz_invariants.paper.mechanism.measures.intermittency import pairs_alike_below_chaos


def test_two_kurtoses_are_alike_within_a_tenth_on_either_side():
    kurtosis = array([100, 89, 91, 109, 111], invariant=[5, 13, 14, 15, 16])
    eighteen = xr.Dataset({"spiral_kurtosis": kurtosis}, coords={"group": ("invariant", ["I", *["III"] * 4])})
    assert pairs_alike_below_chaos(eighteen).value == 50
