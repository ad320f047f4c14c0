"""What the gap is: a loop round a focus, or the passage by the origin of Sec. VII F."""

from collections.abc import Iterable

import numpy as np
import xarray as xr

from ...algebra.flow import focus_period, origin_rates
from ...algebra.point import Point
from ...dynamics.runs import Run
from ...paper.precursors.edges import precursors
from ...stats.ensemble import labels, ratio
from ...storage.datasets import TIME, described
from ..latency.launched import launched_latencies, local_slopes


def _approaches(mechanism: xr.Dataset) -> dict[str, xr.Variable]:
    """As paper/mechanism/origin.py measured them, from each event until the loop after its switch."""
    slow_is_nearer = mechanism.slow_is_nearer.sel(stretch="until the loop after it") / 100
    return {name: mechanism[name].variable for name in ("one_more_loop", "approach", "median_approach")} | {
        "slow_is_nearer": described("", slow_is_nearer, "chance that a slow event comes nearer than a fast one")
    }


def passage_study(
    point: Point, stored: Iterable[Run], gap: xr.Dataset, mechanism: xr.Dataset, signal: str, threshold: float
) -> xr.Dataset:
    _, low, high = gap.bounds.values
    late_fast_events, total = [], 0
    for run in (run for run in stored if run.status == "ok"):
        events = precursors(run, signal, threshold)
        late_fast_events.append(events.latency[events.fast & (events.latency >= low / 1.5)])
        total += len(events.latency)
    if not late_fast_events:
        raise ValueError(f"no run at {point} is chaotic, so there is no gap to explain")

    tail = np.sort(np.concatenate(late_fast_events))
    times = np.linspace(low / 1.5, high, 100)
    excess = tail[tail >= low] - low
    # Starts are spread evenly near the cusp, so the tail decays at 1/slope, taken at its typical depth.
    launched, _ = launched_latencies(point, signal)
    typical_latency = low + excess.mean() if len(excess) else low
    slope = np.interp(typical_latency, launched[::-1], local_slopes(launched)[::-1])
    rates = origin_rates(point)
    points = [Point(*values) for values in zip(gap.sigma.values, gap.rho.values, gap.beta.values, strict=True)]
    rate = f"1/({TIME})"
    variables = {
        "width": gap.width.variable,
        "loop_period": gap.loop_period.variable,
        "focus_period": described("point", list(map(focus_period, points)), "2 pi / Im lambda", TIME),
        **_approaches(mechanism),
        "survival": described(
            "latency", (len(tail) - np.searchsorted(tail, times)) / total, "fast events later than this"
        ),
        "gap_start": described("", low, "latency at which the paper's gap begins", TIME),
        "gap_events": described("", len(excess), "fast events from there on"),
        "tail_rate": described(
            "", ratio(len(excess), excess.sum()), "their rate of decay, by maximum likelihood", rate
        ),
        "predicted_rate": described(
            "prediction", [rates["unstable"], 1 / slope, rates["unstable"] - rates["strong"]], "rate of decay", rate
        ),
    }
    coordinates = (
        labels("reading", gap.reading.values, "reading of the edges")
        | {name: mechanism[name].variable for name in ("speed", "distance")}
        | labels("latency", times, "latency", TIME)
        | labels("prediction", ("lambda_u", "launched", "lambda_u - lambda_s"), "source of the rate")
    )
    return xr.Dataset(variables, coordinates)
