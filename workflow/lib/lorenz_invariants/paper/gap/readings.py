"""The readings of the gap: every combination of an event and of two edges that Sec. VII F leaves open."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

import xarray as xr

from ...config.gap import EdgeChoices, EdgeReading, GapAnalysis
from ...storage.datasets import described
from ..precursors.events import EventReading
from .surrogates import SURROGATES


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


def control_family(settings: GapAnalysis) -> dict[str, GapProtocol]:
    """The edges of the two named readings, on each surrogate's made-up latencies."""
    return {
        f"{surrogate}, {name}": GapProtocol(surrogate, edges)
        for surrogate, (name, edges) in product(SURROGATES, settings.edges.by_name.items())
    }


def described_protocols(protocols: Iterable[GapProtocol], family: Iterable[EventReading]) -> dict[str, xr.Variable]:
    by_name = {str(reading): reading for reading in family}
    events, edges = zip(*((by_name[one.events], one.edges) for one in protocols), strict=True)
    return {
        "kind": described("reading", [one.kind for one in events], "what makes one event"),
        "threshold": described("reading", [one.threshold for one in events], "k of the threshold"),
        "fast_edge": described("reading", [one.fast for one in edges], "percentile of the fast latencies"),
        "slow_edge": described("reading", [one.slow for one in edges], "percentile of the slow latencies"),
    }
