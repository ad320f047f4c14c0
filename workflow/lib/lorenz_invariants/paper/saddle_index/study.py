"""Run every flow of the criterion, check it, and measure its gap."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np
import xarray as xr

from ...algebra.point import Point
from ...config.saddle_index import SaddleIndexStudy
from ...dynamics.runs import Run
from ...dynamics.seeds import starting_states
from ...stats.ensemble import labels
from ...stats.loops import loop_of
from ...storage.datasets import TIME, described
from ..precursors.events import EventReading, event_family, events_under
from .criterion import EMPTINESS, FAMILIES, INDICES, MOST_STIFFNESS, NEIGHBOURHOODS, RADII, SIGNALS, admitted, gap_width
from .flows import Flow, is_inside, lorenz_rates, measured_rates, modified
from .integrator import STEPS_PER_SAMPLE, lyapunov_exponent, sampled_run
from .runs import Precursor, run_of

_ROLES = ("modified", "twin")
_LYAPUNOV_TIME = 100.0  # it follows the run, so that chaos which has died out by then does not count
_LATENCIES = np.linspace(0, 2, 81)  # the edges of the histograms' bins
_RATE = "per Lorenz time unit"


class Trial(NamedTuple):
    """One run, and the checks on it. It has no `run` if it diverged, or the step was too long for the flow."""

    run: Run | None = None
    lyapunov: float = np.nan
    switch_rate: float = np.nan
    time_inside: float = np.nan


class Waits(NamedTuple):
    """For each event, the time and the further loops until its switch."""

    latency: np.ndarray
    further_loops: np.ndarray


def _trial(flow: Flow, start: np.ndarray, precursor: Precursor, settings: SaddleIndexStudy) -> Trial:
    if settings.step * max(map(abs, measured_rates(flow))) > MOST_STIFFNESS:
        return Trial()
    settled = sampled_run(flow, start, settings.transient, settings.step)[:, -1]
    samples = sampled_run(flow, settled, settings.duration, settings.step)
    lyapunov = lyapunov_exponent(flow, tuple(samples[:, -1]), _LYAPUNOV_TIME, settings.step)
    if not np.isfinite(lyapunov):
        return Trial()
    run = run_of(flow, samples, STEPS_PER_SAMPLE * settings.step, precursor)
    return Trial(run, lyapunov, len(run.crossings.time) / run.duration, 100 * is_inside(flow, *samples).mean())


def pooled_waits(runs: Sequence[Run], signal: str, readings: Sequence[EventReading]) -> list[Waits]:
    """Those of all runs together, under each reading."""
    found = {reading: [Waits(np.empty(0), np.empty(0))] for reading in readings}
    for run in runs:
        for reading, events in events_under(run, signal, readings).items():
            top_after_switch = np.searchsorted(run.z_maxima.time, events.time + events.latency)
            found[reading].append(Waits(events.latency, top_after_switch - 1 - loop_of(run, events.time)))
    return [Waits(*map(np.concatenate, zip(*found[reading], strict=True))) for reading in readings]


def with_unrelated_spikes(runs: Sequence[Run]) -> list[Run]:
    """The control: each run keeps its loops and switches, and takes the signals of the run before it."""
    return [replace(run, signals=runs[i - 1].signals) for i, run in enumerate(runs)]


def _gaps(runs: Sequence[Run], readings: Sequence[EventReading]) -> dict[str, xr.Variable]:
    own = [pooled_waits(runs, signal, readings) for signal in SIGNALS]
    unrelated = [pooled_waits(with_unrelated_spikes(runs), signal, readings) for signal in SIGNALS]
    widths, control = ([[gap_width(*waits) for waits in of_signal] for of_signal in one] for one in (own, unrelated))
    events = [[len(waits.latency) for waits in of_signal] for of_signal in own]
    counts, _ = np.histogram(own[0][0].latency, _LATENCIES)
    return {
        "width": described("signal events emptiness", widths, "width of the gap", TIME),
        "control_width": described("signal events emptiness", control, "the same, with another run's spikes", TIME),
        "total": described("signal events", events, "events of all runs"),
        "counts": described("latency", counts, "events by latency, under the first signal and reading"),
    }


def flow_study(flow: Flow, intended: float, precursor: Precursor, settings: SaddleIndexStudy) -> xr.Dataset:
    """The checks on one flow whose ν should be `intended`, and its gap. A flow that is not admitted has no events."""
    starts = starting_states(settings.seed, "saddle_index", precursor.point, settings.realizations)
    runs, lyapunov, switch_rate, time_inside = zip(*(_trial(flow, s, precursor, settings) for s in starts), strict=True)
    rates = measured_rates(flow)
    is_admitted = admitted(intended, rates.nu, np.array(lyapunov), np.array(switch_rate))
    checks = {
        "intended_nu": described("", intended, "the saddle index that the flow is built to have"),
        "nu": described("", rates.nu, "saddle index, from the numerical Jacobian"),
        "unstable_rate": described("", rates.unstable, "unstable eigenvalue of the origin", _RATE),
        "lyapunov": described("realization", lyapunov, "largest Lyapunov exponent, after the run", _RATE),
        "switch_rate": described("realization", switch_rate, "lobe switches", _RATE),
        "time_inside": described("realization", time_inside, "time spent within the radius", "percent"),
        "admitted": described("", is_admitted, "has the intended index, is chaotic and switches lobes"),
    }
    return xr.Dataset(checks | _gaps(runs if is_admitted else [], _readings(settings)))


def _readings(settings: SaddleIndexStudy) -> list[EventReading]:
    return event_family([settings.threshold, *settings.thresholds], settings.separation)


def _on_grid(flows: Sequence[xr.Dataset], grid: dict[str, Sequence]) -> xr.Dataset:
    """`flows` are in the order of itertools.product over the axes of `grid`."""
    shape = [len(values) for values in grid.values()]
    variables = {}
    for name, first in flows[0].items():
        values = np.reshape([flow[name].values for flow in flows], (*shape, *first.shape))
        variables[name] = xr.Variable((*grid, *first.dims), values, first.attrs)
    return xr.Dataset(variables)


def saddle_index_study(point: Point, settings: SaddleIndexStudy) -> xr.Dataset:
    """Variables that begin with `lorenz_` are those of the unchanged flow."""
    precursor = Precursor.named(settings.precursor, point)
    lorenz_index = lorenz_rates(point).nu
    lorenz = flow_study(Flow(*point.floats), lorenz_index, precursor, settings).drop_vars("time_inside")

    grid: dict[str, Sequence] = {"family": FAMILIES, "radius": RADII, "index": INDICES, "role": _ROLES}
    flows = []
    for family, radius, index, role in product(*grid.values()):
        intended = lorenz_index * lorenz_index / index if role == "twin" else index
        flows.append(flow_study(modified(point, family, radius, intended), intended, precursor, settings))
    study = _on_grid(flows, grid)
    print(f"left out: {int((~study.admitted).sum())} of {len(flows)} flows, which are not admitted")

    coordinates = (
        labels("family", FAMILIES, "how the flow is changed")
        | labels("radius", RADII, "of the ball in which it is changed")
        | {"is_neighbourhood": described("radius", np.isin(RADII, NEIGHBOURHOODS), "the ball is near the origin")}
        | labels("index", INDICES, "saddle index of the modified flow")
        | labels("role", _ROLES, "the twin's index is changed by the same factor, the other way")
        | labels("signal", SIGNALS, "what is kept of the precursor")
        | labels("events", map(str, _readings(settings)), "reading of an event")
        | labels("emptiness", EMPTINESS, "events that a gap may hold", "percent")
        | labels("latency", (_LATENCIES[1:] + _LATENCIES[:-1]) / 2, "middle of the bin", TIME)
    )
    return study.assign({f"lorenz_{name}": values for name, values in lorenz.items()}).assign_coords(coordinates)
