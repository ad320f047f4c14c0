"""The kurtosis of each Q in chaos and below it, for the chosen P and for the contest's random ones."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
import sympy as sp
import xarray as xr
from numpy.typing import ArrayLike

from ...algebra.flow import tabulate
from ...algebra.invariants import class_of, evolution_chain, invariants
from ...algebra.point import Point
from ...config.detection import ThesisRuns
from ...config.moments import Regimes
from ...dynamics.integrate import raw_moments
from ...dynamics.runs import Run
from ...dynamics.seeds import generator, settled_states
from ...stats.ensemble import labels
from ...stats.moments import shape
from ...stats.sensors import Sensor, random_polynomial
from ...storage.datasets import described
from .names import NEAR_COPIES
from .rivals import chaotic_starts, random_groups, random_sensors, the_eighteen, typical_states

REGIMES = ("chaotic", "prechaotic")

_STEP = 0.02  # between samples; a loop has over 30
_COPIES = 6  # as many as a class has members
_ADMIXTURE = 0.01  # of a random P in a near copy, by their deviations on the attractor


def _copy_groups() -> dict[str, str]:
    return {f"{group} {number}": group for group in NEAR_COPIES.values() for number in range(1, _COPIES + 1)}


def _near_copies(point: Point, states: np.ndarray, seed: int) -> list[Sensor]:
    """Two made-up classes that do have the signature: P13 and P5, each with a little of a random P added."""
    random = generator(seed, "near copies")
    originals = {NEAR_COPIES[name]: P for name, _, P in the_eighteen() if name in NEAR_COPIES}

    def deviation(P: sp.Expr) -> float:
        return tabulate(P).evaluate(point, states).std()

    copies = []
    for name, group in _copy_groups().items():
        P, added = originals[group], random_polynomial(3, "mixed", states, random)
        weight = sp.Rational(f"{_ADMIXTURE * deviation(P) / deviation(added):.4g}")
        copies.append(Sensor(name, group, P + weight * added))
    return copies


def _kurtosis(point: Point, starts: np.ndarray, sensors: Sequence[Sensor], duration: float) -> np.ndarray:
    """Of each Q = −dP/dt, over all the runs together."""
    signals = [evolution_chain(sensor.P)[0] for sensor in sensors]
    return shape(raw_moments(point, starts, signals, duration, _STEP).mean(axis=0)).kurtosis


def _described(kurtosis: ArrayLike, groups: Mapping[str, str]) -> xr.Dataset:
    coordinates = (
        labels("regime", REGIMES, "regime")
        | labels("sensor", groups, "evolution function")
        | {"group": described("sensor", list(groups.values()), "its class, or its family of rivals")}
    )
    return xr.Dataset({"kurtosis": described("regime sensor", kurtosis, "Pearson's kurtosis of Q")}, coordinates)


def signature_study(
    point: Point, stored: Iterable[Run], seed: int, transient: float, regimes: Regimes, settings: ThesisRuns
) -> xr.Dataset:
    """Chaos is measured on the contest's runs, and the spiral below it as in Table III. Without chaos all is NaN."""
    classes = {f"Q{n}": class_of(K) for n, K in invariants().items()}
    groups = classes | random_groups(settings.random_polynomials) | _copy_groups()
    starts = chaotic_starts(stored)
    if not len(starts):
        return _described(np.full((len(REGIMES), len(groups)), np.nan), groups)

    states = typical_states(point, starts[0], settings.duration)
    random = random_sensors(states, seed, settings.random_polynomials)
    sensors = [*the_eighteen(), *random, *_near_copies(point, states, seed)]
    below_chaos = Point(point.sigma, regimes.prechaotic_rho, point.beta)
    on_spiral = settled_states(seed, "moments", below_chaos, 1, transient)
    kurtosis = [
        _kurtosis(point, starts, sensors, settings.duration),
        _kurtosis(below_chaos, on_spiral, sensors, regimes.duration),
    ]
    return _described(kurtosis, groups)
