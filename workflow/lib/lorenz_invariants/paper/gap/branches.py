"""The branches of the latency distribution (Sec. VII E), and their picture at one point (Figure 3c)."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import xarray as xr

from ...config.scaling import Fit, LatencyLaw
from ...dynamics.runs import Run
from ...stats.binning import Events, Samples
from ...stats.ensemble import labels, outcomes, over_runs, quietly, ratio, stacked
from ...stats.powerlaw import fit_each
from ...storage.datasets import TIME, described
from ..precursors.events import EXCURSIONS, SEPARATED_PEAKS, EventReading, events_under, peaks_of, under_cut
from ..precursors.fits import Binning, fit_samples

BRANCHES = ("A", "B", "gap", "D+E")
FITTED_BRANCHES = {"A": ["A"], "B": ["B"], "A+B": ["A", "B"], "D+E": ["D+E"]}
EVENT_READINGS = (SEPARATED_PEAKS, EXCURSIONS)


class Branches(NamedTuple):
    """Arrays of (run, branch): BRANCHES for the share, and FITTED_BRANCHES for the rest."""

    share: np.ndarray
    n: np.ndarray
    r2_bin: np.ndarray
    fit_status: np.ndarray
    correlation: np.ndarray
    median_latency: np.ndarray


def branch_of(latency: np.ndarray, bounds: Sequence[float]) -> np.ndarray:
    """An index into BRANCHES. Each branch includes its lower bound, as printed."""
    return sum((latency >= bound for bound in bounds), start=np.zeros(len(latency), dtype=np.int8))


def percentages(branch: np.ndarray) -> np.ndarray:
    """The share of each branch."""
    return 100 * ratio(np.bincount(branch, minlength=len(BRANCHES)), len(branch))


def split(events: Events, bounds: Sequence[float]) -> list[Events]:
    """The events of each of FITTED_BRANCHES."""
    branch = branch_of(events.latency, bounds)
    spans = ((BRANCHES.index(names[0]), BRANCHES.index(names[-1])) for names in FITTED_BRANCHES.values())
    return [events.where(np.flatnonzero((branch >= first) & (branch <= last))) for first, last in spans]


def correlation(events: Events) -> float:
    """Pearson's, of amplitude and latency."""
    if len(events.latency) < 3:
        return np.nan
    x, y = (values - values.mean() for values in events)
    return ratio(x @ y, np.sqrt((x @ x) * (y @ y)))


def _median(values: np.ndarray) -> float:
    """np.median, without its overhead, and NaN for no values."""
    ranked, size = np.sort(values), len(values)
    return (ranked[(size - 1) // 2] + ranked[size // 2]) / 2 if size else np.nan


def branches_of(samples: Sequence[Events], bounds: Sequence[float], fit: Fit) -> Branches:
    parts = [part for events in samples for part in split(events, bounds)]
    law = fit_each(parts, fit)
    medians = [_median(part.latency) for part in parts]
    of_parts = (law.n, law.r2_bin, law.status, [correlation(part) for part in parts], medians)
    shares = np.array([percentages(branch_of(events.latency, bounds)) for events in samples])
    return Branches(shares, *(np.reshape(values, (len(samples), -1)) for values in of_parts))


def _picture(direct: Sequence[Events], first: int, settings: LatencyLaw) -> dict[str, xr.Variable]:
    """The bins and the curve of each fit to the run `first`, and the mean exponent of all runs."""
    amplitude = direct[first].amplitude
    grid = np.geomspace(amplitude.min(), amplitude.max(), 100) if len(amplitude) else np.ones(100)
    binnings = [Binning.of(fit) for fit in settings.fits.by_name.values()]
    fitted = fit_samples(Samples.of(direct), binnings)
    rows = []
    for binning in binnings:
        _, bins, law, _ = fitted[binning]
        row = {"curve": law.predict(grid, first), "n": law.n[first], "mean_n": quietly(np.nanmean, law.n)}
        for name, means in {"amplitude": bins.amplitude, "latency": bins.latency}.items():
            row[name] = np.full(max(one.bins for one in binnings), np.nan)
            row[name][: binning.bins] = np.where(bins.weight[first] > 0, means[first], np.nan)
        rows.append(row)
    fits = stacked(rows)
    return {
        "bin_amplitude": described("fit bin", fits["amplitude"], "mean amplitude in a bin"),
        "bin_latency": described("fit bin", fits["latency"], "mean latency in a bin", TIME),
        "curve_amplitude": described("sample", grid, "amplitude along the fitted curve"),
        "curve_latency": described("fit sample", fits["curve"], "fitted latency", TIME),
        "curve_n": described("fit", fits["n"], "exponent of the fitted curve"),
        "mean_n": described("fit", fits["mean_n"], "exponent of the same fit, mean over all runs"),
    }


def branch_study(runs: Iterable[Run], signal: str, bounds: Sequence[float], settings: LatencyLaw) -> xr.Dataset:
    """Shares and fits of the branches at one point, under two readings of an event, and Figure 3c."""
    readings = (peaks_of(settings), EventReading(EXCURSIONS, settings.threshold))
    statuses, events = zip(*((run.status, events_under(run, signal, readings)) for run in runs), strict=True)
    samples = [[Events(*of_run[reading][1:]) for of_run in events] for reading in readings]
    by_reading = stacked(branches_of(own, bounds, settings.fits.plain)._asdict() for own in samples)
    found = Branches(**{name: values.swapaxes(0, 1) for name, values in by_reading.items()})
    first = int(np.argmax(np.array(statuses) == "ok"))
    shown = samples[0][first]
    dims = "realization events fitted_branch"
    variables = {
        **over_runs("share", "realization events branch", found.share, "share of the events", "percent"),
        **over_runs("n", dims, found.n, "exponent of the plain fit"),
        **over_runs("r2_bin", dims, found.r2_bin, "R squared of the plain fit on bin means"),
        **over_runs("correlation", dims, found.correlation, "correlation of amplitude and latency"),
        **over_runs("median_latency", dims, found.median_latency, "median latency", TIME),
        "fits_used": described("events fitted_branch", (found.fit_status == "ok").sum(axis=0), "runs with a fit"),
        "fit_status": described(dims, found.fit_status, "ok, or why there is no fit"),
        "bounds": described("bound", bounds, "latencies that divide the branches", TIME),
        **outcomes("realization", statuses),
        "amplitude": described("event", shown.amplitude, "amplitude of each event in the first usable run"),
        "latency": described("event", shown.latency, "its time to the next zero of x", TIME),
        **_picture([under_cut(of_run[readings[0]], settings.cut) for of_run in events], first, settings),
    }
    coordinates = (
        labels("events", EVENT_READINGS, "reading of an event")
        | labels("branch", BRANCHES, "branch")
        | labels("fitted_branch", FITTED_BRANCHES, "branch")
        | labels("fit", settings.fits.by_name, "reading of the fit")
    )
    return xr.Dataset(variables, coordinates)
