"""The claims that the paper's signals are ahead of each kind of rival, in accuracy, in timing and in lead.

The paper makes no such comparison. They are our tests of Sec. VIII C, where the chosen P are to do what others cannot.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
import xarray as xr

from ....stats.measurement import Control, Measurement, measures, quotes
from ....stats.quantities import Numbers, Readings, Value, named_readings, percent, quantity
from ..names import DETECTORS, PAPERS, PLAINEST, RANDOM, TOP_OF_Z

WORKS = 1  # percent of loops misjudged, below which a sensor counts as a warning; only then does its lead matter
CLEARLY_WORSE = 1  # percentage points of loops
CLEARLY_VAGUER = 5  # percentage points of the variance of the latency; the paper prints 92.6
CLEARLY_EARLIER = 0.01  # time units, a thirtieth of the lead of Q13

_ENOUGH_WORK = 0.2  # where less of a random family works, its few survivors do not speak for it
_CHOICES = ("signal", "rule", "family", "summary")

Contest = Callable[[xr.Dataset, xr.Dataset], xr.DataArray]  # of the paper's sensors and their rivals


def _of(values: xr.DataArray, group: str) -> xr.DataArray:
    return values.isel(sensor=values.group.values == group).drop_vars("group")


def _detectors(values: xr.DataArray) -> xr.DataArray:
    return values.drop_vars("group").sel(sensor=list(DETECTORS)).rename(sensor="signal")


def _champions(values: xr.DataArray, best: xr.DataArray) -> xr.DataArray:
    """With the best of the 18, picked with hindsight as the kindest reading.

    It does not meet the random P one by one, since the best of any 18 would beat most of them.
    """
    return xr.concat([_detectors(values), best.expand_dims(signal=["the best of the 18"])], "signal")


def _lead_if_accurate(sensors: xr.Dataset) -> xr.DataArray:
    """The rule that suits the most sensors comes first, and so is the one that is quoted."""
    return sensors.lead.where(sensors.errors < WORKS).isel(rule=[1, 0])


def _by_family(share: Callable[[str], xr.DataArray]) -> xr.DataArray:
    return xr.concat([share(family) for family in RANDOM], "family").assign_coords(family=list(RANDOM))


def _excess_errors(ours: xr.Dataset, rivals: xr.Dataset, group: str) -> xr.DataArray:
    """By how many percentage points the best rival of a group errs more."""
    errors = _champions(ours.errors, best=_of(ours.errors, PAPERS).min("sensor"))
    return _of(rivals.errors, group).min("sensor") - errors


def _gain_in_lead(ours: xr.Dataset, rivals: xr.Dataset, group: str) -> xr.DataArray:
    """How much earlier the paper's signal warns than the earliest rival of a group that works."""
    own = _lead_if_accurate(ours)
    lead = _champions(own, best=_of(own, PAPERS).max("sensor"))
    return lead - _of(_lead_if_accurate(rivals), group).max("sensor")


class Sides(NamedTuple):
    """The cases of thesis.nc that meet in one contest."""

    ours: str = "measured"
    rivals: str = "measured"


class Controls(NamedTuple):
    true_case: Sides
    broken_case: Sides


# In each control one side differs in the very thing that is compared.
_OF_ACCURACY = Controls(true_case=Sides(rivals="blind"), broken_case=Sides(ours="blind"))
_OF_TIMING = Controls(true_case=Sides(rivals="untimed"), broken_case=Sides(ours="untimed"))
_OF_LEAD = Controls(true_case=Sides(ours="early"), broken_case=Sides(ours="late"))


def _played(contest: Contest, thesis: xr.Dataset, controls: Controls) -> Measurement:
    def between(sides: Sides) -> Readings:
        outcome = contest(thesis.sel(case=sides.ours, drop=True), thesis.sel(case=sides.rivals, drop=True))
        return named_readings(outcome, **{choice: "{}" for choice in _CHOICES if choice in outcome.dims})

    control = Control(true_case=between(controls.true_case), broken_case=between(controls.broken_case))
    return Measurement(readings=between(Sides()), control=control)


@measures("surer-than-random")
def random_rivals_that_err_more(thesis: xr.Dataset) -> Measurement:
    """Sec. VIII C: an arbitrary P cannot do what the chosen ones do. If so, most random ones misjudge more loops."""

    def contest(ours: xr.Dataset, rivals: xr.Dataset) -> xr.DataArray:
        mark = _detectors(ours.errors) + CLEARLY_WORSE
        return _by_family(lambda family: percent(_of(rivals.errors, family) - mark, ["sensor"]))

    return _played(contest, thesis, _OF_ACCURACY)


@measures("surer-than-plainest")
def excess_errors_of_plainest(thesis: xr.Dataset) -> Measurement:
    """Sec. VIII C: if an arbitrary P cannot, then P = x, y, z and xy all misjudge more loops."""
    return _played(partial(_excess_errors, group=PLAINEST), thesis, _OF_ACCURACY)


