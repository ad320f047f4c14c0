"""The numbers that workflow/report/findings/atlas.yaml quotes."""

import numpy as np
import xarray as xr

from ...stats.ensemble import ratio
from ...stats.quantities import Numbers
from .averages import LAST_LENGTHS
from .ensembles import Estimate, from_random_runs


def _proofs(summary: xr.Dataset) -> Numbers:
    worst = summary.sel(rank="worst")
    return {
        "length": int(summary.length),
        "words": int(summary.words),
        "proved": int(summary.proved),
        "hyperbolic": int(summary.hyperbolic),
        "widest-period": float(worst.period_width),
        "widest-point": float(worst.point_error),
        "widest-multiplier": float(worst.multiplier_width),
    }


def shrinking(distances: xr.DataArray) -> float:
    """The factor by which a letter divides the distance, fitted over the longer half of the lengths."""
    longer = distances.where((distances.length >= distances.length.max() / 2) & (distances > 0), drop=True)
    return float(np.exp(-np.polyfit(longer.length, np.log(longer), 1)[0])) if len(longer) > 2 else np.nan


def _fingerprints(separation: xr.Dataset) -> Numbers:
    return {
        "pairs": int(separation.mirror_pairs),
        "least": float(separation.least_distance[-1]),
        "resolution": float(separation.resolution),
        "least-shrinks": shrinking(separation.least_distance),
        "typical-shrinks": shrinking(separation.typical_distance),
        "determinant-size": abs(float(separation.section_determinant)),
    }


def _compared(averages: xr.Dataset, runs: Estimate) -> dict[str, float]:
    value, uncertainty = float(averages.average[-1]), float(averages.uncertainty)
    return {
        "value": value,
        "uncertainty": uncertainty,
        "relative-uncertainty": float(ratio(uncertainty, abs(value))),
        "runs": runs.mean,
        "runs-error": runs.error,
        "apart": float(ratio(abs(value - runs.mean), np.hypot(uncertainty, runs.error))),
    }


def measure(
    summary: xr.Dataset,
    separation: xr.Dataset,
    averages: xr.Dataset,
    moments: xr.Dataset,
    detection: xr.Dataset,
    itinerary: xr.Dataset,
    detection_duration: float,
) -> Numbers:
    runs = from_random_runs(moments, detection, itinerary, detection_duration)
    compared = {name: _compared(averages.sel(observable=name), estimate) for name, estimate in runs.items()}
    uncertainties = [row["relative-uncertainty"] for row in compared.values()]
    return {
        "proofs": _proofs(summary),
        "fingerprints": _fingerprints(separation),
        "cycles": compared
        | {
            "last-lengths": LAST_LENGTHS,
            "sum-rule": abs(float(averages.sum_rule[-1])),
            "farthest-apart": float(np.max([row["apart"] for row in compared.values()])),
            "most-uncertain": float(np.max(uncertainties)),
        },
    }
