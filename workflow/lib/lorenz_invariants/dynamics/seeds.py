"""Random numbers that depend on the master seed and on what they are for, and on nothing else."""

import hashlib

import numpy as np

from ..algebra.point import Point
from .integrate import advance


def _digest(seed: int, *purpose: object) -> bytes:
    return hashlib.sha256("/".join(map(str, (seed, *purpose))).encode()).digest()


def generator(seed: int, *purpose: object) -> np.random.Generator:
    return np.random.default_rng(int.from_bytes(_digest(seed, *purpose)))


def starting_states(seed: int, study: str, point: Point, count: int) -> np.ndarray:
    """States in the cube |x|, |y|, |z| ≤ 1. A longer list begins with the shorter one.

    From there a run follows the origin's unstable manifold, which belongs to the attractor, so it finds the
    chaos even where stable foci coexist with it. The hash is used directly because NumPy does not promise
    that its streams stay the same.
    """
    words = [np.frombuffer(_digest(seed, study, point.name, member), "<i4", 3) for member in range(count)]
    return np.array(words) / 2**31


def settled_states(seed: int, study: str, point: Point, count: int, transient: float) -> np.ndarray:
    """Where the runs from `starting_states` are once the transient is over."""
    return advance(point, starting_states(seed, study, point, count), transient)
