"""How time and memory grow with the length of a run, from simulation to fitted results."""

import tempfile
import tracemalloc
from functools import partial
from pathlib import Path
from typing import Any

from ..algebra.invariants import chains
from ..config.gap import EdgeReading
from ..dynamics.events import find_events
from ..paper.precursors.edges import gap_edges, precursors
from ..paper.precursors.events import direct_events
from ..stats.powerlaw import fit_each
from ..storage.events import read_events, write_events
from .races import FIT, POINT, SELECTION, SIGNAL, ensemble
from .timing import timed


def growth(duration: float) -> list[dict[str, Any]]:
    """Sixteen runs of `duration`, and of three and ten times that: simulated, stored, read back and analysed."""
    starts, watched, rows = ensemble(16), chains(SIGNAL), []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "events.nc")

        def job(length: float) -> int:
            write_events(path, POINT, find_events(POINT, starts, length, watched), {})
            events = 0
            for run in read_events(path):
                fit_each([direct_events(run, SIGNAL, SELECTION)], FIT)
                found = precursors(run, SIGNAL, SELECTION.threshold)
                gap_edges(found.latency, found.fast, [EdgeReading(fast=99, slow=1)])
                events += sum(len(series.time) for series in (run.crossings, run.z_maxima, run.signals[SIGNAL].extrema))
            return events

        for factor in (1, 3, 10):
            seconds, events = timed(partial(job, factor * duration))
            tracemalloc.start()
            job(factor * duration)
            peak = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
            rows.append({"duration": factor * duration, "events": events, "seconds": seconds, "megabytes": peak / 1e6})
    return [
        row | {f"{key}_ratio": row[key] / rows[0][key] for key in ("events", "seconds", "megabytes")} for row in rows
    ]
