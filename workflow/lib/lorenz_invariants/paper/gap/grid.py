"""One pass over the runs of the grid, which finds each run's events once for all that is measured on them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import xarray as xr

from ...algebra.point import Point
from ...config.gap import GapAnalysis
from ...dynamics.runs import Run
from ...dynamics.seeds import generator
from ..precursors.edges import precursors_under
from ..precursors.events import EventReading
from .details import described_details, details_of
from .readings import GapProtocol, control_family
from .shares_and_edges import described_shares_and_edges, shares_and_edges
from .surrogates import SURROGATES, Populations, surrogates


class OverGrid(NamedTuple):
    real: xr.Dataset
    controls: xr.Dataset  # the same variables, for the surrogates
    details: dict[str, xr.Variable]


def over_grid(
    grid: Mapping[Point, Iterable[Run]],
    signal: str,
    seed: int,
    settings: GapAnalysis,
    family: Sequence[EventReading],
    protocols: Mapping[str, GapProtocol],
    source: Populations,
) -> OverGrid:
    """The plain reading of an event is the first of `family`. The surrogates draw latencies from `source`."""
    control_protocols = control_family(settings)
    real, controls, details = defaultdict(list), defaultdict(list), defaultdict(list)
    for point, runs in grid.items():
        for member, run in enumerate(runs):
            events = precursors_under(run, signal, family)
            by_name = {str(reading): events[reading] for reading in family}
            real[point].append(shares_and_edges(by_name, protocols, settings.branches))

            # The surrogates and then the bootstrap draw from one stream, so their order fixes the numbers of both.
            plain, random = events[family[0]], generator(seed, "gap bootstrap", point.name, member)
            made_up = dict(zip(SURROGATES, surrogates(plain, point, source, random), strict=True))
            controls[point].append(shares_and_edges(made_up, control_protocols, settings.branches))
            details[point].append(details_of(run, plain, random, settings))
    return OverGrid(
        real=described_shares_and_edges(real.values(), map(str, family), protocols),
        controls=described_shares_and_edges(controls.values(), SURROGATES, control_protocols),
        details=described_details(details.values()),
    )
