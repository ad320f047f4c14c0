"""How far the exponent and the gap's width move under other reasonable readings of the paper."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice, product
from typing import Any

import numpy as np
import xarray as xr

from ...algebra.point import Point
from ...config.gap import EdgeReading
from ...config.scaling import Sensitivity, StatedChoices
from ...dynamics.runs import Run
from ...stats.ensemble import labels, outcomes, over_runs, point_coordinates
from ...storage.datasets import TIME, described
from ..precursors.edges import gap_edges, precursors
from ..precursors.fits import fit_ensemble
from .central_fits import CHOICES, protocol_of

_WEIGHTINGS = (False, True)


def _stored_exponents(central: xr.Dataset, *axes: Sequence[Any]) -> np.ndarray:
    """n of each run at the centre, with an axis for each of CHOICES and then one for the runs."""
    stored = zip(*(central[name].values.tolist() for name in CHOICES), strict=True)
    n = dict(zip(stored, central.run_n.values, strict=True))
    return np.reshape([n[choice] for choice in product(*axes)], [*map(len, axes), -1])


def _exponents(runs: Sequence[Run], signal: str, separation: float, *axes: Sequence[Any]) -> np.ndarray:
    """The same at another point."""
    ensemble = fit_ensemble(runs, signal, [protocol_of(choice, separation) for choice in product(*axes)])
    return np.reshape([fitted.law.n for fitted in ensemble.fitted], [*map(len, axes), -1])


def _widths(runs: Sequence[Run], signal: str, choices: Sensitivity) -> np.ndarray:
    """The gap's width on the axes (threshold, run, fast edge, slow edge)."""
    readings = [EdgeReading(fast=fast, slow=slow) for fast, slow in product(choices.fast_edges, choices.slow_edges)]
    found = []
    for threshold, run in product(choices.thresholds, runs):
        events = precursors(run, signal, threshold)
        found.append(gap_edges(events.latency, events.fast, readings).width)
    return np.reshape(found, [len(axis) for axis in (choices.thresholds, runs, choices.fast_edges, choices.slow_edges)])


def sensitivity_study(
    central: xr.Dataset, stored: Mapping[Point, Iterable[Run]], signal: str, stated: StatedChoices, choices: Sensitivity
) -> xr.Dataset:
    """n under every combination of `choices` at each point, and the width at the first, whose fits are in `central`."""
    ensembles = {point: list(islice(runs, choices.realizations)) for point, runs in stored.items()}
    centre, *others = ensembles
    axes = (choices.thresholds, choices.cuts, choices.bins, choices.trims, _WEIGHTINGS)
    as_stated = (choices.thresholds, [stated.cut], [stated.bins], choices.trims, _WEIGHTINGS)
    stated_n = _stored_exponents(central, *as_stated).squeeze(axis=(1, 2))
    at_centre = _stored_exponents(central, *axes)[..., : choices.realizations]
    n = np.array([at_centre, *(_exponents(ensembles[point], signal, stated.separation, *axes) for point in others)])
    width = _widths(ensembles[centre], signal, choices)
    dims = "point threshold cut bins trim weighted"
    variables = {
        **over_runs("n", f"{dims} realization", n, "exponent of the shifted power law"),
        "stated_n": described("threshold trim weighted member", stated_n, "n of every run, at the stated bins and cut"),
        "fits_failed": described(dims, np.isnan(n).sum(axis=-1), "runs with no fit"),
        **over_runs("width", "threshold realization fast_edge slow_edge", width, "width of the gap", TIME),
        **outcomes("point realization", [[run.status for run in runs] for runs in ensembles.values()]),
    }
    coordinates = (
        point_coordinates(list(ensembles))
        | labels("threshold", choices.thresholds, "k of the threshold mu + k sigma")
        | labels("cut", choices.cuts, "longest latency fitted", TIME)
        | labels("bins", choices.bins, "number of bins")
        | labels("trim", choices.trims, "amplitudes dropped at each end", "percent")
        | labels("weighted", (0, 1), "whether bins are weighted by their standard error")
        | labels("fast_edge", choices.fast_edges, "percentile of the fast latencies", "percent")
        | labels("slow_edge", choices.slow_edges, "percentile of the slow latencies", "percent")
    )
    return xr.Dataset(variables, coordinates)
