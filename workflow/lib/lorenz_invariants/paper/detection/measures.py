"""The claims that spikes of |Q13| mark the switches: Sec. VII D and Table IV."""

from typing import NamedTuple

import xarray as xr

from ...stats.ensemble import ratio
from ...stats.measurement import Measurement, measures, prepares, quotes
from ...stats.quantities import Value, by_reading, quantity
from ..results import PrintedValues

_PRINTED_FALSE_POSITIVES = 0.3


def in_table4(values: xr.DataArray, printed: PrintedValues) -> xr.DataArray:
    """At the thresholds of Table IV, with NaN for one that this run lacks."""
    return values.reindex(k=[float(k) for k in printed["table4"]["k"]])


def _is_clean(scores: xr.Dataset) -> xr.DataArray:
    """At which of a fine ladder of thresholds there are no more false spikes than are printed."""
    return scores.curve.sel(score="false_positives", drop=True) <= _PRINTED_FALSE_POSITIVES


@prepares("counts")
def counts_by_reading(detection: xr.Dataset) -> xr.Dataset:
    """Sec. VII D seeks a crossing for each spike, and does not say whether one spike may serve for two."""
    main = detection.isel(signal=0)
    readings = xr.DataArray(["any spike catches", "nearest crossing only"], dims="reading", name="reading")
    sensitivity = xr.concat([main.run_sensitivity, main.run_nearest_sensitivity], readings)
    curve = xr.concat([main.curve.sel(score="sensitivity", drop=True), main.nearest_curve], readings)
    return xr.Dataset(
        {
            "sensitivity": sensitivity,
            "false_positives": main.run_false_positives.broadcast_like(sensitivity),
            "spikes": main.run_spikes.broadcast_like(sensitivity),
            "crossings": main.run_crossings,
            "clean_sensitivity": curve.where(_is_clean(main)),
            "chosen_k": main.chosen_k,
        }
    )


@measures("sensitivity")
def switches_caught(counts: xr.Dataset) -> Measurement:
    """Abstract: at k = 2.25, spikes catch 99.2 % of the switches."""
    return Measurement(readings=by_reading(counts.sensitivity.sel(k=counts.chosen_k)))


@measures("false-positives")
def false_spikes(counts: xr.Dataset) -> Measurement:
    """Abstract: at k = 2.25, 0.3 % of the spikes have no switch within 0.5."""
    return Measurement(readings=by_reading(counts.false_positives.sel(k=counts.chosen_k)))


@measures("clean-sensitivity")
def best_sensitivity_at_printed_false_rate(counts: xr.Dataset) -> Measurement:
    """Sec. VII D: one threshold gives both 99.2 % and 0.3 %. Here it may be any threshold."""
    return Measurement(readings=by_reading(counts.clean_sensitivity.max("fine_k")))


@measures("auc")
def area_under_roc_curve(detection: xr.Dataset) -> Measurement:
    """Abstract: AUC = 0.9995."""
    signal = detection.signal.values[0]
    return Measurement(
        readings={
            "loops as cases": quantity(detection.run_auc.sel(rule=f"|{signal}|")),
            "spikes as cases": quantity(detection.run_spike_auc),
        }
    )


@measures("crossings")
def number_of_switches(detection: xr.Dataset) -> Measurement:
    """Sec. VII D: x has 1383 zeros in 2500 time units."""
    return Measurement(quantity(detection.run_crossings))


@measures("table4-spikes")
def spikes_by_threshold(counts: xr.Dataset, printed: PrintedValues) -> Measurement:
    """Table IV: the excursions of |Q13| above μ + kσ."""
    return Measurement(readings=by_reading(in_table4(counts.spikes, printed)))


@measures("table4-sensitivity")
def sensitivity_by_threshold(counts: xr.Dataset, printed: PrintedValues) -> Measurement:
    """Table IV: the share of the switches that are caught."""
    return Measurement(readings=by_reading(in_table4(counts.sensitivity, printed)))


@measures("table4-false-positives")
def false_spikes_by_threshold(counts: xr.Dataset, printed: PrintedValues) -> Measurement:
    """Table IV: the share of the spikes with no switch."""
    return Measurement(readings=by_reading(in_table4(counts.false_positives, printed)))


