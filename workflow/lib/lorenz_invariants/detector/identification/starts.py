"""First guesses: simulated attractors of various shapes, stretched until they match a recording's size and pace."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from ...algebra.point import Point, loop_time
from ...dynamics.integrate import trajectory
from ..instrument import ROLES, Parameters, has_sign, observe
from .excerpt import Excerpt, pace
from .model import Channel, Model

CANONICAL = Point().floats
# Chaotic points from heavy damping to light, among them a waterwheel's (β = 1) and a laser's.
SHAPES = (CANONICAL, (16.0, 45.92, 4.0), (10.0, 60.0, 8 / 3), (5.0, 18.0, 1.0), (4.0, 70.0, 1.0), (2.0, 15.0, 0.25))
_PACES = (0.8, 1, 1.25, 1.55)  # coarse sampling makes a channel seem slower than it is
_FIRST_MODEL_ERROR = 0.2  # enough to keep the filter on the data, however poor the guess
_FIRST_NOISES = (0.01, 0.3)  # the least and the most, over the channel's spread
_AT_REST = 0.01  # a simulated channel that varies less has settled


class _Outline(NamedTuple):
    centre: float
    size: float


def _outline(values: np.ndarray, role: str) -> _Outline:
    """The mean of x or y depends on which lobe was favoured, so the middle of the range is taken instead.

    An intensity is measured from its floor, since the filter can make nothing of a negative one.
    """
    low, high = np.percentile(values, [0.5, 99.5])
    centre = {"z": values.mean(), "x^2": low}.get(role, (low + high) / 2)
    return _Outline(float(centre), float(np.sqrt(np.square(values - centre).mean())))


@cache
def _simulated(parameters: Parameters, role: str) -> tuple[_Outline, float]:
    """The outline of a channel, and its pace in Lorenz time."""
    point = Point(*parameters)
    step = loop_time(point) / 24
    values = observe(trajectory(point, [1, 1, 1], step * np.arange(1000, 5000)), [role])[:, 0]
    outline = _outline(values, role)
    return (outline._replace(centre=0) if has_sign([role]) else outline), step * pace(values)


def first_noise(excerpt: Excerpt, column: int) -> float:
    return float(np.clip(excerpt.roughness[column] / excerpt.spread[column], *_FIRST_NOISES) * excerpt.spread[column])


def first_guesses(
    excerpt: Excerpt, columns: Sequence[int], roles: Sequence[str], shapes: Sequence[Parameters]
) -> Iterator[Model]:
    """The excerpt's pace must be that of the first of the columns."""
    values = excerpt.values[excerpt.settled]
    # Turning both x and y over changes nothing, so the first of them may be taken as upright.
    upright = next((role for role in ROLES[:2] if role in roles), None)
    for shape in shapes:
        simulated = [_simulated(shape, role) for role in roles]
        if not all(outline.size > _AT_REST for outline, _ in simulated):
            continue
        speed = simulated[0][1] / excerpt.pace
        for signs in product(*([1] if role == upright else [1, -1] for role in roles)):
            channels = []
            for column, role, sign, (theirs, _) in zip(columns, roles, signs, simulated, strict=True):
                ours = _outline(sign * values[:, column], role)
                gain = sign * ours.size / theirs.size
                offset = sign * ours.centre - gain * theirs.centre
                channels.append(Channel(column, role, gain, offset, first_noise(excerpt, column)))
            guess = Model(shape, tuple(channels), speed, _FIRST_MODEL_ERROR)
            yield from (replace(guess, speed=speed * factor) for factor in _PACES)
        # A run that has not filled its attractor has a misleading outline, but it may be in Lorenz units.
        plain = guess.with_channels(gain=1, offset=0)
        yield from (plain, replace(plain, speed=1.0))
