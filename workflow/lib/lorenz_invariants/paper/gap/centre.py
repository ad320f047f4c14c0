"""The branches at the central point, under each reading of an event and of the fit."""

from collections.abc import Iterable, Sequence

import numpy as np
import xarray as xr

from ...algebra.point import Point
from ...config.gap import GapAnalysis
from ...dynamics.runs import Run
from ...dynamics.seeds import generator
from ...stats.binning import Events, unbinned
from ...stats.ensemble import stacked
from ...stats.powerlaw import fit_each, fit_power_law
from ...storage.datasets import TIME, described
from ..precursors.edges import Precursors
from ..precursors.events import EventReading, events_under
from .branches import FITTED_BRANCHES, branches_of, correlation
from .surrogates import Populations, surrogates

CONTROL_RUNS = 20  # the controls need a mean and no range
_UNBINNED_RUNS = 20  # such a fit costs a hundred binned ones, and only the sign of its mean is judged
_DIRECT, _SLOW = (list(FITTED_BRANCHES).index(name) for name in ("A+B", "D+E"))


def rank_correlation(events: Events) -> float:
    """Spearman's."""
    amplitude_ranks = np.argsort(events.by_amplitude().latency)  # in order of latency
    return correlation(Events(amplitude_ranks, np.arange(len(amplitude_ranks))))


def _of_reading(samples: Sequence[Events], settings: GapAnalysis) -> dict[str, np.ndarray]:
    samples = [events.by_amplitude() for events in samples]  # once, and not for each branch and fit
    found = branches_of(samples, settings.branches, settings.fits.plain)
    _, direct_end, slow_start = settings.branches
    direct = [events.where(np.flatnonzero(events.latency < direct_end)) for events in samples]
    slow = [events.where(np.flatnonzero(events.latency >= slow_start)) for events in samples]
    unbinned_n = fit_power_law(unbinned(slow[:_UNBINNED_RUNS])).n
    return {
        "share": found.share,
        "n": found.n,
        "r2_bin": found.r2_bin,
        "direct_closest_n": fit_each(direct, settings.fits.closest).n,
        "slow_closest_n": fit_each(slow, settings.fits.closest).n,
        "slow_unbinned_n": np.append(unbinned_n, np.full(len(slow) - len(unbinned_n), np.nan)),
        "correlation": found.correlation[:, _SLOW],
        "rank_correlation": np.array([rank_correlation(events) for events in slow]),
        "delay": found.median_latency[:, _SLOW] - found.median_latency[:, _DIRECT],
    }


def _described(by_reading: Iterable[Sequence[Events]], settings: GapAnalysis) -> xr.Dataset:
    """`by_reading` has, for each reading of an event, the events of each run."""
    found = stacked(_of_reading(samples, settings) for samples in by_reading)
    dims = "events member"
    variables = {
        "centre_share": described(f"{dims} branch", found["share"], "share of a run's events", "percent"),
        "centre_n": described(f"{dims} fitted_branch", found["n"], "exponent of the plain fit"),
        "centre_r2_bin": described(f"{dims} fitted_branch", found["r2_bin"], "R squared of it on bin means"),
        "centre_direct_closest_n": described(dims, found["direct_closest_n"], "exponent of the closest fit to A+B"),
        "centre_slow_closest_n": described(dims, found["slow_closest_n"], "exponent of the closest fit to D+E"),
        "centre_slow_unbinned_n": described(dims, found["slow_unbinned_n"], "exponent fitted to single events of D+E"),
        "centre_correlation": described(dims, found["correlation"], "of amplitude and latency in D+E"),
        "centre_rank_correlation": described(dims, found["rank_correlation"], "of their ranks"),
        "centre_delay": described(dims, found["delay"], "median latency of D+E less that of A+B", TIME),
    }
    return xr.Dataset(variables).transpose("member", ...)


def real_at_centre(
    runs: Iterable[Run], signal: str, settings: GapAnalysis, family: Sequence[EventReading]
) -> xr.Dataset:
    by_run = []
    for run in runs:
        found = events_under(run, signal, family)
        by_run.append([Events(found[reading].amplitude, found[reading].latency) for reading in family])
    return _described(zip(*by_run, strict=True), settings)


def controls_at_centre(
    point: Point, runs: Iterable[Precursors], source: Populations, seed: int, settings: GapAnalysis
) -> xr.Dataset:
    """The same variables, with a surrogate in place of each reading of an event."""
    random, by_run = generator(seed, "gap surrogates"), []
    for plain in runs:
        by_run.append([Events(one.amplitude, one.latency) for one in surrogates(plain, point, source, random)])
    return _described(zip(*by_run, strict=True), settings)
