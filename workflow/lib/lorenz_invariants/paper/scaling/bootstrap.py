"""The bootstrap interval of the exponent n, from the events of a single run."""

import numpy as np

from ...algebra.point import Point
from ...config.scaling import BootstrappedLaw
from ...dynamics.seeds import generator
from ...stats.binning import Events
from ...stats.ensemble import quietly, stacked
from ...stats.powerlaw import bootstrap_fits, fit_each

BOOTSTRAP = {
    "first_n": "n of the first usable run",
    "first_n_low": "its 95 % bootstrap interval, from",
    "first_n_high": "its 95 % bootstrap interval, to",
    "bootstrap_failures": "bootstrap samples with no fit",
}


def bootstrap_interval(events: Events, point: Point, seed: int, law: BootstrappedLaw) -> dict[str, np.ndarray]:
    """The numbers of BOOTSTRAP for one run's events, under each named fit."""
    rows = []
    for name, fit in law.fits.by_name.items():
        again = bootstrap_fits(events, law.bootstrap, generator(seed, "scaling bootstrap", point.name, name), fit)
        low, high = quietly(np.nanpercentile, again.n, [2.5, 97.5])
        values = (fit_each([events], fit).n[0], low, high, (again.status != "ok").sum())
        rows.append(dict(zip(BOOTSTRAP, values, strict=True)))
    return stacked(rows)
