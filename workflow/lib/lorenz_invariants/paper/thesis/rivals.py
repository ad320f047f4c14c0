"""The polynomials that are compared, and the runs on which they are."""

from collections.abc import Iterable
from itertools import islice

import numpy as np

from ...algebra.flow import x, y, z
from ...algebra.invariants import invariants, signal
from ...algebra.point import Point
from ...dynamics.integrate import trajectory
from ...dynamics.runs import Run
from ...dynamics.seeds import generator
from ...stats.sensors import Sensor, random_polynomial
from .names import PAPERS, PLAINEST, RANDOM, TOP_OF_Z

RUNS = 16  # half for training; the kernel follows this many at the cost of one
_STATES = 2000  # enough to weigh the terms of a polynomial


def chaotic_starts(stored: Iterable[Run]) -> np.ndarray:
    return np.array([run.start for run in islice((run for run in stored if run.status == "ok"), RUNS)])


def typical_states(point: Point, start: np.ndarray, duration: float) -> np.ndarray:
    return trajectory(point, start, np.linspace(0, duration, _STATES))


def the_eighteen() -> list[Sensor]:
    return [Sensor(f"Q{n}", PAPERS, K.P) for n, K in invariants().items()]


def named_sensors() -> list[Sensor]:
    return [
        *the_eighteen(),
        Sensor("Q13-Q5", PAPERS, signal("P13-P5")),
        *(Sensor(f"P = {name}", PLAINEST, P) for name, P in {"x": x, "y": y, "z": z, "xy": x * y}.items()),
        Sensor("max z", TOP_OF_Z, None),
    ]


def random_groups(count: int) -> dict[str, str]:
    """The name of each random sensor, with its group."""
    return {f"{group} {number}": group for group in RANDOM for number in range(1, count + 1)}


def random_sensors(states: np.ndarray, seed: int, count: int) -> list[Sensor]:
    random = generator(seed, "thesis")
    sensors = []
    for name, group in random_groups(count).items():
        degree, parity = RANDOM[group]
        sensors.append(Sensor(name, group, random_polynomial(degree, parity, states, random)))
    return sensors
