"""readings/gap.nc: the branches and the gap in every run, under every reading. The tables and claims draw on it."""

from collections.abc import Iterable, Mapping
from itertools import chain, islice

import xarray as xr

from ...algebra.point import Point
from ...config.gap import EdgeChoices, GapAnalysis
from ...dynamics.runs import Run
from ...stats.ensemble import labels, point_coordinates
from ...storage.datasets import TIME, described
from ..precursors.edges import precursors
from ..precursors.events import event_family
from .branches import BRANCHES, FITTED_BRANCHES
from .centre import CONTROL_RUNS, controls_at_centre, real_at_centre
from .details import BIN_CENTRES
from .grid import over_grid
from .readings import described_protocols, edge_family
from .surrogates import around_printed_gap, as_controls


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

    # The runs are read from disk once and one at a time, so those that the controls need are set aside.
    point, remaining = centre[0], iter(centre[1])
    first_runs = list(islice(remaining, CONTROL_RUNS))
    first_events = [precursors(run, signal, settings.threshold) for run in first_runs]
    source = around_printed_gap(first_events)

    on_grid = over_grid(grid, signal, seed, settings, family, protocols, source)
    real_centre = real_at_centre(chain(first_runs, remaining), signal, settings, family)
    control_centre = controls_at_centre(point, first_events, source, seed, settings)

    real = on_grid.real.merge(real_centre)
    controls = on_grid.controls.merge(control_centre)
    coordinates = (
        point_coordinates(list(grid))
        | labels("side", ("lower", "upper"), "edge")
        | labels("branch", BRANCHES, "branch")
        | labels("fitted_branch", FITTED_BRANCHES, "branch")
        | labels("latency", BIN_CENTRES, "centre of a latency bin", TIME)
    )
    variables = {
        **on_grid.details,
        **described_protocols(protocols.values(), family),
        "bounds": described("bound", settings.branches, "latencies that divide the branches", TIME),
    }
    return real.merge(as_controls(controls)).assign(variables).assign_coords(coordinates)
