"""The claims about how the exponent n moves with σ, ρ and β: Sec. VII G."""

import numpy as np
import xarray as xr

from ....stats.measurement import Measurement, cases_among, measures
from ....stats.quantities import Readings, by_reading, varied
from ..surrogates import PRINTED_EXPONENT, PRINTED_TRENDS
from .families import along

_CLEAR_STEP = 3  # standard errors, beyond which a step of the mean exponent is not chance
_PLATEAU_FROM = 8  # the σ above which the paper finds n nearly level


def steps(values: xr.DataArray) -> xr.DataArray:
    """From each point of a sweep to the next."""
    return values.shift(point=-1) - values


def rises_and_falls(line: xr.Dataset, standard_errors: float) -> xr.DataArray:
    variance = line.n_sd**2 / line.run_n.count("realization")
    margin = standard_errors * np.sqrt(variance + variance.shift(point=-1)) if standard_errors else 0
    return (steps(line.n) > margin).any("point") & (steps(line.n) < -margin).any("point")


def _variation(values: xr.DataArray) -> xr.DataArray:
    """The coefficient of variation along a sweep, in percent."""
    count = values.sizes["point"]
    spread = values.std("point", skipna=False) * np.sqrt(count / max(count - 1, 1))
    return 100 * spread / values.mean("point", skipna=False)


def _sigma_of_least(n: xr.DataArray) -> xr.DataArray:
    return n.fillna(np.inf).swap_dims(point="sigma").idxmin("sigma")


def _power(fits: xr.Dataset, parameter: str) -> Readings:
    """The a of n ∝ parameterᵃ."""
    return by_reading(fits.run_trend.sel(parameter=parameter))


@measures("rises-with-beta")
def smallest_step_with_beta(all_fits: xr.Dataset, made_up_fits: xr.Dataset) -> Measurement:
    """Abstract: n rises with β. If so, even its smallest step is positive; or at least its fitted power is."""

    def test(fits: xr.Dataset) -> Readings:
        smallest_step = steps(along("beta", fits).n).min("point")
        return varied(by_reading(smallest_step), {"fitted power": _power(fits, "beta")})

    control = cases_among(test(made_up_fits), PRINTED_TRENDS, PRINTED_EXPONENT)
    return Measurement(readings=test(all_fits), control=control)


@measures("falls-with-rho")
def largest_step_with_rho(all_fits: xr.Dataset, made_up_fits: xr.Dataset) -> Measurement:
    """Abstract: n falls as ρ grows. If so, even its largest step is negative; or at least its fitted power is."""

    def test(fits: xr.Dataset) -> Readings:
        largest_step = steps(along("rho", fits).n).max("point")
        return varied(by_reading(largest_step), {"fitted power": _power(fits, "rho")})

    control = cases_among(test(made_up_fits), PRINTED_TRENDS, PRINTED_EXPONENT)
    return Measurement(readings=test(all_fits), control=control)


@measures("sigma-not-monotonic")
def turns_with_sigma(all_fits: xr.Dataset, made_up_fits: xr.Dataset) -> Measurement:
    """Abstract: n is not monotonic in σ. If so, it both rises and falls: at all, or beyond chance."""

    def test(fits: xr.Dataset) -> Readings:
        line = along("sigma", fits)
        clearly = {f"beyond {_CLEAR_STEP} standard errors": by_reading(rises_and_falls(line, _CLEAR_STEP))}
        return varied(by_reading(rises_and_falls(line, standard_errors=0)), clearly)

    control = cases_among(test(made_up_fits), PRINTED_TRENDS, PRINTED_EXPONENT)
    return Measurement(readings=test(all_fits), control=control)


@measures("sigma-minimum")
def sigma_of_least_exponent(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: in the paper's one sweep, n is least at σ = 10."""
    line = along("sigma", peak_fits)
    return Measurement(readings=by_reading(_sigma_of_least(line.run_n), centre=_sigma_of_least(line.n)))


@measures("sigma-minimum-of-mean")
def sigma_of_least_mean_exponent(peak_fits: xr.Dataset) -> Measurement:
    """Sec. IX: n has its minimum near σ = 10."""
    return Measurement(readings=by_reading(_sigma_of_least(along("sigma", peak_fits).n)))


@measures("n-at-largest-sigma")
def exponent_at_largest_sigma(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: n = 2.56 at σ = 16."""
    return Measurement(readings=by_reading(along("sigma", peak_fits).run_n.isel(point=-1)))


@measures("beta-exponent")
def power_of_beta(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: n ∝ β^0.85."""
    return Measurement(readings=_power(peak_fits, "beta"))


@measures("beta-exponent-error")
def error_of_power_of_beta(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: the ± 0.08 of the power of β."""
    return Measurement(readings=by_reading(peak_fits.run_trend_error.sel(parameter="beta")))


@measures("beta-r2")
def r2_of_power_of_beta(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: the power of β fits with R² = 0.94."""
    return Measurement(readings=by_reading(peak_fits.run_trend_r2.sel(parameter="beta")))


@measures("rho-exponent")
def power_of_rho(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: n ∝ ρ^−0.69."""
    return Measurement(readings=_power(peak_fits, "rho"))


@measures("rho-exponent-error")
def error_of_power_of_rho(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: the ± 0.07 of the power of ρ."""
    return Measurement(readings=by_reading(peak_fits.run_trend_error.sel(parameter="rho")))


@measures("rho-r2")
def r2_of_power_of_rho(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: the power of ρ fits with R² = 0.96."""
    return Measurement(readings=by_reading(peak_fits.run_trend_r2.sel(parameter="rho")))


@measures("sigma-exponent")
def power_of_sigma(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: n ∝ σ^−0.25."""
    return Measurement(readings=_power(peak_fits, "sigma"))


@measures("sigma-r2")
def r2_of_power_of_sigma(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: the power of σ fits with only R² = 0.34."""
    return Measurement(readings=by_reading(peak_fits.run_trend_r2.sel(parameter="sigma")))


@measures("beta-variation")
def variation_over_beta(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: n/√β varies by 7.5 % along the sweep of β."""
    line = along("beta", peak_fits)
    return Measurement(readings=by_reading(_variation(line.run_n / np.sqrt(line.beta))))


@measures("rho-variation")
def variation_over_rho(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: n varies by 13.2 % along the sweep of ρ."""
    return Measurement(readings=by_reading(_variation(along("rho", peak_fits).run_n)))


@measures("sigma-variation")
def variation_over_sigma(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: for σ ≥ 8, n varies by about 6 %."""
    line = along("sigma", peak_fits)
    plateau = line.isel(point=line.sigma.values >= min(_PLATEAU_FROM, line.sigma.max()))
    return Measurement(readings=by_reading(_variation(plateau.run_n)))


@measures("ansatz-factor")
def factor_of_ansatz(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: n = c √(β/ρ), with c ≈ 7.5."""
    return Measurement(readings=by_reading(peak_fits.run_ansatz_factor))


@measures("ansatz-r2")
def r2_of_ansatz(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII G: n = c √(β/ρ) fits with R² = 0.50."""
    return Measurement(readings=by_reading(peak_fits.run_ansatz_r2))
