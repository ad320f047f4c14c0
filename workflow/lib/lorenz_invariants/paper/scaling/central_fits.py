"""The latency law at the central point under every choice of the sensitivity study, for it and for the explorer."""

from collections.abc import Iterable
from itertools import islice, product

import numpy as np
import xarray as xr

from ...config.scaling import Fit, Sensitivity, StatedChoices
from ...dynamics.runs import Run
from ...stats.binning import Events
from ...stats.ensemble import labels, over_runs, stacked
from ...storage.datasets import TIME, described
from ..precursors.events import SEPARATED_PEAKS, EventReading
from ..precursors.fits import FITTED, Binning, Fitted, Protocol, Selection, fit_ensemble

_NUMBERS = ("n", "n_error", "t_min", "t_min_error", "r2_bin")
_CURVE_POINTS = 24
_EVENTS_SHOWN = 200

FitChoice = tuple[float, float, int, float, bool]  # the threshold, cut, bins, trim and weighting
CHOICES = ("threshold", "cut", "bins", "trim", "weighted")


def protocol_of(choice: FitChoice, separation: float) -> Protocol:
    threshold, cut, bins, trim, weighted = choice
    selection = Selection(EventReading(SEPARATED_PEAKS, threshold, separation), cut)
    return Protocol(selection, Binning.of(Fit(bins=bins, trim=trim, weighted=weighted)))


def _padded(values: np.ndarray, length: int) -> np.ndarray:
    return np.pad(values, (0, length - len(values)), constant_values=np.nan)


def _some_of(events: Events) -> Events:
    """Evenly spaced in the rank of their amplitude, so that both ends are among them."""
    count = len(events.amplitude)
    return events.where(np.linspace(0, count - 1, min(count, _EVENTS_SHOWN)).round().astype(int))


def _picture(fitted: Fitted, most_bins: int) -> dict[str, list[np.ndarray]]:
    """Of the first run that has events."""
    first = int(np.argmax(fitted.samples.sizes > 0))
    shown = _some_of(next(islice(fitted.samples, first, None)))
    ends = shown.amplitude[[0, -1]] if len(shown.amplitude) else np.ones(2)
    amplitudes = np.geomspace(ends[0], ends[1], _CURVE_POINTS)
    used = fitted.bins.weight[first] > 0
    return {
        "events": [_padded(values, _EVENTS_SHOWN) for values in shown],
        "bin_means": [_padded(means[first][used], most_bins) for means in (fitted.bins.amplitude, fitted.bins.latency)],
        "curve": [amplitudes, fitted.law.predict(amplitudes, first)],
    }


def central_fits(runs: Iterable[Run], signal: str, stated: StatedChoices, choices: Sensitivity) -> xr.Dataset:
    cuts, bins = sorted({stated.cut, *choices.cuts}), sorted({stated.bins, *choices.bins})
    every = list(product(choices.thresholds, cuts, bins, choices.trims, (False, True)))
    ensemble = fit_ensemble(runs, signal, [protocol_of(choice, stated.separation) for choice in every])
    fits = stacked(fitted.numbers | _picture(fitted, max(bins)) for fitted in ensemble.fitted)
    variables = {
        "events": described("choice axis event", fits["events"], "some events of the first usable run"),
        "bin_means": described("choice axis bin", fits["bin_means"], "its bin means"),
        "curve": described("choice axis along", fits["curve"], "its fitted law"),
    }
    for name in _NUMBERS:
        variables |= over_runs(name, "choice realization", fits[name], *FITTED[name])
    threshold_of, cut_of, bins_of, trim_of, weighted_of = zip(*every, strict=True)
    variables |= {
        "threshold": described("choice", threshold_of, "k of the threshold mu + k sigma"),
        "cut": described("choice", cut_of, "longest latency fitted", TIME),
        "bins": described("choice", bins_of, "number of bins"),
        "trim": described("choice", trim_of, "amplitudes dropped at each end", "percent"),
        "weighted": described("choice", weighted_of, "whether bins are weighted by their standard error"),
    }
    return xr.Dataset(variables, labels("axis", ("amplitude", "latency"), "axis of the picture"))
