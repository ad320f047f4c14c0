"""Ordinary loops round a focus: a yardstick for how near the origin a trajectory comes anyway (Sec. VII F).

A loop runs from one maximum of z to the next. It is ordinary if neither it nor the next one switches lobes, so that it
is neither a direct transit nor the further loop of a reinjection.
"""

from collections.abc import Sequence

import numpy as np

from ...stats.loops import switch_follows
from .samples import Followed

# The paper gives no size for its neighbourhood of the origin, but only captured trajectories go deep into it. A ball
# that most ordinary loops enter is a part of the lobes, and would hold some of any further loop, whatever its cause.
MOST_ENTERING = 50  # percent


def ordinary_loops(followed: Sequence[Followed]) -> list[np.ndarray]:
    """For each ordinary loop, its distance from the origin at each sample."""
    loops = []
    for run, times, states in followed:
        distance = np.linalg.norm(states, axis=1)
        tops = np.searchsorted(times, run.z_maxima.time[run.z_maxima.time <= times[-1]])
        switches = switch_follows(run)
        for i in range(len(tops) - 2):
            if not switches[i] and not switches[i + 1]:
                loops.append(distance[tops[i] : tops[i + 1]])
    return loops


def share_entering(loops: Sequence[np.ndarray], radii: np.ndarray) -> np.ndarray:
    """The percentage of the loops that come within each radius."""
    if not loops:
        return np.full(len(radii), np.nan)
    nearest = np.array([loop.min() for loop in loops])
    return np.array([100 * np.mean(nearest < radius) for radius in radii])
