"""The label of a reader's polynomial."""

import pytest
import xarray as xr

from lorenz_invariants.paper.thesis.labels import own_labels
from lorenz_invariants.paper.thesis.names import OWN


@pytest.mark.parametrize(
    ("typed", "terms"),
    [
        ("0.37x+1.21y", {"0.37 x", "1.21 y"}),
        ("-.5x^2", {"- 0.5 x^{2}"}),
        ("x/3+0.25y", {r"\frac{x}{3}", "0.25 y"}),
        ("0.5x/3", {r"\frac{x}{6}"}),
    ],
)
def test_decimals_stay_decimals_and_no_fraction_is_rounded(typed, terms):
    (label,) = own_labels(xr.Dataset({"name": ("sensor", [typed]), "group": ("sensor", [OWN])}))
    assert set(label.removeprefix("$P = ").removesuffix("$").split(" + ")) == terms
