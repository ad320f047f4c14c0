"""The branches and the gap. Claims are judged on `events` and `edges`; the rest is for quoting."""

from typing import Any

import numpy as np
import xarray as xr

from ...config.scaling import NAMED_READINGS
from ...stats.quantities import Control, Family, Quantities, Rows, controls, quantity
from ...stats.readings import readings_of
from ...storage.datasets import settings_of
from ..precursors.events import EXCURSIONS, EventReading
from .judged import (
    FAR_FROM_HOPF,
    deviation,
    of_centre,
    of_edges,
    of_grid,
    of_shares,
    readings_at_centre,
    readings_of_grid,
    variation,
)
from .models import LOCAL_MODELS
from .replicas import sampled
from .surrogates import controls_in

_QUOTED = (
    *("gap-width", "lower-edge", "upper-edge", "rho-correlation", "model-beta-slope", "model-beta"),
    *("model-beta-lambda", "model-nu", "F-statistic", "F-test"),
)
# For each claim, the surrogate on which it must fail. It must hold on the one that is as printed.
_BROKEN_BY = {
    **dict.fromkeys(("direct-exponent", "slow-exponent", "slow-correlation", "gap-width", "gap-invariant"), "reversed"),
    **dict.fromkeys(("gap-depleted", "gap-nearly-empty", "formal-gap-share"), "filled"),
}


def _branches(branches: xr.Dataset) -> Quantities:
    latency = branches.run_median_latency
    return of_shares(branches.run_share) | {
        "branch-A-fit": quantity(branches.run_r2_bin.sel(fitted_branch="A")),
        "slow-correlation": quantity(branches.run_correlation.sel(fitted_branch="D+E")),
        "detour": quantity(latency.sel(fitted_branch="D+E") - latency.sel(fitted_branch="A+B")),
    }


def _stored(gap: xr.Dataset, name: str) -> xr.DataArray:
    """A variable of the sweep, followed by its replicas."""
    return xr.concat([gap[name], gap[f"replica_{name}"]], "replica")


def _spreads(width: xr.DataArray) -> Quantities:
    """The paper's "±" and "variation", under each sense of those words."""

    def by_measure(measures: dict[str, xr.DataArray]) -> Quantities:
        return {f"{edges}, {name}": value for name, one in measures.items() for edges, value in sampled(one).items()}

    error = deviation(width) / np.sqrt(width.sizes["point"])
    extent = 100 * (width.max("point") - width.min("point")) / width.mean("point")
    return {
        "width-spread": by_measure({"standard deviation": deviation(width), "standard error": error}),
        "width-variation": by_measure({"range": extent, "standard deviation": variation(width)}),
    }


def _sweep(gap: xr.Dataset) -> Quantities:
    far = gap.width.where(gap.rho >= FAR_FROM_HOPF)
    r2, counts = _stored(gap, "model_r2"), _stored(gap, "tally") * gap.runs_used
    switches = counts.sel(counted="switches")
    return _spreads(_stored(gap, "width").isel(point=(gap.runs_used > 0) | (gap.runs_used == 0).all())) | {
        "grid-size": gap.sizes["point"],
        "least-saddle-index": float(gap.nu.min()),
        "saddle-index": Rows(
            {"least": float(gap.nu.min()), "greatest": float(gap.nu.max()), "mean": float(gap.nu.mean())}
        ),
        "least-index-by": {
            "strong stable eigenvalue": float(gap.nu.min()),
            "weak stable eigenvalue": float(gap.weak_nu.min()),
        },
        "largest-weak-index": float(gap.weak_nu.max()),
        "gap-everywhere": quantity((gap.width > 0).sum("point")),
        "switch-counts": Rows({"fewest": sampled(switches.min("point")), "most": sampled(switches.max("point"))}),
        "event-total": {
            counted: sampled(counts.sel(counted=counted).sum("point")) for counted in ("excursions", "separated peaks")
        },
        "narrowest": quantity(gap.width.min("point")),
        "widest": quantity(gap.width.max("point")),
        "narrowest-far": quantity(far.min("point")),
        "widest-far": quantity(far.max("point")),
        "model-loop": sampled(r2.sel(model="loop")),
        "best-local-model-on-whole-grid": sampled(r2.sel(model=LOCAL_MODELS).max("model")),
    }


def _controls(made_up: xr.Dataset, gap: xr.Dataset, seed: int) -> Quantities:
    found = of_centre(made_up) | of_grid(made_up, seed) | of_edges(made_up.run_edges, gap, seed)
    found["gap-nearly-empty"] = found["gap-share"]
    return controls(
        {
            claim: Control(readings_of("as printed", found[claim]), readings_of(broken, found[claim]))
            for claim, broken in _BROKEN_BY.items()
        }
    )


def _first(by_reading: Quantities) -> Any:
    return next(iter(by_reading.values()))


def measure(gap: xr.Dataset, branches: xr.Dataset, readings: xr.Dataset, sensitivity: xr.Dataset) -> Quantities:
    seed, on_grid = settings_of(gap)["seed"], readings_of_grid(readings)
    events = Family(of_centre(readings_at_centre(readings)) | of_grid(on_grid, seed))
    edges = of_edges(on_grid.run_edges, gap, seed)
    lowest_k = EventReading(EXCURSIONS, float(on_grid.threshold.min()))
    invariant = [value.centre for value in edges["gap-invariant"].values()]
    return {
        **_branches(branches),
        **_sweep(gap),
        **_controls(controls_in(readings), gap, seed),
        **{name: {reading: edges[name][reading] for reading in NAMED_READINGS} for name in _QUOTED},
        "events": events,
        "edges": edges,
        "grid-shares": _first(events["grid-shares"]),
        "formal-gap-share": _first(events["formal-gap-share"]),
        "slow-n-at-lowest-k": events["slow-exponent"][str(lowest_k)],
        "least-far-variation": float(np.fmin.reduce(invariant)),
        "least-width": float(sensitivity.width.min()),
        "greatest-width": float(sensitivity.width.max()),
    }
