"""Numbers that decide no conclusion and that the record lacks, on made-up widths."""

import xarray as xr
from pytest import approx
from tiny import array

from lorenz_invariants.paper.gap.models import regress


def test_a_regression_gives_the_line_that_the_figure_draws():
    loop = array([1.0, 2, 3, 4], point=None)
    grid = xr.Dataset(dict.fromkeys(["beta", "lambda_u", "nu", "rho"], loop**2) | {"loop_period": loop})
    width = (5 + 2 * loop + array([1, -1, -1, 1], point=None)).expand_dims(replica=2, reading=["plain"])
    line = regress(width, grid, "loop").isel(replica=0, reading=0)
    assert [float(line.constant), float(line.a)] == approx([5, 2])
