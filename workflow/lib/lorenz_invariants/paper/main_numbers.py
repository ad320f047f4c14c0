"""The few numbers by which a run with changed settings is compared with the default run, each with its error."""

import math
from typing import NamedTuple

import numpy as np
import xarray as xr

from ..stats.errors import WithError, deviation, mean_over_runs
from ..stats.measurement import quotes
from ..storage.datasets import settings_of
from .precursors.events import SEPARATED_PEAKS
from .scaling.measures.families import at_centre


class MainNumbers(NamedTuple):
    main_sensitivity: WithError
    """Switches caught by a spike (%)"""
    main_false_alarms: WithError
    """False alarms (% of the spikes)"""
    main_exponent: WithError
    """Exponent n of the latency law, by the plain fit"""
    main_gap_share: WithError
    """Events with a latency in the gap (%)"""
    main_gap_width: WithError
    """Width of the gap, if the central point is on its grid"""
    main_grid_gap_width: WithError
    """Width of the gap, mean over the grid"""
    main_kurtosis_Q5: WithError
    """Kurtosis of Q5"""
    main_kurtosis_Q13: WithError
    """Kurtosis of Q13"""
    main_skewness_Q5: WithError
    """Skewness of Q5"""
    main_skewness_Q13: WithError
    """Skewness of Q13"""
    main_noise_ratio: WithError
    """Ratio D5/D13 of the diffusivities, at the finest step"""
    main_direct_lead: WithError
    """Median lead of a direct spike over its switch"""
    main_slow_lead: WithError
    """Median lead of a slow spike, one loop earlier"""


def _width_at(centre: xr.Dataset, widths: xr.DataArray) -> WithError:
    is_centre = (widths.sigma == centre.sigma) & (widths.rho == centre.rho) & (widths.beta == centre.beta)
    return mean_over_runs(widths.values[is_centre.values])


def _mean_over_grid(widths: xr.DataArray) -> WithError:
    """The points are independent. `runs` is the fewest at any point, which understates what is known of the error."""
    points = [point for point in map(mean_over_runs, widths.values) if point.runs]
    if not points:
        return mean_over_runs([])
    values, errors, runs = zip(*points, strict=True)
    return WithError(float(np.mean(values)), math.hypot(*errors) / len(points), min(runs))


def _noise_ratio(noise: xr.Dataset) -> WithError:
    """Its error is the deviation of the bootstrap samples, so too few of those count as too few paths do."""
    finest = noise.isel(epsilon=0, step=0)
    ratios = finest.sel(invariant="K5")[["D", "resampled_D"]] / finest.sel(invariant="K13")[["D", "resampled_D"]]
    paths = min(settings_of(noise)["noise"]["paths"], noise.sizes["resample"])
    return WithError(float(ratios.D), deviation(ratios.resampled_D.values), paths)


@quotes
def main_numbers(
    detection: xr.Dataset,
    scaling: xr.Dataset,
    branches: xr.Dataset,
    gap: xr.Dataset,
    moments: xr.Dataset,
    noise: xr.Dataset,
) -> MainNumbers:
    spikes = detection.isel(signal=0).sel(k=detection.chosen_k)
    centre = at_centre(scaling)
    events = branches.sel(events=SEPARATED_PEAKS)
    widths = gap.run_width.sel(reading="plain").transpose("point", "realization")
    chaotic = moments.sel(regime="chaotic")
    return MainNumbers(
        main_sensitivity=mean_over_runs(spikes.run_sensitivity),
        main_false_alarms=mean_over_runs(spikes.run_false_positives),
        main_exponent=mean_over_runs(centre.run_n.sel(fit="plain")),
        main_gap_share=mean_over_runs(events.run_share.sel(branch="gap")),
        main_gap_width=_width_at(centre, widths),
        main_grid_gap_width=_mean_over_grid(widths),
        main_kurtosis_Q5=mean_over_runs(chaotic.run_kurtosis.sel(signal="Q5")),
        main_kurtosis_Q13=mean_over_runs(chaotic.run_kurtosis.sel(signal="Q13")),
        main_skewness_Q5=mean_over_runs(chaotic.run_skewness.sel(signal="Q5")),
        main_skewness_Q13=mean_over_runs(chaotic.run_skewness.sel(signal="Q13")),
        main_noise_ratio=_noise_ratio(noise),
        main_direct_lead=mean_over_runs(events.run_median_latency.sel(fitted_branch="A+B")),
        main_slow_lead=mean_over_runs(events.run_median_latency.sel(fitted_branch="D+E")),
    )
