"""The claims that class III senses the switches, and class I does not: Secs. VII B and VIII A."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ....algebra.invariants import CLASSES
from ....stats.measurement import Control, Measurement, measures, quotes
from ....stats.quantities import Numbers, Readings, Value, named_readings, quantity
from ..cases import BY_LOBE
from .classes import each_of, made_up, measured, members, pairs, share_of_members, share_of_pairs

_SENSES = 1  # percent of errors, below which a signal senses the switches; the paper's own detector misses 0.8
_SENSES_LOOSELY = 10
_LACKS = (1, 0.1)  # percentage points of further errors that show a lack of sensitivity


def _with_first_class_blind(errors: xr.DataArray) -> xr.DataArray:
    return measured(errors).where(errors.group != "I", made_up(errors))


@measures("class-III-senses")
def members_of_third_that_sense(eighteen: xr.Dataset) -> Measurement:
    """Abstract: the spikes of one class, the third, come with the switches."""

    def test(errors: xr.DataArray) -> Readings:
        margin = each_of("limit", (_SENSES, _SENSES_LOOSELY)) - errors
        return named_readings(share_of_members(margin, "III"), protocol="{}", limit="errors under {:g} %")

    errors = eighteen.sensing_errors
    return Measurement(readings=test(measured(errors)), control=Control(broken_case=test(made_up(errors))))


@measures("class-I-is-blind")
def excess_errors_of_Q5(eighteen: xr.Dataset) -> Measurement:
    """Sec. VII B: Q5 lacks the sensitivity of Q13 to the switches. If so, it makes more errors."""

    def test(errors: xr.DataArray) -> Readings:
        return named_readings(errors.sel(invariant=5) - errors.sel(invariant=13), protocol="{}")

    errors = eighteen.sensing_errors
    return Measurement(
        readings=test(measured(errors)), control=Control(true_case=test(_with_first_class_blind(errors)))
    )


@measures("class-I-blind-throughout")
def pairs_in_which_first_errs_more(eighteen: xr.Dataset) -> Measurement:
    """Sec. VII B: class I lacks the sensitivity of class III."""

    def test(errors: xr.DataArray) -> Readings:
        first, third = pairs(errors)
        margin = first - third - each_of("limit", _LACKS)
        return named_readings(share_of_pairs(margin), protocol="{}", limit="by over {:g} %")

    errors = eighteen.sensing_errors
    return Measurement(
        readings=test(measured(errors)), control=Control(true_case=test(_with_first_class_blind(errors)))
    )


@measures("difference-sharpens")
def gain_in_contrast(classes: xr.Dataset) -> Measurement:
    """Sec. VIII A: ΔS = Q13 − Q5 makes the switches stand out more."""
    return Measurement(float(classes.contrast.sel(signal="Q13-Q5") / classes.contrast.sel(signal="Q13")))


class SensingNumbers(NamedTuple):
    third_senses_by_one_threshold: float
    """Members of class III that sense the switches by one threshold on |Q| (%)"""
    first_misses_by_one_threshold: float
    """Members of class I that fail to sense the switches by one threshold on |Q| (%)"""
    worst_with_two_thresholds: float
    """Loops misjudged with a threshold for each lobe, by the worst of the 18 (%)"""
    members: Numbers
    """Number of the 18 invariants with a pure or a mixed parity"""
    sensing: Numbers
    """Number of the invariants of a parity that sense the switches by one threshold"""
    sensing_in_class: Numbers
    """Number of the members of a class that sense the switches by one threshold"""
    contrast: Value
    """Typical peak of a signal before a switch, in standard deviations above its mean"""


def _count(margin: xr.DataArray) -> float:
    return int((margin > 0).sum()) if margin.notnull().all() else np.nan


@quotes
def sensing_numbers(eighteen: xr.Dataset) -> SensingNumbers:
    margin = _SENSES - eighteen.misjudged
    is_scored = xr.ones_like(margin).where(margin.notnull())
    parities = {"pure": eighteen.parity != "mixed", "mixed": eighteen.parity == "mixed"}
    return SensingNumbers(
        third_senses_by_one_threshold=float(share_of_members(margin, "III")),
        first_misses_by_one_threshold=float(share_of_members(-margin, "I")),
        worst_with_two_thresholds=float(measured(eighteen.sensing_errors).sel(protocol=BY_LOBE).max()),
        members={name: _count(is_scored[chosen]) for name, chosen in parities.items()},
        sensing={name: _count(margin[chosen]) for name, chosen in parities.items()},
        sensing_in_class={group: _count(members(margin, group)) for group in CLASSES},
        contrast=quantity(eighteen.contrast),
    )
