"""The claims about the gap's width w, and what it depends on: Sec. VII F and Eq. (36)."""

from collections.abc import Callable

import numpy as np
import xarray as xr

from ....stats.measurement import Measurement, cases_among, claim_of, measures
from ....stats.quantities import Readings, varied
from ..models import LOCAL_MODELS
from ..replicas import sampled
from ..surrogates import FIXED_GAP, VARYING_GAP
from .families import GridEdges


def deviation(width: xr.DataArray) -> xr.DataArray:
    """The standard deviation between points."""
    points = width.sizes["point"]
    return width.std("point", skipna=False) * np.sqrt(points / (points - 1) if points > 1 else np.nan)


def standard_error(width: xr.DataArray) -> xr.DataArray:
    return deviation(width) / np.sqrt(width.sizes["point"])


def variation(width: xr.DataArray) -> xr.DataArray:
    return 100 * deviation(width) / width.mean("point")


def _largest_departure(width: xr.DataArray) -> xr.DataArray:
    return 100 * abs(width / width.mean("point") - 1).max("point")


def _away_from_onset(statistic: Callable[[xr.DataArray], xr.DataArray], edges: GridEdges) -> Readings:
    far = {name: sampled(statistic(part.width)) for name, part in edges.far_parts().items()}
    usual = far.pop(next(iter(far)))
    return varied(usual, far)


def _mean_widths(edges: GridEdges) -> Readings:
    far = {name: sampled(part.width.mean("point")) for name, part in edges.far_parts().items()}
    return varied(sampled(edges.width.mean("point")), far)


@measures("gap-invariant")
def variation_above_onset(edges: GridEdges, made_up_edges: GridEdges) -> Measurement:
    """Sec. IX: for ρ well above the onset of chaos, w is constant to within 3.3 %."""
    real, made_up = (_away_from_onset(variation, one) for one in (edges, made_up_edges))
    return Measurement(readings=real, control=cases_among(made_up, FIXED_GAP, VARYING_GAP))


@measures("gap-width")
def mean_width(edges: GridEdges, made_up_edges: GridEdges) -> Measurement:
    """Eq. (36): w ≈ 0.68, whether over the whole grid or well above the onset of chaos."""
    control = cases_among(_mean_widths(made_up_edges), FIXED_GAP, VARYING_GAP)
    return Measurement(readings=_mean_widths(edges), control=control)


@measures("gap-constant")
def largest_departure_above_onset(edges: GridEdges) -> Measurement:
    """Sec. IX: well above the onset, w is roughly invariant. If so, no point there is far from their mean."""
    return Measurement(readings=_away_from_onset(_largest_departure, edges))


@measures("gap-variation")
def variation_over_grid(edges: GridEdges) -> Measurement:
    """Sec. VII F: over the 59 points, w varies by 3.3 %."""
    return Measurement(readings=sampled(variation(edges.width)))


@measures("gap-width-error")
def error_of_mean_width(edges: GridEdges) -> Measurement:
    """Eq. (36): the ± 0.01 of w."""
    return Measurement(readings=sampled(standard_error(edges.width)))


@measures("lower-edge")
def mean_lower_edge(edges: GridEdges) -> Measurement:
    """Sec. VII F: the gap begins at Δt ≈ 0.31."""
    return Measurement(readings=sampled(edges.lower.mean("point")))


@measures("upper-edge")
def mean_upper_edge(edges: GridEdges) -> Measurement:
    """Sec. VII F: the gap ends at Δt ≈ 0.97 to 1.00."""
    return Measurement(readings=sampled(edges.upper.mean("point")))


@measures("local-models")
def best_local_model_above_onset(edges: GridEdges) -> Measurement:
    """Sec. IX: nothing at the origin explains w, with R² < 0.03. If so, that is true of the best model too."""
    far = next(iter(edges.far_parts().values()))
    r2 = xr.concat([far.model(name).r2 for name in LOCAL_MODELS], "model")
    return Measurement(readings=sampled(r2.max("model")))


@measures("rho-correlation")
def r2_against_rho(edges: GridEdges) -> Measurement:
    """Sec. VII F: w goes with ρ, with R² ≈ 0.45."""
    return Measurement(readings=sampled(edges.model("rho").r2))


@measures("model-beta-slope")
def slope_against_inverse_beta(edges: GridEdges) -> Measurement:
    """Sec. VII F: in w = a/β + c, a = −0.007."""
    return Measurement(readings=sampled(edges.model("beta").a))


@measures("model-beta-slope-error")
def error_of_slope(edges: GridEdges) -> Measurement:
    """Sec. VII F: in w = a/β + c, the ± 0.020 of a."""
    return Measurement(readings=sampled(edges.model("beta").a_error))


@measures("model-beta")
def r2_against_inverse_beta(edges: GridEdges) -> Measurement:
    """Sec. VII F: w = a/β + c has R² = 0.003."""
    return Measurement(readings=sampled(edges.model("beta").r2))


@measures("model-beta-lambda")
def r2_against_both_rates(edges: GridEdges) -> Measurement:
    """Sec. VII F: w = a/β + b/λ_u + c has R² = 0.025."""
    return Measurement(readings=sampled(edges.model("beta+lambda").r2))


@measures("model-nu")
def correlation_with_saddle_index(edges: GridEdges) -> Measurement:
    """Sec. VII F: w and ν have r = 0.099."""
    return Measurement(readings=sampled(edges.model("nu").r2.clip(min=0) ** 0.5))


@measures("F-statistic")
def F_for_second_rate(edges: GridEdges) -> Measurement:
    """Sec. VII F: the full model against the reduced one gives F = 1.30."""
    return Measurement(readings=sampled(edges.model("beta+lambda").F))


@measures("F-test")
def p_for_second_rate(edges: GridEdges) -> Measurement:
    """Sec. VII F: that F has p = 0.26."""
    return Measurement(readings=sampled(edges.model("beta+lambda").p))


def claims_on(edges: GridEdges) -> dict[str, Readings]:
    """Every claim above, without its control, on edges that are no reading: a guess, or a choice in the explorer."""
    without_controls = (
        *(error_of_mean_width, variation_over_grid, mean_lower_edge, mean_upper_edge),
        *(largest_departure_above_onset, r2_against_rho, best_local_model_above_onset),
        *(slope_against_inverse_beta, error_of_slope, r2_against_inverse_beta, r2_against_both_rates),
        *(correlation_with_saddle_index, F_for_second_rate, p_for_second_rate),
    )
    return {
        claim_of(mean_width): _mean_widths(edges),
        claim_of(variation_above_onset): _away_from_onset(variation, edges),
        **{claim_of(function): function(edges).readings for function in without_controls},
    }
