"""The claims about the law Δt = t_min + C A⁻ⁿ of Eq. (29): Secs. VII E and H, and Table V."""

import xarray as xr

from ....stats.measurement import Measurement, cases_among, measures
from ....stats.quantities import by_reading
from ...results import PrintedValues
from ..surrogates import PRINTED_EXPONENT, PRINTED_TRENDS, SCRAMBLED
from ..table5 import printed_rows
from .families import at_centre, least_in_sweep


def in_table5(fits: xr.Dataset, name: str, printed: PrintedValues) -> xr.DataArray:
    """A variable in the order of Table V, with NaN for a row that our sweep lacks."""
    points, rows = printed["table5"]["points"], printed_rows(fits, printed["table5"])
    shared = fits[name].isel(point=list(rows)).assign_coords(point=list(rows.values()))
    return shared.reindex(point=range(len(points))).assign_coords(point=points)


@measures("latency-predicted")
def least_r2_of_any_event(all_fits: xr.Dataset, made_up_fits: xr.Dataset) -> Measurement:
    """Abstract: the amplitude predicts the latency. If so, the law explains single events even at the worst point."""
    real, made_up = (by_reading(least_in_sweep(fits.run_r2_raw)) for fits in (all_fits, made_up_fits))
    return Measurement(readings=real, control=cases_among(made_up, PRINTED_EXPONENT, SCRAMBLED))


@measures("r2-bin-everywhere")
def least_r2_on_bins(all_fits: xr.Dataset, made_up_fits: xr.Dataset) -> Measurement:
    """Abstract: R² > 0.95 at every point tested. Sec. VII H says that this is on bin means."""
    real, made_up = (by_reading(least_in_sweep(fits.run_r2_bin)) for fits in (all_fits, made_up_fits))
    return Measurement(readings=real, control=cases_among(made_up, PRINTED_EXPONENT, SCRAMBLED))


@measures("r2-raw-everywhere")
def least_r2_on_events(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII H: on single events, R² > 0.88 at all 16 points."""
    return Measurement(readings=by_reading(least_in_sweep(peak_fits.run_r2_raw)))


@measures("r2-bin")
def r2_on_bins(peak_fits: xr.Dataset) -> Measurement:
    """Eq. (32): R² = 0.967 on bin means."""
    return Measurement(readings=by_reading(at_centre(peak_fits).run_r2_bin))


@measures("r2-raw")
def r2_on_events(peak_fits: xr.Dataset) -> Measurement:
    """Eq. (32): R² = 0.926 on single events."""
    return Measurement(readings=by_reading(at_centre(peak_fits).run_r2_raw))


@measures("table5-r2-bin")
def column_of_r2_on_bins(peak_fits: xr.Dataset, printed: PrintedValues) -> Measurement:
    """Table V: R²_bin."""
    return Measurement(readings=by_reading(in_table5(peak_fits, "run_r2_bin", printed)))


@measures("table5-r2-raw")
def column_of_r2_on_events(peak_fits: xr.Dataset, printed: PrintedValues) -> Measurement:
    """Table V: R²_raw."""
    return Measurement(readings=by_reading(in_table5(peak_fits, "run_r2_raw", printed)))


@measures("table5-events")
def column_of_events(peak_fits: xr.Dataset, printed: PrintedValues) -> Measurement:
    """Table V: N_ev. The paper gives no duration, so only the proportions of its counts can be tested."""
    counts = in_table5(peak_fits, "run_events", printed)
    printed_total = sum(map(int, printed["table5"]["events"]))
    return Measurement(readings=by_reading(counts * printed_total / counts.sum("point", skipna=False)))


@measures("t-min")
def shortest_latency(peak_fits: xr.Dataset) -> Measurement:
    """Eq. (30): t_min = 0.150."""
    return Measurement(readings=by_reading(at_centre(peak_fits).run_t_min))


@measures("t-min-error")
def error_of_shortest_latency(peak_fits: xr.Dataset) -> Measurement:
    """Eq. (30): the ± 0.004 of t_min."""
    return Measurement(readings=by_reading(at_centre(peak_fits).run_t_min_error))


@measures("t-min-invariant")
def largest_departure_of_shortest_latency(peak_fits: xr.Dataset) -> Measurement:
    """Sec. VII E: t_min does not change with the parameters."""
    departures = 100 * abs(peak_fits.t_min / peak_fits.t_min.mean("point") - 1)
    return Measurement(readings=by_reading(departures.max("point")))


@measures("sweep-size")
def points_in_sweep(scaling: xr.Dataset) -> Measurement:
    """Sec. VII G: 16 combinations of the parameters were tested."""
    return Measurement(scaling.sizes["point"])


@measures("exponent-within-error")
def exponent_of_any_event(all_fits: xr.Dataset, made_up_fits: xr.Dataset) -> Measurement:
    """Abstract: n = 2.14 ± 0.17 at the canonical point."""
    real, made_up = (by_reading(at_centre(fits).run_n) for fits in (all_fits, made_up_fits))
    return Measurement(readings=real, control=cases_among(made_up, PRINTED_EXPONENT, PRINTED_TRENDS))


@measures("exponent")
def exponent(peak_fits: xr.Dataset) -> Measurement:
    """Eq. (31): n = 2.14."""
    return Measurement(readings=by_reading(at_centre(peak_fits).run_n))


@measures("n-error")
def error_of_exponent(peak_fits: xr.Dataset) -> Measurement:
    """Eq. (31): the ± 0.17 of n."""
    return Measurement(readings=by_reading(at_centre(peak_fits).run_n_error))


@measures("table5-n")
def column_of_exponents(peak_fits: xr.Dataset, printed: PrintedValues) -> Measurement:
    """Table V: n."""
    return Measurement(readings=by_reading(in_table5(peak_fits, "run_n", printed)))


@measures("table5-n-error")
def column_of_errors(peak_fits: xr.Dataset, printed: PrintedValues) -> Measurement:
    """Table V: Δn."""
    return Measurement(readings=by_reading(in_table5(peak_fits, "run_n_error", printed)))
