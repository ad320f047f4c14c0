"""Peaks of a signal between samples. Each is found from the two samples around it, and from no others."""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
import sympy as sp

from ...algebra.flow import LORENZ, tabulate
from ...algebra.point import Point, loop_time
from ...algebra.polynomial import Polynomial
from ...algebra.typed import Typed, name_of, polynomial_at
from ...dynamics.integrate import velocities

BLOCK = 2**15  # samples at a time, which keeps NumPy's temporaries in the cache
_LOOKS_IN_A_TURN = 40  # a spike lasts about a tenth of a turn


class Peaks(NamedTuple):
    seen: np.ndarray  # the time of the sample that reveals the peak
    time: np.ndarray
    value: np.ndarray  # with its sign


@dataclass(frozen=True)
class WatchedSignal:
    """`Q13-Q5` or `z` watches for maxima, and `|Q13|` for maxima of the magnitude."""

    level: Polynomial
    slope: Polynomial
    two_sided: bool


def sensor_name(sensor: Typed) -> str:
    """SymPy's `abs(Q)` is written |Q|."""
    return f"|{sensor.args[0]}|" if isinstance(sensor, sp.Abs) else name_of(sensor).strip()


@lru_cache(maxsize=64)
def sensor_named(name: str, point: Point) -> WatchedSignal:
    two_sided = name.startswith("|") and name.endswith("|")
    expression = polynomial_at(name[1:-1] if two_sided else name, point, must_vary=True)
    return WatchedSignal(tabulate(expression), tabulate(LORENZ.rate(expression)), two_sided)


@cache
def _acceleration() -> list[Polynomial]:
    return [tabulate(LORENZ.rate(component)) for component in LORENZ.components]


def _between(point: Point, times: np.ndarray, states: np.ndarray, left: np.ndarray, fraction: np.ndarray) -> np.ndarray:
    """Quintic Hermite interpolation, with the derivatives that the equations give at both samples."""
    step, total = (times[left + 1] - times[left])[:, None], np.zeros((len(left), 3))
    for ends, s, h in ((states[left], fraction[:, None], step), (states[left + 1], 1 - fraction[:, None], -step)):
        curving = np.column_stack([part.evaluate(point, ends) for part in _acceleration()])
        slopes = h * s * (1 + 3 * s) * velocities(point, ends) + h * h * s * s / 2 * curving
        total += (1 - s) * (1 - s) * (1 - s) * ((1 + 3 * s + 6 * s * s) * ends + slopes)
    return total


def _in_block(point: Point, sensor: WatchedSignal, times: np.ndarray, states: np.ndarray) -> Peaks:
    # Long steps are looked into at several places, lest a whole spike fall inside one.
    parts = np.ceil(np.minimum(np.diff(times) / loop_time(point), 1) * _LOOKS_IN_A_TURN).astype(int)
    left = np.repeat(np.arange(len(parts)), parts)
    width = 1 / parts[left]
    fraction = (np.arange(len(left)) - (np.cumsum(parts) - parts)[left]) * width
    looks, inside = np.concatenate([states[left], states[-1:]]), np.flatnonzero(fraction)
    looks[inside] = _between(point, times, states, left[inside], fraction[inside])
    slope = sensor.slope.evaluate(point, looks)

    turns = np.flatnonzero(np.diff(slope > 0))
    left, before, after = left[turns], slope[turns], slope[turns + 1]
    guess = fraction[turns] + width[turns] * before / (before - after)
    error = sensor.slope.evaluate(point, _between(point, times, states, left, guess)) / (before - after)
    fraction = np.clip(guess + width[turns] * error, 0, 1)
    value = sensor.level.evaluate(point, _between(point, times, states, left, fraction))
    keep = np.where(before > 0, value > 0, (value < 0) & sensor.two_sided)
    time = times[left] + fraction * (times[left + 1] - times[left])
    return Peaks(times[left + 1][keep], time[keep], value[keep])


def find_peaks(point: Point, sensor: WatchedSignal, times: np.ndarray, states: np.ndarray) -> Peaks:
    blocks = (slice(first, first + BLOCK + 1) for first in range(0, max(len(times) - 1, 1), BLOCK))
    found = [_in_block(point, sensor, times[block], states[block]) for block in blocks]
    return Peaks(*map(np.concatenate, zip(*found, strict=True)))


def zero_crossings(times: np.ndarray, x: np.ndarray) -> np.ndarray:
    """Where the straight lines between samples cross zero."""
    left = np.flatnonzero(np.diff(x < 0))
    return times[left] + (times[left + 1] - times[left]) * x[left] / (x[left] - x[left + 1])
