"""The contest for library users and for `lorenz-invariants score`, with no stored run."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple, TypedDict

import numpy as np
import sympy as sp
import xarray as xr

from ...algebra.flow import LORENZ
from ...algebra.invariants import chains
from ...algebra.point import PARAMETERS, Point
from ...algebra.typed import Typed, listed, name_of, read_polynomial, read_signal
from ...config.detection import MAX_POLYNOMIALS, ThesisRuns
from ...config.fields import MAX_PARAMETER
from ...dynamics.events import find_events
from ...dynamics.runs import Run
from ...dynamics.seeds import settled_states
from ...stats.loops import switch_follows
from .contest import RULES, thesis_study
from .measures.contest import CLEARLY_EARLIER, CLEARLY_VAGUER, CLEARLY_WORSE, WORKS
from .names import OWN, PAPERS, RANDOM
from .own import FEWEST_RUNS, own_study
from .rivals import RUNS

# The defaults of config/config.yaml, which a test holds these to.
TRANSIENT = 50
DETECTION_RUNS, DETECTION_DURATION = 200, 2500
SETTINGS = ThesisRuns(duration=500, random_polynomials=25)

_ONE_THRESHOLD, _BY_LOBE = RULES
_NEARLY_ALL = 0.98  # of the loops; if so many switch, there is nothing to foretell
_LAST_LOOPS, _DECIMALS = 500, 6  # in chaos, hardly any two of so many maxima of z agree to so many decimals


class Scores(TypedDict):
    """A number is None where it does not exist, as the lead of a sensor that never warns."""

    errors: float | None
    errors_se: float | None
    lead: float | None
    lead_se: float | None
    timing: float | None
    timing_se: float | None


class Rank(TypedDict):
    """How many sensors of a group are clearly better, level and clearly worse."""

    better: int
    level: int
    worse: int


class SensorScore(Scores):
    name: str
    one_threshold: Scores


class PolynomialScore(SensorScore):
    P: str
    Q: str
    standing: dict[str, dict[str, Rank]]  # by group, and then by measure


class Scoreboard(TypedDict):
    parameters: dict[str, float]
    seed: int
    runs: int
    held_out_loops: int
    sensors: list[PolynomialScore]
    references: list[SensorScore]


class Scored(NamedTuple):
    point: Point
    seed: int
    runs: int
    thesis: xr.Dataset  # as thesis.nc, without the controls
    own: xr.Dataset  # as thesis_own.nc


def _is_periodic(run: Run) -> bool:
    last_maxima = run.z_maxima.value[-_LAST_LOOPS:].round(_DECIMALS)
    return len(np.unique(last_maxima)) < len(last_maxima) / 2


def _chaotic_runs(point: Point, seed: int) -> list[Run]:
    """The first of the runs that the workflow stores for Table IV, from which its contest starts."""
    starts = settled_states(seed, "detection", point, DETECTION_RUNS, TRANSIENT)
    every = find_events(point, starts, DETECTION_DURATION, chains())
    runs = list(islice((run for run in every if run.status == "ok"), RUNS))
    if len(runs) < FEWEST_RUNS:
        raise ValueError(f"runs at {point} do not keep switching lobes, so there is nothing to foretell")
    if all(map(_is_periodic, runs)):
        raise ValueError(f"runs at {point} settle on a periodic orbit, so there is nothing to foretell")
    if np.concatenate([switch_follows(run) for run in runs]).mean() >= _NEARLY_ALL:
        raise ValueError(f"runs at {point} switch lobes in nearly every loop, so there is nothing to foretell")
    return runs


def scored(polynomials: Typed | Sequence[Typed], point: Point, seed: int) -> Scored:
    """Bad input is refused before anything is simulated."""
    given = listed(polynomials)
    names = [name_of(one) for one in given]
    if not 1 <= len(names) <= MAX_POLYNOMIALS:
        raise ValueError(f"give 1 to {MAX_POLYNOMIALS} polynomials, not {len(names)}")
    if max(point.sigma, point.rho, point.beta) > MAX_PARAMETER:
        raise ValueError(f"sigma, rho and beta may be at most {MAX_PARAMETER}")
    for one in given:
        read_polynomial(one, point)
    runs = _chaotic_runs(point, seed)
    thesis = thesis_study(point, runs, seed, SETTINGS, cases=["measured"])
    return Scored(point, seed, len(runs), thesis, own_study(point, runs, SETTINGS.duration, names))


def _scores(sensor: xr.Dataset) -> Scores:
    def number(name: str) -> float | None:
        return float(sensor[name]) if np.isfinite(sensor[name]) else None

    return Scores(
        errors=number("errors"),
        errors_se=number("errors_se"),
        lead=number("lead"),
        lead_se=number("lead_se"),
        timing=number("timing"),
        timing_se=number("timing_se"),
    )


def _sensor_score(sensor: xr.Dataset) -> SensorScore:
    by_lobe, one_threshold = _scores(sensor.sel(rule=_BY_LOBE)), _scores(sensor.sel(rule=_ONE_THRESHOLD))
    return {"name": str(sensor["name"].item()), **by_lobe, "one_threshold": one_threshold}


def _rank(advantage: xr.DataArray, margin: float) -> Rank:
    """`advantage` is that of each rival. One that has none, being NaN, is not counted."""
    return Rank(
        better=int((advantage > margin).sum()),
        level=int((abs(advantage) <= margin).sum()),
        worse=int((advantage < -margin).sum()),
    )


def standing(own: xr.Dataset, rivals: xr.Dataset) -> dict[str, Rank]:
    """By the margins of the verdicts. As there, leads are compared only between sensors that work."""
    both_work = (rivals.errors < WORKS) & (own.errors < WORKS)
    return {
        "errors": _rank(own.errors - rivals.errors, CLEARLY_WORSE),
        "lead": _rank((rivals.lead - own.lead).where(both_work), CLEARLY_EARLIER),
        "timing": _rank(rivals.timing - own.timing, CLEARLY_VAGUER),
    }


def _groups(thesis: xr.Dataset) -> dict[str, xr.Dataset]:
    field = thesis.sel(case="measured", rule=_BY_LOBE, summary="mean", drop=True)
    is_papers, is_random = field.group.values == PAPERS, np.isin(field.group.values, list(RANDOM))
    is_difference = field.sensor.values == "Q13-Q5"
    members = {
        "the paper's 18": is_papers & ~is_difference,
        "Q13-Q5": is_difference,
        "plain rivals": ~is_papers & ~is_random,
        "random": is_random,
    }
    return {group: field.isel(sensor=chosen) for group, chosen in members.items()}


def _polynomial_score(sensor: xr.Dataset, groups: dict[str, xr.Dataset]) -> PolynomialScore:
    P = read_signal(sensor["name"].item())
    by_lobe = sensor.sel(rule=_BY_LOBE).reset_coords(drop=True)
    return {
        **_sensor_score(sensor),
        "P": str(P),
        "Q": str(sp.expand(-LORENZ.rate(P))),
        "standing": {group: standing(by_lobe, rivals) for group, rivals in groups.items()},
    }


def scoreboard(found: Scored) -> Scoreboard:
    sensors = [found.own.sel(sensor=name) for name in found.own.sensor.values]
    groups = _groups(found.thesis)
    return Scoreboard(
        parameters=dict(zip(PARAMETERS, found.point.floats, strict=True)),
        seed=found.seed,
        runs=found.runs,
        held_out_loops=int(found.thesis.loops),
        sensors=[_polynomial_score(sensor, groups) for sensor in sensors if sensor.group == OWN],
        references=[_sensor_score(sensor) for sensor in sensors if sensor.group != OWN],
    )


def score_polynomials(polynomials: Typed | Sequence[Typed], point: Point | None = None, seed: int = 1) -> Scoreboard:
    """How well the Q = −dP/dt of each P foretells the lobe switches, beside the paper's signals and their rivals.

    A loop is called a switch if its highest peak of |Q| passes a threshold. One for each lobe is learnt on 8 runs, and
    tested on 8 others. The runs and the code are those of the workflow's figure `thesis`. It takes a few seconds.

    Parameters
    ----------
    polynomials : str, SymPy expression, or a list of them
        Up to MAX_POLYNOMIALS polynomials P in x, y and z, such as "2xy − βz²", "x^2/(2 sigma) - z" or "P13 - P5". Text
        is parsed, and never run. Each may have degree 8 and 500 terms, and text may have 1000 characters.
    point : Point
        The parameters. The default is the canonical point.
    seed : int
        It chooses the runs and the random rivals, as the workflow's `seed` does.

    Returns
    -------
    Scoreboard
        A dict, as `lorenz-invariants score --json` prints it. Each of its `sensors` has its `name`, `P` and `Q`;
        `errors`, the percentage of held-out loops misjudged; `lead`, the mean time from the peak to the switch; and
        `timing`, the percentage of that time's variance which the peak's height explains. `errors_se`, `lead_se` and
        `timing_se` are standard errors, from the scatter between halves of the runs. `one_threshold` has the same six
        numbers with one threshold for both lobes. `standing` counts the rivals that are `better`, `level` and `worse`,
        by the margins of the verdicts. `references` has the scores of Q13, ΔS and the plain rivals.

    Raises
    ------
    ValueError
        If a P is constant, is no polynomial, has an unknown symbol or is too large; or if there is nothing to foretell
        at the point.

    Examples
    --------
    >>> from lorenz_invariants import score_polynomials
    >>> (own,) = score_polynomials("z^2")["sensors"]
    >>> own["Q"], own["errors"] < 1
    ('2*beta*z**2 - 2*x*y*z', True)
    """
    return scoreboard(scored(polynomials, point or Point(), seed))
