"""The readings of the fit that claims are judged on, and the parts of the sweep."""

import xarray as xr

from ....stats.measurement import prepares
from ...precursors.events import SEPARATED_PEAKS


@prepares("all_fits")
def fits_of_any_event(fit_readings: xr.Dataset) -> xr.Dataset:
    """For the claims that decide a conclusion: every fit, of every kind of event."""
    return fit_readings.isel(fit=fit_readings.is_reading)


@prepares("peak_fits")
def fits_of_peaks(all_fits: xr.Dataset) -> xr.Dataset:
    """For the details: every fit, of the events that Table V counts."""
    return all_fits.isel(fit=all_fits.kind == SEPARATED_PEAKS)


@prepares("made_up_fits")
def fits_of_surrogates(fit_readings: xr.Dataset) -> xr.Dataset:
    return fit_readings.isel(fit=fit_readings.surrogate != "")


def at_centre(fits: xr.Dataset) -> xr.Dataset:
    return fits.isel(point=int(fits.on_line.all("parameter").argmax("point")))


def along(parameter: str, fits: xr.Dataset) -> xr.Dataset:
    """The points at which only this parameter differs from the centre, in rising order."""
    return fits.isel(point=fits.on_line.sel(parameter=parameter).values)


def least_in_sweep(values: xr.DataArray) -> xr.DataArray:
    return values.min("point", skipna=False)
