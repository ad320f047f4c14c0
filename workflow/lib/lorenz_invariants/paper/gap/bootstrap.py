"""The paper's own bootstrap, of the events within each run (its last paragraph), under the plain reading of an event.

It is stored for comparison with the paper. No verdict rests on it, as the events of a run are not independent.
"""

from typing import Any

import numpy as np

from ...config.gap import GapAnalysis
from ...stats.binning import Events, resampled_sums
from ...stats.ensemble import quietly, ratio
from ...stats.powerlaw import fit_each, fit_power_law
from ..precursors.edges import Precursors
from .branches import BRANCHES, branch_of, split


def resampled_percentiles(
    values: np.ndarray, sizes: np.ndarray, levels: list[float], random: np.random.Generator
) -> np.ndarray:
    """np.percentile(random.choice(values, size), levels) for each of `sizes`, in distribution, without the samples.

    The r-th least of m uniform numbers is the sum of r exponential ones over the sum of m + 1.
    """
    if not len(values):
        return np.full((len(sizes), len(levels)), np.nan)
    place = np.outer(np.maximum(sizes - 1, 0), levels) / 100
    ranks = np.column_stack([np.floor(place) + 1, np.ceil(place) + 1, sizes + 1])
    order = np.argsort(ranks, axis=1)
    steps = np.diff(np.take_along_axis(ranks, order, axis=1), prepend=0)
    sums = np.empty_like(ranks)
    np.put_along_axis(sums, order, np.cumsum(random.standard_gamma(steps), axis=1), axis=1)
    uniform = sums[:, :-1] / sums[:, -1:]
    below, above = np.hsplit(np.sort(values).take((uniform * len(values)).astype(int), mode="clip"), 2)
    return np.where(sizes[:, None] > 0, below + (above - below) * (place % 1), np.nan)


def within_run(events: Precursors, random: np.random.Generator, settings: GapAnalysis) -> dict[str, Any]:
    """The edges and the shares in each bootstrap sample; and Eq. (29) on each branch, with its bootstrap error."""
    total, edges = len(events.latency), settings.edges.by_name.values()
    # How many events a sample takes of each population and branch.
    cell = events.fast * len(BRANCHES) + branch_of(events.latency, settings.branches)
    chances = np.bincount(cell, minlength=2 * len(BRANCHES)) / max(total, 1)
    slow, fast = np.hsplit(random.multinomial(total, chances, settings.bootstrap), 2)
    lower = resampled_percentiles(events.latency[events.fast], fast.sum(axis=1), [one.fast for one in edges], random)
    upper = resampled_percentiles(events.latency[~events.fast], slow.sum(axis=1), [one.slow for one in edges], random)

    parts = split(Events(events.amplitude, events.latency), settings.branches)
    fit = settings.fits.plain
    law = fit_each(parts, fit)
    n_error = np.full(len(parts), np.nan)
    for i in np.flatnonzero(law.status == "ok"):
        # New bins for each of 10⁵ samples would take three times as long, and add about a tenth to the error.
        sums = resampled_sums(parts[i], fit.bins, fit.percentiles, settings.bootstrap, random)
        again = fit_power_law(sums.means(fit.weighted))
        n_error[i] = quietly(np.nanstd, again.n, ddof=1)
    return {
        "resampled_edges": np.where(np.isnan(lower + upper)[..., None], np.nan, np.stack([lower, upper], axis=-1)),
        "resampled_share": 100 * ratio(slow + fast, total),
        "n": law.n,
        "n_error": n_error,
        "r2_bin": law.r2_bin,
        "fit_status": law.status,
    }
