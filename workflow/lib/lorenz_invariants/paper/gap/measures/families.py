"""The readings of an event and of the gap's edges that claims are judged on."""

from dataclasses import dataclass, field

import xarray as xr

from ....algebra.point import hopf_rho
from ....stats.measurement import prepares
from ....storage.datasets import settings_of
from ..models import regress
from ..replicas import with_replicas
from ..surrogates import controls_in

FAR_FROM_HOPF = 32  # the grid's two largest ρ
_FAR_AS_A_RATIO = 1.5  # of ρ to its Hopf value
_LEAST_SLOW_SHARE = 1  # percent


def far_from_onset(grid: xr.Dataset) -> dict[str, xr.DataArray]:
    """The points with "ρ sufficiently above the onset of chaos", under each reading of those words."""
    largest = float(grid.rho.max())
    least = min(FAR_FROM_HOPF, largest)
    return {
        f"ρ ≥ {least:g}": grid.rho >= least,
        f"ρ = {largest:g}": grid.rho == largest,
        f"ρ ≥ {_FAR_AS_A_RATIO:g} times the onset": grid.rho >= _FAR_AS_A_RATIO * hopf_rho(grid.sigma, grid.beta),
    }


def _with_slow_events(readings: xr.Dataset, slow_share: xr.DataArray) -> xr.Dataset:
    """A high threshold leaves no slow events, which contradicts Secs. VII E and F, so it is no reading of them.

    The plain reading stays, as it is the one quoted.
    """
    has_slow = slow_share >= _LEAST_SLOW_SHARE
    has_slow[0] = True
    kept = readings.events[has_slow].values
    return readings.sel(events=kept).isel(reading=readings.events_of_reading.isin(kept))


@prepares("centre_events")
def readings_at_centre(gap_readings: xr.Dataset) -> xr.Dataset:
    return _with_slow_events(gap_readings, gap_readings.centre_share.sel(branch="D+E").mean("member"))


@prepares("grid_events")
def readings_of_grid(gap_readings: xr.Dataset) -> xr.Dataset:
    return _with_slow_events(gap_readings, gap_readings.share.sel(branch="D+E").min("point"))


@prepares("made_up_events")
def readings_of_surrogates(gap_readings: xr.Dataset) -> xr.Dataset:
    return controls_in(gap_readings)


@prepares("seed")
def seed_of_replicas(gap: xr.Dataset) -> int:
    return settings_of(gap)["seed"]


def usable_points(gap: xr.Dataset) -> xr.DataArray:
    """Those with a usable run. If none has one, all are kept, so that the results are missing and not empty."""
    return (gap.runs_used > 0) | (gap.runs_used == 0).all()


@dataclass(frozen=True)
class GridEdges:
    """The gap's edges along the dimensions (replica, point, reading), and the points that they belong to."""

    lower: xr.DataArray
    upper: xr.DataArray
    grid: xr.Dataset
    _models: dict[str, xr.Dataset] = field(default_factory=dict, init=False)

    @property
    def width(self) -> xr.DataArray:
        return self.upper - self.lower

    def far_parts(self) -> dict[str, "GridEdges"]:
        """Well above the onset of chaos, under each reading of those words that leaves a point."""
        return {name: self._at(is_far) for name, is_far in far_from_onset(self.grid).items() if is_far.any()}

    def _at(self, points: xr.DataArray) -> "GridEdges":
        return GridEdges(self.lower.isel(point=points), self.upper.isel(point=points), self.grid.isel(point=points))

    def model(self, name: str) -> xr.Dataset:
        """A regression of the width, from gap/models.py. Several claims read each, so it is kept."""
        if name not in self._models:
            self._models[name] = regress(self.width, self.grid, name)
        return self._models[name]


def edges_of(run_edges: xr.DataArray, gap: xr.Dataset, seed: int) -> GridEdges:
    """Sec. VII F has a gap at every point, so a reading that lacks one gives no result."""
    is_usable = usable_points(gap)
    edges = with_replicas(run_edges, seed).isel(point=is_usable)
    edges = edges.where(edges.notnull().all(["point", "side"]))
    return GridEdges(edges.sel(side="lower"), edges.sel(side="upper"), gap.isel(point=is_usable))


@prepares("edges")
def measured_edges(grid_events: xr.Dataset, gap: xr.Dataset, seed: int) -> GridEdges:
    return edges_of(grid_events.run_edges, gap, seed)


@prepares("made_up_edges")
def edges_of_surrogates(made_up_events: xr.Dataset, gap: xr.Dataset, seed: int) -> GridEdges:
    return edges_of(made_up_events.run_edges, gap, seed)
