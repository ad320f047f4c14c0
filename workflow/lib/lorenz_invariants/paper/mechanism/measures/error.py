"""The claims about how much error each class gathers under noise, and where: Secs. VII C and IX."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ....stats.measurement import Control, Measurement, measures, quotes
from ....stats.quantities import Numbers, Readings, named_readings
from ....stats.spikes import PAPERS_WINDOW
from .classes import each_of, made_up, measured, pairs, share_of_members, share_of_pairs

_FAR_STURDIER = (100, 300)  # factors that may pass for "three orders of magnitude"
_MINIMAL = (0.1, 0.25)  # rates away from the switches, relative to those at them, that may pass for "only" there
_MOST = 50  # percent
_WITHIN = "within {:g}"


def _rate_elsewhere(eighteen: xr.Dataset) -> xr.DataArray:
    """The rate at which error is gathered away from the switches, over that at them."""
    error, time = eighteen.error_in_window, eighteen.time_in_window
    return ((100 - error) / (100 - time)) / (error / time)


def _of_K13(values: xr.DataArray) -> Measurement:
    own = values.sel(invariant=13)
    control = Control(true_case=named_readings(made_up(own), window=_WITHIN))
    return Measurement(readings=named_readings(measured(own), window=_WITHIN), control=control)


@measures("class-far-sturdier")
def pairs_in_which_third_is_far_sturdier(eighteen: xr.Dataset) -> Measurement:
    """Abstract: under noise, class III is about a thousand times more robust than class I."""

    def test(fragility: xr.DataArray) -> Readings:
        first, third = pairs(fragility)
        margin = first / third - each_of("factor", _FAR_STURDIER)
        return named_readings(share_of_pairs(margin), scale="diffusivity {}", factor="factor {:g}")

    control = Control(true_case=test(made_up(eighteen.fragility)))
    return Measurement(readings=test(measured(eighteen.fragility)), control=control)


@measures("class-sturdier")
def pairs_in_which_third_is_sturdier(eighteen: xr.Dataset) -> Measurement:
    """Sec. VII C: class III is more robust than class I."""
    first, third = pairs(eighteen.diffusivity)
    return Measurement(float(share_of_pairs(first - third)))


@measures("intermittent-is-sturdy")
def pairs_in_which_burstier_is_sturdier(classes: xr.Dataset) -> Measurement:
    """Sec. IX: intermittency and accumulated variance are anticorrelated."""
    kurtosis, diffusivity = classes.kurtosis.values, classes.diffusivity.values
    is_burstier = kurtosis[:, None] > kurtosis
    is_sturdier = diffusivity[:, None] < diffusivity
    return Measurement(100 * float(is_sturdier[is_burstier].mean()) if is_burstier.any() else np.nan)


@measures("error-only-at-switches")
def rate_of_K13_between_switches(eighteen: xr.Dataset) -> Measurement:
    """Sec. IX: K13 suffers only brief errors, at the switches."""
    return _of_K13(_rate_elsewhere(eighteen))


@measures("class-error-only-at-switches")
def members_erring_only_at_switches(eighteen: xr.Dataset) -> Measurement:
    """Sec. IX: class III suffers only brief errors, at the switches."""

    def test(rate: xr.DataArray) -> Readings:
        margin = each_of("limit", _MINIMAL) - rate
        return named_readings(share_of_members(margin, "III"), window=_WITHIN, limit="under {:g} of the rate")

    rate = _rate_elsewhere(eighteen)
    return Measurement(readings=test(measured(rate)), control=Control(true_case=test(made_up(rate))))


@measures("error-at-switches")
def share_of_K13s_error_at_switches(eighteen: xr.Dataset) -> Measurement:
    """Sec. VII C: between switches, K13 gathers little error. If so, most of it arises near one."""
    return _of_K13(eighteen.error_in_window)


@measures("class-error-at-switches")
def members_erring_mostly_at_switches(eighteen: xr.Dataset) -> Measurement:
    """Sec. VII C: between switches, class III gathers little error."""

    def test(share: xr.DataArray) -> Readings:
        return named_readings(share_of_members(share - _MOST, "III"), window=_WITHIN)

    share = eighteen.error_in_window
    return Measurement(readings=test(measured(share)), control=Control(true_case=test(made_up(share))))


@measures("error-unlike-class-I")
def contrast_with_K5(eighteen: xr.Dataset) -> Measurement:
    """Sec. IX: class I degrades all round the loop, unlike class III."""
    rate = measured(_rate_elsewhere(eighteen))
    return Measurement(readings=named_readings(rate.sel(invariant=5) / rate.sel(invariant=13), window=_WITHIN))


class ErrorNumbers(NamedTuple):
    pair_ratios: Numbers
    """Diffusivity of an invariant of class I over that of one of class III, among all such pairs"""
    in_papers_window: Numbers
    """Share of an invariant's variance, or of the time, within the paper's window round a switch (%)"""
    error_in_narrowest_window: float
    """Variance of K13 that arises within the narrowest window round a switch (%)"""
    third_errs_in_narrowest_window: float
    """Members of class III whose variance arises mostly within that narrowest window (%)"""
    time_near_switches: float
    """Time spent within the narrowest window round a switch (%)"""


@quotes
def error_numbers(eighteen: xr.Dataset) -> ErrorNumbers:
    first, third = pairs(eighteen.diffusivity)
    share = measured(eighteen.error_in_window).sel(window=PAPERS_WINDOW)
    return ErrorNumbers(
        pair_ratios={"least": float((first / third).min()), "greatest": float((first / third).max())},
        in_papers_window={
            "K13": float(share.sel(invariant=13)),
            "K5": float(share.sel(invariant=5)),
            "time": float(eighteen.time_in_window.sel(window=PAPERS_WINDOW)),
        },
        error_in_narrowest_window=float(eighteen.error_near_switches.sel(invariant=13)),
        third_errs_in_narrowest_window=float(share_of_members(eighteen.error_near_switches - _MOST, "III")),
        time_near_switches=float(eighteen.time_near_switches),
    )
