"""The paper's signals against the Q of other polynomials, and against the extrema of z, on held-out loops."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from ...algebra.invariants import chains, evolution_chain
from ...algebra.point import Point
from ...config.detection import ThesisRuns
from ...dynamics.events import find_events
from ...dynamics.runs import Run
from ...stats.ensemble import labels, quietly
from ...stats.loops import learnt_thresholds
from ...stats.sensors import LoopPeaks, Sensor, blinded
from ...storage.datasets import TIME, described
from .names import EARLIER_Z, MAXIMUM_BEFORE, MINIMUM_BEFORE
from .peaks import Halves, fastest_fall, peaks_of, preceding_maximum, preceding_minimum, untimed
from .rivals import chaotic_starts, named_sensors, random_groups, random_sensors, typical_states

RULES = ("one threshold", "a threshold for each lobe")
CASES = ("measured", "blind", "early", "late", "untimed")
SUMMARIES: dict[str, Callable[..., float]] = {"mean": np.mean, "median": np.median}

_EARLIER = {MINIMUM_BEFORE: preceding_minimum, MAXIMUM_BEFORE: preceding_maximum}


class Score(NamedTuple):
    errors: float  # percent of the held-out loops
    leads: list[float]  # from the peak to the switch, in the order of SUMMARIES
    timing: float  # percent of the variance of that time which the peak's height explains


_NO_SCORES = [Score(np.nan, [np.nan] * len(SUMMARIES), np.nan)] * len(RULES)  # where no claim needs a control


class _Results(NamedTuple):
    """The fields of Score, on the axes (case, sensor, rule), and the number of held-out loops."""

    errors: ArrayLike
    leads: ArrayLike  # with a last axis for SUMMARIES
    timing: ArrayLike
    loops: float


def _timing(training: LoopPeaks, held_out: LoopPeaks, by_lobe: bool) -> float:
    """Over the loops that switch. The latency is interpolated between training loops, so no form of law is assumed."""
    predicted = np.full(len(held_out.lead), np.nan)
    for lobe in range(1 + by_lobe):
        known = np.flatnonzero(training.switches & (training.lobe * by_lobe == lobe))
        known = known[np.argsort(training.score[known])]
        asked = held_out.lobe * by_lobe == lobe
        if len(known):
            predicted[asked] = np.interp(held_out.score[asked], training.score[known], training.lead[known])
    actual, predicted = held_out.lead[held_out.switches], predicted[held_out.switches]
    return 100 * (1 - np.square(actual - predicted).mean() / actual.var())


def _score(training: LoopPeaks, held_out: LoopPeaks, by_lobe: bool) -> Score:
    thresholds = learnt_thresholds(training.score, training.switches, training.lobe * by_lobe)
    threshold = thresholds[held_out.lobe * by_lobe]
    leads = held_out.lead[held_out.hits(threshold)]
    return Score(
        errors=100 * held_out.misjudged(threshold).mean(),
        leads=[quietly(summary, leads) for summary in SUMMARIES.values()],
        timing=_timing(training, held_out, by_lobe),
    )


def scores(peaks: Halves) -> list[Score]:
    """For each of RULES."""
    return [_score(peaks.training, peaks.held_out, by_lobe) for by_lobe in (False, True)]


def peaks_shown(runs: Sequence[Run], name: str) -> Halves:
    return _EARLIER[name](runs) if name in _EARLIER else peaks_of(runs, name)


def _case(runs: Sequence[Run], names: Sequence[str], case: str) -> list[list[Score]]:
    """Every sensor as it is, or in one of the controls, for most of which two runs are enough.

    A blind sensor watches another run. An early or a late one is replaced by a real signal whose place in the loop is
    known: the minimum of z that opens it, or the fall of z that closes it.
    """
    two = runs[:2]
    cases = {
        "measured": lambda: [scores(peaks_shown(runs, name)) for name in names],
        "blind": lambda: [_NO_SCORES if name in _EARLIER else scores(peaks_of(blinded(two), name)) for name in names],
        "early": lambda: [scores(preceding_minimum(runs))] * len(names),
        "late": lambda: [scores(fastest_fall(runs))] * len(names),
        "untimed": lambda: [scores(untimed(peaks_shown(two, name))) for name in names],
    }
    return cases[case]()


def watched_runs(point: Point, starts: np.ndarray, duration: float, sensors: Sequence[Sensor]) -> list[Run]:
    """A run, and what one sensor shows in it, are the same whichever others are watched."""
    x_and_z = chains()
    watched = {name: x_and_z["z"] if P is None else evolution_chain(P) for name, _, P in sensors}
    return list(find_events(point, starts, duration, x_and_z | watched))


def _contest(point: Point, starts: np.ndarray, seed: int, settings: ThesisRuns, cases: Sequence[str]) -> _Results:
    states = typical_states(point, starts[0], settings.duration)
    sensors = named_sensors() + random_sensors(states, seed, settings.random_polynomials)
    runs = watched_runs(point, starts, settings.duration, sensors)
    names = [*(sensor.name for sensor in sensors), *_EARLIER]
    found = [_case(runs, names, case) for case in cases]
    errors, leads, timing = (
        [[[getattr(score, field) for score in by_rule] for by_rule in by_sensor] for by_sensor in found]
        for field in Score._fields
    )
    return _Results(errors, leads, timing, loops=len(peaks_of(runs, "Q13").held_out.switches))


def _no_results(sensors: int, cases: Sequence[str]) -> _Results:
    shape = (len(cases), sensors, len(RULES))
    return _Results(
        errors=np.full(shape, np.nan),
        leads=np.full((*shape, len(SUMMARIES)), np.nan),
        timing=np.full(shape, np.nan),
        loops=np.nan,
    )


def _described(results: _Results, groups: Mapping[str, str], cases: Sequence[str]) -> xr.Dataset:
    """`groups` has the group of each sensor."""
    variables = {
        "errors": described("case sensor rule", results.errors, "held-out loops misjudged", "percent"),
        "lead": described(
            "case sensor rule summary", results.leads, "time from the peak to the switch that it foretells", TIME
        ),
        "timing": described(
            "case sensor rule", results.timing, "variance of that time explained by the peak", "percent"
        ),
        "loops": described("", results.loops, "held-out loops"),
    }
    coordinates = (
        labels("sensor", groups, "sensor")
        | {"group": described("sensor", list(groups.values()), "kind of sensor")}
        | labels("rule", RULES, "how thresholds are learnt")
        | labels("summary", SUMMARIES, "over the switches that are caught")
        | labels("case", cases, "the sensor as it is, or altered or replaced for a control")
    )
    return xr.Dataset(variables, coordinates)


def thesis_study(
    point: Point, stored: Iterable[Run], seed: int, settings: ThesisRuns, cases: Sequence[str] = CASES
) -> xr.Dataset:
    """The stored runs are followed again from their starts. Without chaos every number is NaN."""
    starts = chaotic_starts(stored)
    groups = {sensor.name: sensor.group for sensor in named_sensors()} | random_groups(settings.random_polynomials)
    groups |= dict.fromkeys(_EARLIER, EARLIER_Z)
    if len(starts) < 2:
        print(f"left out: all, as fewer than two runs at {point} are chaotic")
        return _described(_no_results(len(groups), cases), groups, cases)
    return _described(_contest(point, starts, seed, settings, cases), groups, cases)
