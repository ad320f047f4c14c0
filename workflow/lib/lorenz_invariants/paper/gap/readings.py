"""The branches and the gap in every run, under every reading. The tables and the claims are both taken from here."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ...algebra.point import Point
from ...config.gap import EdgeChoices, EdgeReading, GapAnalysis
from ...dynamics.runs import Run
from ...dynamics.seeds import generator
from ...stats.binning import Events
from ...stats.ensemble import labels, over_runs, point_coordinates, ratio, stacked
from ...storage.datasets import TIME, described
from ..precursors.edges import Precursors, depleted_spans, gap_edges, precursors, precursors_under
from ..precursors.events import EventReading, event_family, events_under
from .bootstrap import within_run
from .branches import BRANCHES, FITTED_BRANCHES, branch_of, percentages
from .centre import at_centre
from .surrogates import SURROGATES, as_controls, surrogates

FORMAL_GAP = (0.31, 0.97)  # Sec. IX
NEARLY_EMPTY, EMPTIER = 1, 0.2  # percent of the events in a gap: Secs. IX and VII F
_HISTOGRAM = np.linspace(0, 2.5, 251)
_CONTROL_RUNS = 20  # at the centre, where the controls need a mean and no range
_EACH = "point realization"


class GapProtocol(NamedTuple):
    events: str  # the name of a reading of an event, or of a surrogate
    edges: EdgeReading


def edge_family(events: Sequence[EventReading], settings: GapAnalysis, choices: EdgeChoices) -> dict[str, GapProtocol]:
    """The two named readings first. They take the first of `events`."""
    named = {name: GapProtocol(str(events[0]), edges) for name, edges in settings.edges.by_name.items()}
    family = dict(named)
    for event, fast, slow in product(events, choices.fast_edges, choices.slow_edges):
        if (member := GapProtocol(str(event), EdgeReading(fast=fast, slow=slow))) not in named.values():
            family[f"{event}, fast {fast:g}, slow {slow:g}"] = member
    return family


def _measure(
    by_reading: Mapping[str, Precursors], protocols: Mapping[str, GapProtocol], bounds: Sequence[float]
) -> dict[str, np.ndarray]:
    """One run's shares under each reading of an event, and its edges under each protocol."""
    rows, edges = [], np.empty((len(protocols), 2))
    for name, (_, _, latency, fast) in by_reading.items():
        own = {i: protocol.edges for i, protocol in enumerate(protocols.values()) if protocol.events == name}
        edges[list(own)] = np.transpose(gap_edges(latency, fast, own.values()))
        inside = np.count_nonzero((latency >= FORMAL_GAP[0]) & (latency < FORMAL_GAP[1]))
        span, emptier_span = depleted_spans(latency, (NEARLY_EMPTY, EMPTIER))
        rows.append(
            {
                "share": percentages(branch_of(latency, bounds)),
                "count": len(latency) or np.nan,
                "inside": 100 * ratio(inside, len(latency)),
                "span": span,
                "emptier_span": emptier_span,
            }
        )
    return stacked(rows) | {"edges": edges}


def _over_grid(
    measured: Iterable[Iterable[Mapping[str, Any]]], events: Iterable[str], protocols: Mapping[str, GapProtocol]
) -> xr.Dataset:
    found = stacked(map(stacked, measured))
    dims = f"{_EACH} events"
    variables = {
        **over_runs("edges", f"{_EACH} reading side", found["edges"], "edges of the gap", TIME),
        **over_runs("share", f"{dims} branch", found["share"], "share of the events", "percent"),
        **over_runs("total", dims, found["count"], "events in a run"),
        **over_runs("formal_gap_share", dims, found["inside"], "events from 0.31 to 0.97", "percent"),
        **over_runs("depleted_span", dims, found["span"], "longest span with under 1 % of them", TIME),
        **over_runs("emptier_span", dims, found["emptier_span"], "longest span with under 0.2 % of them", TIME),
        "events_of_reading": described("reading", [one.events for one in protocols.values()], "its events"),
    }
    coordinates = labels("events", events, "reading of an event") | labels("reading", protocols, "reading of the edges")
    return xr.Dataset(variables, coordinates)


def _details(run: Run, plain: Precursors, random: np.random.Generator, settings: GapAnalysis) -> dict[str, Any]:
    """What the tables and figures need beyond the edges and the shares, under the plain reading of an event."""
    is_ok, has_both = run.status == "ok", plain.fast.any() and not plain.fast.all()
    return within_run(plain, random, settings) | {
        "status": "no fast or no slow events" if is_ok and not has_both else run.status,
        "switches": len(run.crossings.time) if is_ok else np.nan,
        "loop_period": ratio(run.duration, len(run.z_maxima.time)) if is_ok else np.nan,
        "histogram": np.histogram(plain.latency, _HISTOGRAM)[0],
    }


