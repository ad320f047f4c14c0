"""The numbers that our account quotes, each as its least and its most over the points of the sweep."""

from typing import NamedTuple

import xarray as xr

from ...stats.measurement import quotes
from ...stats.quantities import Numbers
from ...stats.spans import span


def of_account(account: xr.Dataset) -> Numbers:
    over_limit = account.slope / account.limit
    nearest, farthest = over_limit.isel(decade=0), over_limit.isel(decade=-1)
    spacing = account.median_latency.diff("band") / account.focus_period
    return {
        "points": int(account.cusp.count()),
        "loops": int(account.loops.sum()),
        "amplitude-error": span(account.amplitude_error),
        "misjudged": span(account.misjudged),
        "miscounted": span(account.miscounted),
        "latency-error": span(account.latency_error),
        "slope-change": span((farthest / nearest).sel(side="fast")),
        "near-within": 100 * float(account.decade[1]),
        "near-slope": {str(side): span(nearest.sel(side=side)) for side in account.side.values},
        "far-slope": {str(side): span(farthest.sel(side=side)) for side in account.side.values},
        "gaps": account.sizes["gap"],
        "gaps-sought": int(account.cusp.count()) * account.sizes["gap"],
        "gaps-found": int((account.gap_width > 0).sum()),
        "first-spacing": span(spacing.isel(band=0)),
        "later-spacing": span(spacing.isel(band=slice(1, None))),
    }


class AccountNumbers(NamedTuple):
    account: Numbers
    """Test of our account by twin loops of equal size, over the sweep (errors and misjudged loops in %)"""


@quotes
def account_numbers(account: xr.Dataset) -> AccountNumbers:
    return AccountNumbers(of_account(account))
