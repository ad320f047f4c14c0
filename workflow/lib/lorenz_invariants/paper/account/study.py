"""The three parts of our account, tried on held-out loops at each point of the latency law's sweep."""

from collections.abc import Iterable, Mapping
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np
import xarray as xr

from ...algebra.flow import focus_period, passage_slopes
from ...algebra.point import Point
from ...config.gap import EdgeReading
from ...dynamics.runs import Run
from ...stats.ensemble import labels, point_coordinates, quietly
from ...stats.loops import best_threshold
from ...storage.datasets import TIME, described
from ..precursors.edges import gap_edges
from .loops import Loops, loops_of, pooled, twins

RUNS = 12  # at each point. Every other one is held out, and at the paper's duration they make 30,000 loops
BANDS = 4  # of latency: those of the loops with 0, 1, 2 and 3 further loops before their switch
# Relative distances in size from the cusp. Nearer than these, the attractor's thickness blurs the cusp.
DECADES = (1e-4, 1e-3, 1e-2, 1e-1)
_FEWEST = 20  # loops from which a slope or a percentile is taken


class Likeness(NamedTuple):
    """Of held-out loops and their twins."""

    amplitude_error: float
    misjudged: float
    latency_error: list[float]
    miscounted: float


class Cusp(NamedTuple):
    size: float
    slopes: list[list[float]]


class Bands(NamedTuple):
    median_latency: list[float]
    gap_width: list[float]


def _rms(values: np.ndarray) -> float:
    return np.sqrt(quietly(np.mean, np.square(values)))


def likeness(training: Loops, held_out: Loops) -> Likeness:
    """Part 1: a loop's size fixes its spike, whether it switches, and its latency."""
    twin = twins(held_out, training)
    error = np.abs(twin.latency - held_out.latency)
    return Likeness(
        amplitude_error=100 * _rms(twin.amplitude / held_out.amplitude - 1),
        misjudged=100 * np.mean(twin.switches != held_out.switches),
        latency_error=[quietly(np.median, error[held_out.further_loops == band]) for band in range(BANDS)],
        miscounted=100 * np.mean(twin.further_loops != held_out.further_loops),
    )


def _slopes_by_decade(loops: Loops, cusp_size: float) -> list[float]:
    """The latency's growth for each factor e nearer the cusp. A logarithm has the same in every decade."""
    offset = np.abs(loops.size / cusp_size - 1)
    slopes = []
    for nearest, farthest in pairwise(DECADES):
        within = (offset >= nearest) & (offset < farthest)
        is_enough = within.sum() >= _FEWEST
        slopes.append(np.polyfit(-np.log(offset[within]), loops.latency[within], 1)[0] if is_enough else np.nan)
    return slopes


def cusp(training: Loops, held_out: Loops) -> Cusp:
    """Part 2: the latency is logarithmic at the cusp, the size that divides loops that switch from those that stay."""
    size = best_threshold(training.size, training.switches)
    fast, slow = (held_out.at(held_out.further_loops == band) for band in (0, 1))
    return Cusp(size=size, slopes=[_slopes_by_decade(fast, size), _slopes_by_decade(slow, size)])


def bands(loops: Loops, edges: EdgeReading) -> Bands:
    """Part 3: each further loop makes a band of latency, with a gap before it. Bands that overlap give a width < 0."""
    members = [loops.latency[loops.further_loops == band] for band in range(BANDS)]
    members = [latency if len(latency) >= _FEWEST else latency[:0] for latency in members]
    widths = []
    for earlier, later in pairwise(members):
        is_earlier = np.repeat([True, False], [len(earlier), len(later)])
        widths.append(gap_edges(np.concatenate([earlier, later]), is_earlier, [edges]).width.item())
    return Bands([quietly(np.median, latency) for latency in members], widths)


def _at_point(point: Point, training: Loops, held_out: Loops, edges: EdgeReading) -> xr.Dataset:
    if min(training.switches.sum(), held_out.switches.sum()) < _FEWEST:
        print(f"left out: {point}, which has too few chaotic runs or switches to hold some out")
        alike = Likeness(np.nan, np.nan, [np.nan] * BANDS, np.nan)
        at_cusp = Cusp(np.nan, [[np.nan] * (len(DECADES) - 1)] * 2)
        period, limits = np.nan, [np.nan] * 2
    else:
        alike, at_cusp = likeness(training, held_out), cusp(training, held_out)
        period, limits = focus_period(point), list(passage_slopes(point))
    banded = bands(held_out, edges)
    variables = {
        "loops": described("", len(held_out.size), "held-out loops"),
        "amplitude_error": described("", alike.amplitude_error, "of the twin's spike, root mean square", "percent"),
        "misjudged": described("", alike.misjudged, "loops of which only one of two twins switches", "percent"),
        "miscounted": described("", alike.miscounted, "loops whose twin makes more or fewer further loops", "percent"),
        "latency_error": described("band", alike.latency_error, "median error of the twin's latency", TIME),
        "cusp": described("", at_cusp.size, "size above which loops switch"),
        "slope": described("side decade", at_cusp.slopes, "-d(latency)/d(ln offset)", TIME),
        "limit": described("side", limits, "1/(lambda_u - lambda_s), and 1/lambda_u", TIME),
        "median_latency": described("band", banded.median_latency, "median latency", TIME),
        "gap_width": described("gap", banded.gap_width, "between the edges of two bands", TIME),
        "focus_period": described("", period, "period of small loops round a focus", TIME),
    }
    return xr.Dataset(variables)


def _picture(loops: Loops) -> dict[str, xr.Variable]:
    return {
        "loop_size": described("loop", loops.size, "maximum of z of each held-out loop at the central point"),
        "loop_amplitude": described("loop", loops.amplitude, "its spike"),
        "loop_latency": described("loop", loops.latency, "time from its spike to the next switch", TIME),
        "loop_band": described("loop", loops.further_loops, "further loops before that switch"),
    }


def account_study(
    ensembles: Mapping[Point, Iterable[Run]], centre: Point, signal: str, edges: EdgeReading
) -> xr.Dataset:
    """A point without chaos gets NaN throughout. The loops at `centre` are kept for the figure."""
    parts, picture = [], {}
    for point, stored in ensembles.items():
        runs = [loops_of(run, signal) for run in islice((run for run in stored if run.status == "ok"), RUNS)]
        training, held_out = pooled(runs[::2]), pooled(runs[1::2])
        parts.append(_at_point(point, training, held_out, edges))
        if point == centre:
            picture = _picture(held_out)
    central = {"centre": described("", list(ensembles).index(centre), "index of the central point")}
    coordinates = (
        point_coordinates(list(ensembles))
        | labels("band", range(BANDS), "further loops before the switch")
        | labels("gap", range(1, BANDS), "the band that follows the gap")
        | labels("side", ("fast", "slow"), "whether the loop switches, or the next one does")
        | labels("decade", DECADES[:-1], "least relative distance in size from the cusp")
    )
    return xr.concat(parts, "point").assign(picture | central).assign_coords(coordinates)
