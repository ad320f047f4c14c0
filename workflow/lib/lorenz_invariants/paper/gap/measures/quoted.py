"""The numbers about the branches and the gap that are only for text and for numbers.tex."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ....stats.measurement import quotes
from ....stats.quantities import Readings, Value, by_reading, quantity
from ...precursors.events import EXCURSIONS, EventReading
from ..models import LOCAL_MODELS
from ..replicas import as_measured, repeats, sampled, stored_replicas
from .branches import direct_part
from .families import FAR_FROM_HOPF, GridEdges, usable_points
from .width import deviation, standard_error, variation


class BranchNumbers(NamedTuple):
    """As the table of branches has them: for excursions, and for separated peaks."""

    tabled_shares: Readings
    """Events in a branch of the latency distribution, at the central point (%)"""
    tabled_gap_share: Readings
    """Events with a latency in the gap, at the central point (%)"""
    tabled_direct_share: Readings
    """Events in branches A and B together, at the central point (%)"""
    tabled_r2_of_A: Readings
    """R² of the latency law on the bin means of branch A"""
    tabled_slow_correlation: Readings
    """Correlation of amplitude and latency in branches D and E"""
    tabled_detour: Readings
    """Median latency of the slow events less that of the direct ones"""


@quotes
def branch_numbers(branches: xr.Dataset) -> BranchNumbers:
    latency = branches.run_median_latency
    return BranchNumbers(
        tabled_shares=by_reading(branches.run_share),
        tabled_gap_share=by_reading(branches.run_share.sel(branch="gap")),
        tabled_direct_share=by_reading(direct_part(branches.run_share)),
        tabled_r2_of_A=by_reading(branches.run_r2_bin.sel(fitted_branch="A")),
        tabled_slow_correlation=by_reading(branches.run_correlation.sel(fitted_branch="D+E")),
        tabled_detour=by_reading(latency.sel(fitted_branch="D+E") - latency.sel(fitted_branch="A+B")),
    )


class GridNumbers(NamedTuple):
    """Under the two named readings of the edges."""

    width_spread: Readings
    """Spread of the gap's width over the grid, under each sense of the paper's ±"""
    width_variation: Readings
    """Variation of the gap's width over the grid, under each sense of that word (% of the mean)"""
    narrowest: Readings
    """Least width of the gap on the grid"""
    widest: Readings
    """Greatest width of the gap on the grid"""
    narrowest_far: Readings
    """Least width of the gap, among the points with ρ of 32 or more"""
    widest_far: Readings
    """Greatest width of the gap, among the points with ρ of 32 or more"""
    model_loop: Readings
    """R² of the gap's width against the period of a loop, over the grid"""
    best_local_model_on_whole_grid: Readings
    """Best R² of the paper's local models of the gap's width, over the whole grid"""
    events_by_kind: Readings
    """Number of events on the whole grid"""
    least_index_by: Readings
    """Least saddle index of the origin on the grid"""
    largest_weak_index: float
    """Greatest saddle index of the origin on the grid, by the weak stable eigenvalue"""


def _by_sense(senses: dict[str, xr.DataArray]) -> Readings:
    return {f"{edges}, {sense}": value for sense, one in senses.items() for edges, value in sampled(one).items()}


@quotes
def grid_numbers(gap: xr.Dataset) -> GridNumbers:
    width = stored_replicas(gap, "width").isel(point=usable_points(gap))
    extent = 100 * (width.max("point") - width.min("point")) / width.mean("point")
    far = gap.width.where(gap.rho >= FAR_FROM_HOPF)
    r2 = stored_replicas(gap, "model_r2")
    totals = (stored_replicas(gap, "tally") * gap.runs_used).sum("point")
    kinds = {kind: totals.sel(counted=kind) for kind in ("excursions", "separated peaks")}
    return GridNumbers(
        width_spread=_by_sense({"standard deviation": deviation(width), "standard error": standard_error(width)}),
        width_variation=_by_sense({"range": extent, "standard deviation": variation(width)}),
        narrowest=by_reading(gap.width.min("point")),
        widest=by_reading(gap.width.max("point")),
        narrowest_far=by_reading(far.min("point")),
        widest_far=by_reading(far.max("point")),
        model_loop=sampled(r2.sel(model="loop")),
        best_local_model_on_whole_grid=sampled(r2.sel(model=LOCAL_MODELS).max("model")),
        events_by_kind={kind: quantity(repeats(total), as_measured(total)) for kind, total in kinds.items()},
        least_index_by={
            "strong stable eigenvalue": float(gap.nu.min()),
            "weak stable eigenvalue": float(gap.weak_nu.min()),
        },
        largest_weak_index=float(gap.weak_nu.max()),
    )


class ReadingNumbers(NamedTuple):
    slow_n_at_lowest_k: Value
    """Exponent n of the slow events at the central point, for excursions at the lowest threshold"""
    least_far_variation: float
    """Least variation of the gap's width far above the onset of chaos, under any reading (%)"""


@quotes
def reading_numbers(centre_events: xr.Dataset, grid_events: xr.Dataset, edges: GridEdges) -> ReadingNumbers:
    lowest_k = EventReading(EXCURSIONS, float(grid_events.threshold.min()))
    far_variations = [as_measured(variation(part.width)).values for part in edges.far_parts().values()]
    return ReadingNumbers(
        slow_n_at_lowest_k=quantity(centre_events.centre_n.sel(fitted_branch="D+E", events=str(lowest_k))),
        least_far_variation=float(np.fmin.reduce(far_variations, axis=None)),
    )
