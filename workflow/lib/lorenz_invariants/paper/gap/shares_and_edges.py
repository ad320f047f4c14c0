"""The share of each branch and the edges of the gap, in each run of the grid. Real events and surrogates pass alike."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from ...stats.ensemble import labels, over_runs, ratio, stacked
from ...storage.datasets import TIME, described
from ..precursors.edges import Precursors, depleted_spans, gap_edges
from .branches import branch_of, percentages
from .readings import GapProtocol
from .surrogates import FORMAL_GAP

NEARLY_EMPTY, EMPTIER = 1, 0.2  # percent of the events in a gap: Secs. IX and VII F


def shares_and_edges(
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


def described_shares_and_edges(
    measured: Iterable[Iterable[Mapping[str, Any]]], events: Iterable[str], protocols: Mapping[str, GapProtocol]
) -> xr.Dataset:
    """`measured` has, for each point, what `shares_and_edges` gave for each run."""
    found = stacked(map(stacked, measured))
    dims = "point realization events"
    variables = {
        **over_runs("edges", "point realization reading side", found["edges"], "edges of the gap", TIME),
        **over_runs("share", f"{dims} branch", found["share"], "share of the events", "percent"),
        **over_runs("total", dims, found["count"], "events in a run"),
        **over_runs("formal_gap_share", dims, found["inside"], "events from 0.31 to 0.97", "percent"),
        **over_runs("depleted_span", dims, found["span"], "longest span with under 1 % of them", TIME),
        **over_runs("emptier_span", dims, found["emptier_span"], "longest span with under 0.2 % of them", TIME),
        "events_of_reading": described("reading", [one.events for one in protocols.values()], "its events"),
    }
    coordinates = labels("events", events, "reading of an event") | labels("reading", protocols, "reading of the edges")
    return xr.Dataset(variables, coordinates)
