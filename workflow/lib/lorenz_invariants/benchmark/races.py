"""The comparisons. Chaos parts any two integrators in time, so answers are compared over a short run."""

import json
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from itertools import product
from typing import Any

import mpmath as mp
import numpy as np
from scipy.optimize import curve_fit

from ..algebra.invariants import chains
from ..algebra.point import Point, velocity
from ..config.scaling import EventSelection, Fit
from ..dynamics.events import find_events
from ..dynamics.integrate import advance
from ..dynamics.precise import Integrator
from ..dynamics.seeds import generator, settled_states
from ..orbits.find import find_orbit
from ..paper.precursors.events import direct_events
from ..stats.binning import resampled_sums
from ..stats.powerlaw import fit_power_law
from .peers import BATCH_SIZES, EventTimes, Heyoka, PreciseHeyoka, scipy_events
from .timing import comparison, timed, timed_command

POINT, SIGNAL = Point(), "Q13-Q5"
SELECTION = EventSelection(threshold=1.5, separation=0.3, cut=0.45)
FIT = Fit(bins=20, trim=0, weighted=False)
_SHORT = 4.0
_TRIES = 10  # as many as heyoka has set-ups, of which it too keeps the best
_SPEED = "time units/s"
Row = dict[str, Any]


def ensemble(count: int) -> np.ndarray:
    return settled_states(0, "benchmark", POINT, count, 50)


def _event_difference(ours: EventTimes, theirs: EventTimes) -> float:
    """The farthest that an event of theirs lies from one of ours; infinite if they have found more."""
    pairs = [pair for run in zip(ours, theirs, strict=True) for pair in zip(*run, strict=True)]
    if any(len(a) < len(b) for a, b in pairs):
        return np.inf
    return max(np.abs(np.subtract.outer(a, b)).min(axis=0).max() for a, b in pairs if len(b))


def _best_heyoka(starts: np.ndarray, duration: float, events: bool) -> tuple[float, Heyoka, str]:
    tried = []
    for batch, fast_math in product((1, *BATCH_SIZES), (False, True)):
        peer = Heyoka(POINT, batch, events, fast_math)
        seconds, _ = timed(partial(peer.run, starts, duration))
        tried.append((len(starts) * duration / seconds, peer, f"heyoka, batch {batch}{', fast math' * fast_math}"))
    return max(tried, key=lambda entry: entry[0])


def kernel_races(effort: float) -> Iterator[Row]:
    starts, watched = ensemble(max(BATCH_SIZES)), chains(SIGNAL)

    def our_events(duration: float) -> EventTimes:
        runs = find_events(POINT, starts, duration, watched)
        return [[list(run.crossings.time), list(run.signals[SIGNAL].extrema.time)] for run in runs]

    seconds, _ = timed(lambda: list(find_events(POINT, starts, 4000 * effort, watched)), _TRIES)
    ours, short = len(starts) * 4000 * effort / seconds, our_events(_SHORT)
    speed, peer, name = _best_heyoka(starts, 100 * effort, events=True)
    found = peer.run(starts, _SHORT)[1]
    yield comparison(
        "events", ours, speed, _SPEED, name, max(_event_difference(short, found), _event_difference(found, short)), 1e-9
    )

    seconds, _ = timed(lambda: advance(POINT, starts, 4000 * effort), _TRIES)
    speed, peer, name = _best_heyoka(starts, 1000 * effort, events=False)
    difference = np.abs(advance(POINT, starts, _SHORT) - peer.run(starts, _SHORT)[0]).max()
    yield comparison("stepping", len(starts) * 4000 * effort / seconds, speed, _SPEED, name, difference, 1e-9)

    solve = scipy_events(POINT)
    seconds, found = timed(lambda: solve(starts, _SHORT), repeats=2)
    yield comparison(
        "scipy", ours, len(starts) * _SHORT / seconds, _SPEED, "SciPy DOP853", _event_difference(short, found), 1e-7
    )


def precise_races(digits: int) -> Iterator[Row]:
    orbit = find_orbit("LR", digits)
    seconds, ours = timed(lambda: Integrator(POINT, digits).advance(orbit.point, orbit.period))
    with mp.workdps(digits):
        start, period = [mp.mpf(value) for value in orbit.point], mp.mpf(orbit.period)
        parameters = mp.mpf(10), mp.mpf(28), mp.mpf(8) / 3

        def row(name: str, against: str, theirs: float, end: Any) -> Row:
            difference = float(max(abs(a - mp.mpf(str(b))) for a, b in zip(ours, end, strict=True)))
            return comparison(name, 1 / seconds, 1 / theirs, "periods/s", against, difference, 10.0 ** (8 - digits))

        solution = timed(
            lambda: mp.odefun(lambda _, q: velocity(q[0], q[1], q[2], *parameters), 0, start)(period), repeats=1
        )
        first = row("precise", "mpmath.odefun", *solution)
        heyoka = PreciseHeyoka(POINT, digits)
        second = row("precise_heyoka", "heyoka, MPFR", *timed(lambda: heyoka.advance(orbit.point, orbit.period)))
        return iter([first, second])


def orbit_race(effort: float) -> Row:
    """Our whole command, which has to find LR, against heyoka going once round what we found. It must close.

    Each side runs once, as it is long. An effort below 1 takes that share of the thousand digits.
    """
    digits = round(1000 * min(effort, 1))
    ours, printed = timed_command("orbit", "LR", "--digits", str(digits), "--json")
    orbit, heyoka = json.loads(printed), PreciseHeyoka(POINT, digits)
    theirs, end = timed(lambda: heyoka.advance(orbit["point"], orbit["period"]), repeats=1)
    gap = max(abs(Decimal(a) - Decimal(b)) for a, b in zip(end, orbit["point"], strict=True))
    unit, allowed = f"runs/s at {digits} digits", Decimal(10) ** (6 - digits)
    row = comparison("orbit_1000_digits", 1 / ours, 1 / theirs, unit, "heyoka, one period", gap, allowed)
    return row | {"difference_as_text": f"{gap:.0e}"}  # a float cannot hold it


def bootstrap_race(count: int) -> Row:
    """Both sides get the same binned bootstrap samples, and curve_fit gets its Jacobian and a good start."""
    run = next(find_events(POINT, ensemble(1), 4000, chains(SIGNAL)))
    events = direct_events(run, SIGNAL, SELECTION)
    bins = resampled_sums(events, FIT.bins, FIT.percentiles, count, generator(0, "benchmark")).means(FIT.weighted)
    seconds, law = timed(lambda: fit_power_law(bins))

    def model(A: np.ndarray, t_min: float, C: float, n: float) -> np.ndarray:
        return t_min + C * A**-n

    def jacobian(A: np.ndarray, _: float, C: float, n: float) -> np.ndarray:
        return np.column_stack([np.ones(len(A)), A**-n, -C * np.log(A) * A**-n])

    def loop() -> list[float]:
        return [
            curve_fit(model, A[w > 0] / 1e5, t[w > 0], (0.15, 0.1, 2.1), jac=jacobian)[0][2]
            for A, t, w in zip(*bins, strict=True)
        ]

    theirs, exponents = timed(loop)
    return comparison(
        "bootstrap", count / seconds, count / theirs, "fits/s", "SciPy curve_fit", np.abs(law.n - exponents).max(), 1e-3
    )
