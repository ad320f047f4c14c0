"""The claims that spikes arise where x, and so p_III = xy − βz, is small: Secs. VII D, VIII A and VIII H.

A size at the spikes is a median, over the median at all times. So it is small if it is under 1.
"""

from typing import NamedTuple

import xarray as xr

from ....stats.measurement import Control, Measurement, measures, quotes
from ....stats.quantities import Readings, Value, named_readings, quantity
from .classes import made_up, measured, members, share_of_members


def _at_spikes_of_Q13(eighteen: xr.Dataset, watched: str) -> Measurement:
    sizes = eighteen.size_at_spikes.sel(watched=watched, invariant=13)
    control = Control(true_case=named_readings(made_up(sizes), moment="{}"))
    return Measurement(readings=named_readings(measured(sizes), moment="{}"), control=control)


def _over_usual(mechanism: xr.Dataset, watched: str, moment: str) -> float:
    typical = mechanism.typical.sel(watched=watched)
    return float(typical.sel(moment=moment) / typical.sel(moment="all times"))


@measures("spikes-where-p-is-small")
def size_of_p_at_spikes(eighteen: xr.Dataset) -> Measurement:
    """Sec. VIII A: Q13 varies fast because p_III passes through small values."""
    return _at_spikes_of_Q13(eighteen, "p")


@measures("class-spikes-where-p-is-small")
def members_spiking_at_small_p(eighteen: xr.Dataset) -> Measurement:
    """Sec. VIII H: every Q of class III varies fast where p_III is small."""

    def test(sizes: xr.DataArray) -> Readings:
        return named_readings(share_of_members(1 - sizes, "III"), moment="{}")

    sizes = eighteen.size_at_spikes.sel(watched="p")
    return Measurement(readings=test(measured(sizes)), control=Control(true_case=test(made_up(sizes))))


@measures("p-is-small-at-switches")
def size_of_p_at_switches(mechanism: xr.Dataset) -> Measurement:
    """Sec. VIII H: as x → 0, xy → 0, and p_III is small."""
    return Measurement(_over_usual(mechanism, "p", "switches"))


@measures("spikes-at-separatrix")
def size_of_x_at_spikes(eighteen: xr.Dataset) -> Measurement:
    """Sec. VIII H: the spike is a local effect of being near x = 0."""
    return _at_spikes_of_Q13(eighteen, "x")


@measures("false-spikes-come-near")
def false_spikes_that_come_nearer(mechanism: xr.Dataset) -> Measurement:
    """Sec. VII D: a false spike is a close approach to x = 0 that does not cross."""
    return Measurement(float(mechanism.false_spikes_nearer))


class PlaceNumbers(NamedTuple):
    typical: Value
    """Median magnitude of a quantity at spikes, at switches or at all times"""
    pooled_p_at_spikes: float
    """Median magnitude of class III's polynomial p at spikes, over that at all times"""
    pooled_x_at_spikes: float
    """Median of |x| at spikes, over that at all times"""
    third_at_small_p: float
    """Members of class III that spike where p is smaller than usual, at the paper's threshold (%)"""
    least_p_at_spikes: float
    """Median of |p| at spikes over that at all times, least among the members of class III"""


@quotes
def place_numbers(eighteen: xr.Dataset, mechanism: xr.Dataset) -> PlaceNumbers:
    return PlaceNumbers(
        typical=quantity(mechanism.typical),
        pooled_p_at_spikes=_over_usual(mechanism, "p", "spikes"),
        pooled_x_at_spikes=_over_usual(mechanism, "x", "spikes"),
        third_at_small_p=float(share_of_members(1 - eighteen.p_at_spikes, "III")),
        least_p_at_spikes=float(members(eighteen.p_at_spikes, "III").min()),
    )