@measures("best-k")
def best_threshold(counts: xr.Dataset) -> Measurement:
    """Sec. VII D: k = 2.25 gives the best trade between sensitivity and false spikes."""
    merit = (counts.sensitivity - counts.false_positives).mean("realization").fillna(0)
    return Measurement(readings=by_reading(merit.idxmax("k")))


@measures("sensitivity-flat")
def sensitivity_lost(counts: xr.Dataset) -> Measurement:
    """Sec. VII D: the sensitivity is the same for every k up to 2.25."""
    return Measurement(readings=by_reading(counts.sensitivity.isel(k=0) - counts.sensitivity.sel(k=counts.chosen_k)))


@measures("false-positives-fall")
def largest_rise_of_false_spikes(counts: xr.Dataset) -> Measurement:
    """Sec. VII D: the share of false spikes never rises with k. Table IV has one decimal."""
    rises = counts.false_positives.mean("realization").diff("k")
    return Measurement(readings=by_reading(rises.max("k").round(1)))


@measures("missed")
def switches_missed(counts: xr.Dataset) -> Measurement:
    """Sec. VII D: 11 of the switches have no spike."""
    share_missed = 1 - counts.sensitivity.sel(k=counts.chosen_k) / 100
    return Measurement(readings=by_reading(counts.crossings * share_missed))


@measures("spike-for-each-switch")
def spikes_to_a_switch(counts: xr.Dataset) -> Measurement:
    """Sec. VIII F: the itinerary can be read off the spikes. If so, there is one for each switch."""
    return Measurement(readings=by_reading(counts.spikes.sel(k=counts.chosen_k) / counts.crossings))


@measures("misses-graze")
def misses_that_turn_back(detection: xr.Dataset) -> Measurement:
    """Sec. VII D: the missed switches only touch x = 0, and return to the same lobe."""
    return Measurement(float(100 * detection.missed_turning_back / detection.missed))


class DetectionNumbers(NamedTuple):
    best_pooled_k: float
    """Threshold k at which the mean sensitivity most exceeds the mean share of false spikes"""
    largest_pooled_rise: float
    """Largest rise of the false spikes from one row of Table IV to the next (percentage points)"""
    first_clean_k: float
    """Lowest threshold k with no more false spikes than the paper prints"""
    misses_with_spike: float
    """Missed switches that have an earlier spike in their loop (%)"""
    sensitivity_over_Q5: Value
    """Sensitivity of the detector's signal less that of the control signal, Q5 (percentage points)"""
    control_sensitivity: float
    """Switches caught by the spikes of the control signal, Q5 (%)"""
    control_false_positives: float
    """False spikes of the control signal, Q5 (% of its spikes)"""
    control_misjudges: float
    """Held-out loops misjudged by a learnt threshold on the control signal, Q5 (%)"""
    loop_errors: Value
    """Number of held-out loops misjudged by a learnt threshold"""
    loops: int
    """Number of held-out loops in the study of detection"""
    cusp: float
    """Learnt maximum of z above which a loop ends in a switch"""


@quotes
def detection_numbers(detection: xr.Dataset, printed: PrintedValues) -> DetectionNumbers:
    signal, other = detection.signal.values
    main = detection.sel(signal=signal)
    chosen, control = main.sel(k=detection.chosen_k), detection.sel(signal=other, k=detection.chosen_k)
    return DetectionNumbers(
        best_pooled_k=float((main.sensitivity - main.false_positives).fillna(0).idxmax()),
        largest_pooled_rise=round(float(in_table4(main.false_positives, printed).diff("k").max()), 1),
        first_clean_k=float(main.fine_k.where(_is_clean(main)).min()),
        misses_with_spike=float(100 * detection.missed_with_spike / detection.missed),
        sensitivity_over_Q5=quantity(chosen.run_sensitivity - control.run_sensitivity),
        control_sensitivity=float(control.sensitivity),
        control_false_positives=float(control.false_positives),
        control_misjudges=float(100 * ratio(detection.loop_errors.sel(rule=f"|{other}|"), detection.loops)),
        loop_errors=quantity(detection.loop_errors),
        loops=int(detection.loops),
        cusp=float(detection.learnt_threshold.sel(rule="max z")),
    )