@measures("surer-than-z")
def excess_errors_of_top_of_z(thesis: xr.Dataset) -> Measurement:
    """Sec. VIII C: if the power to predict comes from the Q, then the maximum of z misjudges more loops."""
    return _played(partial(_excess_errors, group=TOP_OF_Z), thesis, _OF_ACCURACY)


@measures("timelier-than-random")
def random_rivals_that_time_worse(thesis: xr.Dataset) -> Measurement:
    """Sec. VIII C: the latency law comes from the structure of the Q. If so, most random P tell the latency worse."""

    def contest(ours: xr.Dataset, rivals: xr.Dataset) -> xr.DataArray:
        mark = _detectors(ours.timing) - CLEARLY_VAGUER
        return _by_family(lambda family: percent(mark - _of(rivals.timing, family), ["sensor"]))

    return _played(contest, thesis, _OF_TIMING)


@measures("earlier-than-random")
def random_rivals_that_warn_later(thesis: xr.Dataset) -> Measurement:
    """Sec. VIII C: if an arbitrary P cannot, then most random ones that work at all warn later."""

    def contest(ours: xr.Dataset, rivals: xr.Dataset) -> xr.DataArray:
        mark = _detectors(_lead_if_accurate(ours)) - CLEARLY_EARLIER

        def later_share(family: str) -> xr.DataArray:
            margin = mark - _of(_lead_if_accurate(rivals), family)
            share = 100 * (margin > 0).where(margin.notnull()).mean("sensor")
            return share.where(margin.notnull().mean("sensor") >= _ENOUGH_WORK)

        return _by_family(later_share)

    return _played(contest, thesis, _OF_LEAD)


@measures("earlier-than-plainest")
def lead_over_plainest(thesis: xr.Dataset) -> Measurement:
    """Sec. VIII C: if an arbitrary P cannot, then P = x, y, z and xy all warn later."""
    return _played(partial(_gain_in_lead, group=PLAINEST), thesis, _OF_LEAD)


@measures("earlier-than-z")
def lead_over_top_of_z(thesis: xr.Dataset) -> Measurement:
    """Sec. VIII C: if the power to predict comes from the Q, then the maximum of z warns later."""
    return _played(partial(_gain_in_lead, group=TOP_OF_Z), thesis, _OF_LEAD)


class ContestNumbers(NamedTuple):
    contest_loops: float
    """Number of held-out loops on which the sensors are compared"""
    contest_errors: Numbers
    """Held-out loops that a sensor misjudges (%)"""
    contest_lead: Readings
    """Mean time from a sensor's peak to the switch, with a threshold for each lobe"""
    contest_timing: Readings
    """Variance of the latency that the height of a sensor's peak explains (%)"""
    chosen_lead: Numbers
    """Mean lead over the switch, among those of the paper's 18 signals that work"""
    random_lead: Numbers
    """Mean lead over the switch, among the random polynomials that work"""
    random_timing: float
    """Variance of the latency that a random polynomial's peak explains, median over them (%)"""
    random_before_z: float
    """Random polynomials that warn earlier than the maximum of z (%)"""
    random_earlier: Numbers
    """Number of accurate random polynomials with a longer mean lead than one of the paper's signals"""
    random_sensors: int
    """Number of random polynomials tried"""
    random_working: Value
    """Random polynomials that misjudge under 1 % of the loops (%)"""


@quotes
def contest_numbers(thesis: xr.Dataset) -> ContestNumbers:
    measured = thesis.sel(case="measured", drop=True)
    is_random = measured.group.isin(list(RANDOM)).values
    named, random = measured.isel(sensor=~is_random).drop_vars("group"), measured.isel(sensor=is_random)
    mean_lead = _lead_if_accurate(measured).sel(summary="mean").isel(rule=0)

    def spread(leads: xr.DataArray) -> Numbers:
        return {"median": float(leads.median()), "greatest": float(leads.max())}

    def count_earlier(than: str) -> float:
        own = float(mean_lead.sel(sensor=than))
        return int((mean_lead[is_random] > own).sum()) if np.isfinite(own) else np.nan

    return ContestNumbers(
        contest_loops=float(thesis.loops),
        contest_errors={str(name): quantity(named.errors.sel(sensor=name)) for name in named.sensor.values},
        contest_lead=named_readings(mean_lead[~is_random], sensor="{}"),
        contest_timing=named_readings(named.timing.isel(rule=0), sensor="{}"),
        chosen_lead=spread(_of(mean_lead, PAPERS).drop_sel(sensor="Q13-Q5")),
        random_lead=spread(mean_lead[is_random]),
        random_timing=float(random.timing.isel(rule=-1).median()),
        random_before_z=float(percent(mean_lead[is_random] - mean_lead.sel(sensor="max z"), ["sensor"])),
        random_earlier={name: count_earlier(than=name) for name in DETECTORS},
        random_sensors=random.sizes["sensor"],
        random_working=quantity(percent(WORKS - random.errors, ["sensor"])),
    )
