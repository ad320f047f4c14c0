"""What the tables and figures need of each run beyond its edges and shares, under the plain reading of an event."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import xarray as xr

from ...config.gap import GapAnalysis
from ...dynamics.runs import Run
from ...stats.ensemble import over_runs, ratio, stacked
from ...storage.datasets import TIME, described
from ..precursors.edges import Precursors
from .bootstrap import within_run

_HISTOGRAM = np.linspace(0, 2.5, 251)
BIN_CENTRES = (_HISTOGRAM[1:] + _HISTOGRAM[:-1]) / 2
_EACH = "point realization"


def details_of(run: Run, plain: Precursors, random: np.random.Generator, settings: GapAnalysis) -> dict[str, Any]:
    is_ok, has_both = run.status == "ok", plain.fast.any() and not plain.fast.all()
    return within_run(plain, random, settings) | {
        "status": "no fast or no slow events" if is_ok and not has_both else run.status,
        "switches": len(run.crossings.time) if is_ok else np.nan,
        "loop_period": ratio(run.duration, len(run.z_maxima.time)) if is_ok else np.nan,
        "histogram": np.histogram(plain.latency, _HISTOGRAM)[0],
    }


def described_details(measured: Iterable[Iterable[Mapping[str, Any]]]) -> dict[str, xr.Variable]:
    """`measured` has, for each point, what `details_of` gave for each run."""
    found = stacked(map(stacked, measured))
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
