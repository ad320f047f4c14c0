"""The claims that the passage by the origin makes the gap: Sec. VII F."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ....stats.measurement import Control, Measurement, measures, quotes
from ....stats.quantities import Numbers, Readings, named_readings, quantity
from ....stats.spans import span
from ..ordinary import MOST_ENTERING

_CHOICES = {"reach": "within {:g}", "stretch": "{}", "emptiness": "under {:g} % in the gap", "events": "{}"}


def _by_choice(values: xr.DataArray) -> Readings:
    """One reading for each combination of the free choices. Events that leave no gap to explain are no reading."""
    every = named_readings(values, **{dim: words for dim, words in _CHOICES.items() if dim in values.dims})
    return {name: value for name, value in every.items() if np.isfinite(value)} or every


@measures("gap-needs-the-origin")
def gap_left_without_close_passages(mechanism: xr.Dataset) -> Measurement:
    """Sec. VII F: the gap arises at the origin. If so, the events that stay away from it have none."""
    captured, indifferent = (mechanism.control_gap_left.sel(made_up=paths) for paths in ("captured", "indifferent"))
    control = Control(true_case=_by_choice(captured), broken_case=_by_choice(indifferent))
    return Measurement(readings=_by_choice(mechanism.gap_left), control=control)


@measures("delay-at-the-origin")
def share_of_delay_near_origin(mechanism: xr.Dataset) -> Measurement:
    """Sec. VII F: a detour through the neighbourhood of the origin adds the slow events' delay."""
    is_neighbourhood = mechanism.ordinary_entering <= MOST_ENTERING

    def test(delay: xr.DataArray) -> Readings:
        return _by_choice(delay.where(is_neighbourhood))

    captured = mechanism.control_delay_within.sel(made_up="captured")
    control = Control(true_case=test(captured), broken_case=test(mechanism.ordinary_delay))
    return Measurement(readings=test(mechanism.delay_within), control=control)


@measures("slow-pass-the-origin")
def pairs_in_which_slow_is_nearer(mechanism: xr.Dataset) -> Measurement:
    """Sec. VII F: the origin sorts. Slow events go deep into its neighbourhood, and direct ones do not."""
    captured = mechanism.control_sorted_pairs.sel(made_up="captured")
    control = Control(true_case=float(captured), broken_case=float(mechanism.unsorted_pairs))
    return Measurement(readings=_by_choice(mechanism.sorted_pairs), control=control)


class OriginNumbers(NamedTuple):
    origin: Numbers
    """What a neighbourhood of the origin accounts for, of the gap and of the slow events' delay (%)"""
    plain_delay: Readings
    """Part of the slow events' extra latency that is spent near the origin, for the plain events (%)"""
    one_more_loop: float
    """Slow events with just one more loop before their switch (%)"""
    nearer_on_whole_path: Readings
    """Pairs in which the slow event comes nearer the origin, over whole paths of unequal length (%)"""


def _within(radius: xr.Dataset) -> Numbers:
    """Under any reading, and with the plain events."""
    return {
        "gap-left": span(radius.gap_left),
        "delay": span(radius.delay_within),
        "plain-gap-left": span(radius.gap_left.isel(events=0)),
        "ordinary-entering": float(radius.ordinary_entering),
        "ordinary-delay": float(radius.ordinary_delay),
        "stay-outside": quantity(radius.stay_outside),
    }


@quotes
def origin_numbers(mechanism: xr.Dataset) -> OriginNumbers:
    return OriginNumbers(
        origin={f"within {radius:g}": _within(mechanism.sel(reach=radius)) for radius in mechanism.reach.values},
        plain_delay=_by_choice(mechanism.delay_within.isel(events=0)),
        one_more_loop=float(mechanism.one_more_loop),
        nearer_on_whole_path=_by_choice(mechanism.slow_is_nearer),
    )
