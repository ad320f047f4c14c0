"""The claims that v13 is an integrated anomaly of the heat flux: Sec. VIII E."""

from typing import NamedTuple

import xarray as xr

from ....stats.measurement import Control, Measurement, measures, quotes
from ....stats.quantities import Numbers, Readings, named_readings, percent
from .classes import made_up, measured

_STRICTER_MARK = 90  # percent: the second pass mark of `v-is-flux-anomaly`


def _by_span_and_degree(likeness: xr.DataArray) -> Readings:
    return named_readings(likeness, span="over {:g}", degree="degree {}")


def _explained_by_polynomial(mechanism: xr.Dataset, memory: str) -> Readings:
    return _by_span_and_degree(mechanism.polynomial_likeness.sel(memory=memory))


@measures("dominated-by-p-squared")
def share_of_Q13_in_p_squared(mechanism: xr.Dataset) -> Measurement:
    """Eq. (40): Q13 ∼ p_III² + …, which is to be its dominant term."""
    return Measurement(readings=named_readings(mechanism.dominance, scale="{}"))


@measures("v-tracks-one-integral")
def share_of_v13_in_one_integral(mechanism: xr.Dataset) -> Measurement:
    """Sec. VIII E: v13 follows ∫ (xy − βz)² dt."""

    def test(tracking: xr.DataArray) -> Readings:
        return named_readings(tracking, span="over {:g}", integral="integral {}")

    control = Control(true_case=test(made_up(mechanism.tracking)))
    return Measurement(readings=test(measured(mechanism.tracking)), control=control)


@measures("v-is-flux-anomaly")
def share_of_v13_in_fitted_polynomial(mechanism: xr.Dataset) -> Measurement:
    """Sec. VIII E, step 3: to make v, integrate a polynomial in the flux's anomaly and the temperature."""
    control = Control(broken_case=_by_span_and_degree(mechanism.likeness_without_flux))
    return Measurement(readings=_explained_by_polynomial(mechanism, "v13"), control=control)


class HeatFluxNumbers(NamedTuple):
    single_integrals: Readings
    """Variance of v13 explained by a single integral (%)"""
    imitated: Numbers
    """Variance of another memory than v13 that the same fitted polynomials explain (%)"""
    random_even_imitated: float
    """Random even P whose memory v a cubic explains beyond the stricter pass mark (%)"""
    mean_p_squared: float
    """Mean of the square of class III's polynomial p on the attractor"""


@quotes
def heat_flux_numbers(mechanism: xr.Dataset) -> HeatFluxNumbers:
    by_cubic = mechanism.likeness_of_random_P.sel(degree=3)
    return HeatFluxNumbers(
        single_integrals=named_readings(mechanism.likeness, integral="integral {}"),
        imitated={memory: _explained_by_polynomial(mechanism, memory) for memory in ("v5", "v of P = x^2")},
        random_even_imitated=float(percent(by_cubic - _STRICTER_MARK, ["random_P"])),
        mean_p_squared=float(mechanism.mean_p_squared),
    )