def _described_details(found: Mapping[str, np.ndarray]) -> dict[str, xr.Variable]:
    dims = f"{_EACH} fitted_branch"
    return {
        **over_runs("n", dims, found["n"], "exponent of the plain fit"),
        **over_runs("n_error", dims, found["n_error"], "bootstrap deviation of that exponent, in the same bins"),
        **over_runs("r2_bin", dims, found["r2_bin"], "R squared of that fit on bin means"),
        **over_runs("loop_period", _EACH, found["loop_period"], "mean time between maxima of z", TIME),
        "fit_status": described(dims, found["fit_status"], "ok, or why there is no fit"),
        "run_status": described(_EACH, found["status"], "ok, or why the run was left out"),
        "run_switches": described(_EACH, found["switches"], "lobe switches in each run"),
        "resampled_edges": described(f"{_EACH} resample named_reading side", found["resampled_edges"], "edges", TIME),
        "resampled_share": described(f"{_EACH} resample branch", found["resampled_share"], "shares", "percent"),
        "histogram": described("point latency", found["histogram"].sum(axis=1), "events in each latency bin"),
    }


def _choices(protocols: Iterable[GapProtocol], family: Iterable[EventReading]) -> dict[str, xr.Variable]:
    by_name = {str(reading): reading for reading in family}
    events, edges = zip(*((by_name[one.events], one.edges) for one in protocols), strict=True)
    return {
        "kind": described("reading", [one.kind for one in events], "what makes one event"),
        "threshold": described("reading", [one.threshold for one in events], "k of the threshold"),
        "fast_edge": described("reading", [one.fast for one in edges], "percentile of the fast latencies"),
        "slow_edge": described("reading", [one.slow for one in edges], "percentile of the slow latencies"),
    }


def _centre(
    point: Point, runs: Iterable[Run], signal: str, seed: int, settings: GapAnalysis, family: Sequence[EventReading]
) -> tuple[xr.Dataset, xr.Dataset]:
    """The real results and the controls."""
    random, real, made_up = generator(seed, "gap surrogates"), [], []
    for member, run in enumerate(runs):
        found = events_under(run, signal, family)
        real.append([Events(found[reading].amplitude, found[reading].latency) for reading in family])
        if member < _CONTROL_RUNS:
            plain = precursors(run, signal, settings.threshold)
            made_up.append([Events(one.amplitude, one.latency) for one in surrogates(plain, point, random)])
    return at_centre(zip(*real, strict=True), settings), at_centre(zip(*made_up, strict=True), settings)


def gap_readings(
    centre: tuple[Point, Iterable[Run]],
    grid: Mapping[Point, Iterable[Run]],
    signal: str,
    seed: int,
    settings: GapAnalysis,
    choices: EdgeChoices,
) -> xr.Dataset:
    """`centre` is the latency law's ensemble at the central point. The plain reading of an event comes first."""
    family = event_family([settings.threshold, *choices.thresholds], settings.separation)
    protocols = edge_family(family, settings, choices)
    control_protocols = {
        f"{surrogate}, {name}": GapProtocol(surrogate, edges)
        for surrogate, (name, edges) in product(SURROGATES, settings.edges.by_name.items())
    }

    def of_run(point: Point, member: int, run: Run) -> tuple[dict[str, Any], ...]:
        events = precursors_under(run, signal, family)
        plain, random = events[family[0]], generator(seed, "gap bootstrap", point.name, member)
        made_up = dict(zip(SURROGATES, surrogates(plain, point, random), strict=True))
        return (
            _measure({str(reading): events[reading] for reading in family}, protocols, settings.branches),
            _measure(made_up, control_protocols, settings.branches),
            _details(run, plain, random, settings),
        )

    by_point = [zip(*(of_run(point, *each) for each in enumerate(runs)), strict=True) for point, runs in grid.items()]
    real, controls, details = zip(*by_point, strict=True)
    real_centre, control_centre = _centre(*centre, signal, seed, settings, family)
    coordinates = (
        point_coordinates(list(grid))
        | labels("side", ("lower", "upper"), "edge")
        | labels("branch", BRANCHES, "branch")
        | labels("fitted_branch", FITTED_BRANCHES, "branch")
        | labels("latency", (_HISTOGRAM[1:] + _HISTOGRAM[:-1]) / 2, "centre of a latency bin", TIME)
    )
    variables = {
        **_described_details(stacked(map(stacked, details))),
        **_choices(protocols.values(), family),
        "bounds": described("bound", settings.branches, "latencies that divide the branches", TIME),
    }
    return (
        _over_grid(real, map(str, family), protocols)
        .merge(real_centre)
        .merge(as_controls(_over_grid(controls, SURROGATES, control_protocols).merge(control_centre)))
        .assign(variables)
        .assign_coords(coordinates)
    )
