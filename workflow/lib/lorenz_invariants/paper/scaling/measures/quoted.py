"""The numbers about the latency law that are only for text and for numbers.tex."""

from typing import NamedTuple

import xarray as xr

from ....stats.measurement import quotes
from ....stats.quantities import Numbers, Readings, Rows, Value, by_reading, quantity
from ...precursors.events import EXCURSIONS
from ...results import PrintedValues
from ..readings import fit_name
from .families import along, at_centre, least_in_sweep
from .law import in_table5
from .trends import rises_and_falls, steps


def _extremes(values: xr.DataArray) -> Rows:
    return Rows({"least": float(values.min()), "greatest": float(values.max())})


def _by_kind(all_fits: xr.Dataset) -> Numbers:
    """How much hangs on whether the two bursts of |ΔS| in one loop are one event or two."""
    rises_with_beta = steps(along("beta", all_fits).n).min("point") > 0
    falls_with_rho = steps(along("rho", all_fits).n).max("point") < 0
    has_trends = rises_with_beta & falls_with_rho & rises_and_falls(along("sigma", all_fits), standard_errors=0)
    r2_raw = least_in_sweep(all_fits.run_r2_raw).mean("realization")
    kinds = {"peaks": all_fits.kind != EXCURSIONS, "excursions": all_fits.kind == EXCURSIONS}
    return {
        name: {
            "n": _extremes(at_centre(all_fits).n.where(is_own)),
            "r2-raw": _extremes(r2_raw.where(is_own)),
            "with-trends": 100 * float(has_trends.where(is_own).mean()),
        }
        for name, is_own in kinds.items()
    }


class SweepNumbers(NamedTuple):
    by_kind: Numbers
    """Over the fits of one kind of event: central n, least R² on single events, or fits with the trends (%)"""
    least_fitted_n: float
    """Least exponent n at the central point, over the fits of peaks"""
    greatest_fitted_n: float
    """Greatest exponent n at the central point, over the fits of peaks"""
    t_min_range: Rows
    """Shortest latency t_min of the plain fit, over the sweep"""
    t_min_shift: Readings
    """Largest distance of t_min in the sweep from that at the central point"""
    sigma_exponent_error: Readings
    """Standard error, in one sweep, of the power of σ that is fitted to n"""
    table5_event_counts: Value
    """Number of events in one run, at a point (σ ρ β) of Table V"""


@quotes
def sweep_numbers(
    scaling: xr.Dataset, all_fits: xr.Dataset, peak_fits: xr.Dataset, printed: PrintedValues
) -> SweepNumbers:
    return SweepNumbers(
        by_kind=_by_kind(all_fits),
        least_fitted_n=float(at_centre(peak_fits).n.min()),
        greatest_fitted_n=float(at_centre(peak_fits).n.max()),
        t_min_range=_extremes(scaling.t_min.sel(fit="plain")),
        t_min_shift=by_reading(abs(scaling.t_min - at_centre(scaling).t_min).max("point")),
        sigma_exponent_error=by_reading(scaling.run_trend_error.sel(parameter="sigma")),
        table5_event_counts=quantity(in_table5(scaling, "run_events", printed)),
    )


class SensitivityNumbers(NamedTuple):
    """From the smaller ensembles of sensitivity.nc, which also vary what the paper states."""

    exponent_by_choice: Readings
    """Exponent n at the central point, under one choice of threshold, trim and weights"""
    least_n: float
    """Least exponent n at the central point, over all choices of the study of sensitivity"""
    greatest_n: float
    """Greatest exponent n at the central point, over all choices of the study of sensitivity"""
    readings_of_n: int
    """Number of ways to fit n in the study of sensitivity"""
    readings_rising_with_beta: int
    """Number of the ways to fit n under which it is higher at the largest β than at the centre"""
    readings_falling_with_rho: int
    """Number of the ways to fit n under which it is lower at the largest ρ than at the centre"""
    least_width: float
    """Least width of the gap, over all choices of the study of sensitivity"""
    greatest_width: float
    """Greatest width of the gap, over all choices of the study of sensitivity"""


@quotes
def sensitivity_numbers(sensitivity: xr.Dataset) -> SensitivityNumbers:
    cases = sensitivity.stated_n.stack(case=("threshold", "trim", "weighted"))
    n = sensitivity.n
    centre, largest_beta, largest_rho = n[0], n[min(1, len(n) - 1)], n[-1]
    return SensitivityNumbers(
        exponent_by_choice={fit_name(*case): quantity(cases.isel(case=i)) for i, case in enumerate(cases.case.values)},
        least_n=float(centre.min()),
        greatest_n=float(centre.max()),
        readings_of_n=centre.size,
        readings_rising_with_beta=int((largest_beta > centre).sum()),
        readings_falling_with_rho=int((largest_rho < centre).sum()),
        least_width=float(sensitivity.width.min()),
        greatest_width=float(sensitivity.width.max()),
    )
