"""The classical Runge–Kutta method, for the modified flows. The kernel's Taylor series know only Lorenz's."""

from math import log, sqrt

import numpy as np
from numba import njit

from .flows import Flow, field

State = tuple[float, float, float]

STEPS_PER_SAMPLE = 2
_SEPARATION = 1e-8  # of two runs: far above round-off, and far under any scale of the flow


@njit(error_model="numpy")
def _step(flow: Flow, state: State, h: float) -> State:
    x, y, z = state
    x1, y1, z1 = field(flow, x, y, z)
    x2, y2, z2 = field(flow, x + h / 2 * x1, y + h / 2 * y1, z + h / 2 * z1)
    x3, y3, z3 = field(flow, x + h / 2 * x2, y + h / 2 * y2, z + h / 2 * z2)
    x4, y4, z4 = field(flow, x + h * x3, y + h * y3, z + h * z3)
    return (
        x + h / 6 * (x1 + 2 * x2 + 2 * x3 + x4),
        y + h / 6 * (y1 + 2 * y2 + 2 * y3 + y4),
        z + h / 6 * (z1 + 2 * z2 + 2 * z3 + z4),
    )


@njit(error_model="numpy")
def _fill(samples: np.ndarray, flow: Flow, state: State, step: float) -> None:
    for i in range(samples.shape[1]):
        samples[0, i], samples[1, i], samples[2, i] = state
        for _ in range(STEPS_PER_SAMPLE):
            state = _step(flow, state, step)


def sampled_run(flow: Flow, start: np.ndarray, duration: float, step: float) -> np.ndarray:
    """The rows x, y and z, from the start on, every STEPS_PER_SAMPLE steps. A run that diverges ends in NaN."""
    samples = np.empty((3, 1 + round(duration / (STEPS_PER_SAMPLE * step))))
    _fill(samples, flow, tuple(map(float, start)), step)
    return samples


@njit(error_model="numpy")
def lyapunov_exponent(flow: Flow, state: State, duration: float, step: float) -> float:
    """Benettin's method: the mean rate at which a second run draws away, if it is pulled back after each step."""
    other = (state[0] + _SEPARATION, state[1], state[2])
    growth = 0.0
    for _ in range(int(duration / step)):
        state, other = _step(flow, state, step), _step(flow, other, step)
        dx, dy, dz = other[0] - state[0], other[1] - state[1], other[2] - state[2]
        stretch = sqrt(dx * dx + dy * dy + dz * dz) / _SEPARATION
        other = (state[0] + dx / stretch, state[1] + dy / stretch, state[2] + dz / stretch)
        growth += log(stretch)
    return growth / duration
