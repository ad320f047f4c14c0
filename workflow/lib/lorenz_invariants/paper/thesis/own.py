"""A reader's polynomials in the contest, with standard errors for them and for the sensors that are shown singly.

They are kept out of thesis.nc, so that no verdict can depend on them.
"""

from collections.abc import Iterable, Sequence

import numpy as np
import xarray as xr

from ...algebra.point import Point
from ...algebra.typed import polynomial_at
from ...dynamics.runs import Run
from ...stats.ensemble import labels
from ...stats.sensors import Sensor
from ...storage.datasets import TIME, described
from .contest import RULES, SUMMARIES, peaks_shown, scores, watched_runs
from .names import DETECTORS, EARLIER_Z, MAXIMUM_BEFORE, MINIMUM_BEFORE, OWN, PAPERS
from .rivals import RUNS, chaotic_starts, named_sensors

FEWEST_RUNS = 4  # two pairs, so that there are halves to compare

_MEASURES = {
    "errors": ("held-out loops misjudged", "percent"),
    "lead": ("mean time from the peak to the switch that it foretells", TIME),
    "timing": ("variance of that time explained by the peak", "percent"),
}
_MEAN = list(SUMMARIES).index("mean")


def _measured(runs: Sequence[Run], name: str) -> np.ndarray:
    """On the axes (measure, rule)."""
    return np.transpose([(one.errors, one.leads[_MEAN], one.timing) for one in scores(peaks_shown(runs, name))])


def _half_samples(runs: Sequence[Run]) -> list[list[Run]]:
    """Fourteen ways to keep half of the eight pairs of a training and a held-out run.

    They are balanced, as the rows of a Hadamard matrix are: any two pairs meet equally often.
    """
    pairs = list(zip(runs[::2], runs[1::2], strict=False))
    halves = [
        [run for place, pair in enumerate(pairs) if (place & row).bit_count() % 2 == side for run in pair]
        for row in range(1, RUNS // 2)
        for side in (0, 1)
    ]
    return [half for half in halves if 0 < len(half) < 2 * len(pairs)]


def _with_errors(runs: Sequence[Run], name: str) -> np.ndarray:
    """The values, and their standard errors by balanced half-samples.

    A half differs from the whole by about as much as the whole does from the truth. Each half learns its own
    thresholds, so their scatter counts too. A jackknife would miss it, as one run seldom moves a threshold.
    """
    values = _measured(runs, name)
    deviations = [_measured(half, name) - values for half in _half_samples(runs)]
    standard_errors = np.sqrt(np.mean(np.square(deviations), axis=0))
    # A sensor that made no mistake has no scatter between these runs, but may make one in the next. So the error of
    # the share misjudged is at least that of counting, with one mistake more than was seen.
    one_loop = 100 / len(peaks_shown(runs, name).held_out.switches)
    misjudged = values[0]
    standard_errors[0] = np.maximum(standard_errors[0], np.sqrt((misjudged + one_loop) * one_loop))
    return np.array([values, standard_errors])


def own_study(point: Point, stored: Iterable[Run], duration: float, polynomials: Sequence[str]) -> xr.Dataset:
    """On the runs of `thesis_study`. With too few chaotic ones, every number is NaN."""
    own = [Sensor(f"own {n}", OWN, polynomial_at(text, point)) for n, text in enumerate(polynomials, start=1)]
    sensors = own + [one for one in named_sensors() if one.name in DETECTORS or one.group != PAPERS]
    groups = {one.name: one.group for one in sensors} | dict.fromkeys((MINIMUM_BEFORE, MAXIMUM_BEFORE), EARLIER_Z)

    found = np.full((len(groups), 2, len(_MEASURES), len(RULES)), np.nan)
    if len(starts := chaotic_starts(stored)) >= FEWEST_RUNS:
        runs = watched_runs(point, starts, duration, sensors)
        found[:] = [_with_errors(runs, name) for name in groups]

    variables = {}
    for place, (measure, (meaning, units)) in enumerate(_MEASURES.items()):
        variables[measure] = described("sensor rule", found[:, 0, place], meaning, units)
        variables[f"{measure}_se"] = described("sensor rule", found[:, 1, place], f"standard error: {meaning}", units)
    coordinates = (
        labels("sensor", groups, "sensor")
        | {"group": described("sensor", list(groups.values()), "kind of sensor")}
        | {"name": described("sensor", [*polynomials, *list(groups)[len(own) :]], "for your own, P as it was typed")}
        | labels("rule", RULES, "how thresholds are learnt")
    )
    return xr.Dataset(variables, coordinates)
