"""The power law of Eq. (29) against the logarithmic law of a saddle passage, Δt = t₀ − c·ln(A − A*)."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

import numpy as np
import xarray as xr

from ...algebra.flow import passage_slopes
from ...algebra.point import Point
from ...config.scaling import LatencyLaw
from ...dynamics.runs import Run
from ...paper.precursors.events import direct_events
from ...stats.binning import Bins, Events
from ...stats.ensemble import labels, point_coordinates, stacked
from ...stats.loglaw import fit_log_law
from ...stats.powerlaw import fit_each, fit_power_law
from ...storage.datasets import TIME, described
from .launched import OFFSETS, launched_latencies, local_slopes


def _pooled(samples: list[Events]) -> Events:
    return Events(*map(np.concatenate, zip(*samples, strict=True)))


def _at_point(point: Point, runs: Iterable[Run], signal: str, count: int, settings: LatencyLaw) -> dict[str, Any]:
    """Every other run trains the laws, and the rest score them."""
    usable = islice((run for run in runs if run.status == "ok"), count)
    samples = [direct_events(run, signal, settings) for run in usable]
    if len(samples) < 2 or min(len(events.latency) for events in samples) < 10:
        raise ValueError(f"too few chaotic runs or events at {point} to hold some out")
    training, held_out = _pooled(samples[::2]), samples[1::2]
    test = _pooled(held_out)

    log_law = fit_log_law(*training)
    on_bins = fit_each([training], settings.fits.plain)
    # Fitted to the events themselves, like its rival, the power law does as well as it can.
    on_events = fit_power_law(
        Bins(training.amplitude[None], training.latency[None], np.ones_like(training.latency)[None])
    )
    residuals = [test.latency - law.predict(test.amplitude) for law in (on_bins, on_events, log_law)]

    idealised = [Events(events.amplitude, log_law.predict(events.amplitude)) for events in held_out]
    fits = settings.fits.by_name.values()
    return {
        "error": np.sqrt(np.square(residuals).mean(axis=1)),
        "n": [[np.nanmean(fit_each(latencies, fit).n) for fit in fits] for latencies in (held_out, idealised)],
        "log_slope": log_law.slope,
        "cusp": log_law.cusp,
        "slopes": local_slopes(launched_latencies(point, signal)),
        "limits": passage_slopes(point),
        "events": len(test.latency),
    }


def latency_study(
    ensembles: Mapping[Point, Iterable[Run]], signal: str, count: int, settings: LatencyLaw
) -> xr.Dataset:
    found = stacked(_at_point(point, runs, signal, count, settings) for point, runs in ensembles.items())
    variables = {
        "error": described("point law", found["error"], "root-mean-square error on held-out events", TIME),
        "events": described("point", found["events"], "held-out events"),
        "n": described("point latencies fit", found["n"], "exponent from the paper's fit"),
        "log_slope": described("point", found["log_slope"], "c of the logarithmic law", TIME),
        "cusp": described("point", found["cusp"], "A* of the logarithmic law"),
        "local_slope": described("point side offset", found["slopes"], "-d(latency)/d(ln offset)", TIME),
        "limit": described("point side", found["limits"], "1/(lambda_u - lambda_s), and 1/lambda_u", TIME),
    }
    coordinates = (
        point_coordinates(list(ensembles))
        | labels("law", ("power law on bins", "power law on events", "logarithmic law"), "law")
        | labels("latencies", ("measured", "logarithmic law"), "latencies put through the fit")
        | labels("fit", settings.fits.by_name, "reading of the fit")
        | labels("side", ("fast", "slow"), "whether the loop switches, or the next one does")
        | labels("offset", OFFSETS, "relative distance from the cusp, on the section")
    )
    return xr.Dataset(variables, coordinates)
