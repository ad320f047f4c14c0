"""Chaotic runs for the tests. They have the same bits on every CPU, and share no code with the library.

SciPy's solvers add up their stages with BLAS, whose rounding depends on the CPU, and chaos soon makes another
trajectory of that. So only the coefficients are SciPy's. The arithmetic is Python's + − × ÷, `sqrt` and `fsum`, which
are all correctly rounded. A flow must keep to these too: `**` calls the C library, and `sum` varies with the
version of Python.
"""

import os
from math import fsum, sqrt
from operator import mul
from typing import NamedTuple

import numpy as np
from scipy.integrate import DOP853, RK23

START = int(os.getenv("TEST_START", "0"))  # any other number starts every run from another point
_NUDGE, _RUN_IN = 0.01, 20  # the shift of x for each unit of START, and the time in which chaos then magnifies it
_STEP = 0.01  # for Lorenz's equations, a step of order 8 then errs by about 1e-13
_NEWTON_STEPS = 6


class Method(NamedTuple):
    """Butcher's tableau of a Runge–Kutta method."""

    stages: list
    weights: list
    error_weights: list  # the last is for the slope at the step's end


EIGHTH_ORDER = Method(DOP853.A.tolist(), DOP853.B.tolist(), DOP853.E5.tolist())
THIRD_ORDER = Method(RK23.A.tolist(), RK23.B.tolist(), RK23.E.tolist())


class Run(NamedTuple):
    times: np.ndarray
    states: np.ndarray
    zeros: np.ndarray  # the times at which x changes sign


def lorenz(sigma=10, rho=28, beta=8 / 3):
    return lambda x, y, z: (sigma * (y - x), x * (rho - z) - y, x * y - beta * z)


def rossler(x, y, z):
    return -y - z, x + 0.2 * y, 0.2 + z * (x - 5.7)


def _moved(state, h, weights, slopes):
    return [q + h * fsum(map(mul, weights, column)) for q, column in zip(state, zip(*slopes, strict=True), strict=True)]


def _slopes(flow, state, h, method):
    slopes = [flow(*state)]
    for weights in method.stages[1:]:
        slopes.append(flow(*_moved(state, h, weights, slopes)))
    return slopes


def _step(flow, state, h):
    return _moved(state, h, EIGHTH_ORDER.weights, _slopes(flow, state, h, EIGHTH_ORDER))


def start_near(start, flow=None, step=_STEP):
    """The start itself, unless TEST_START asks for another. That is where a nudged start leads."""
    state = [float(q) for q in start]
    if START:
        state[0] += _NUDGE * START
        for _ in range(round(_RUN_IN / step)):
            state = _step(flow or lorenz(), state, step)
    return state


def _time_to_zero(flow, state, guess):
    """Newton's method, on the length of a step from the state."""
    for _ in range(_NEWTON_STEPS):
        reached = _step(flow, state, guess)
        guess -= reached[0] / flow(*reached)[0]
    return guess


def run_from(flow, start, rate, samples, substeps=1):
    """`rate` samples in a unit of time, from exactly this start."""
    states, zeros, h = [list(start)], [], 1 / (rate * substeps)
    for n in range((samples - 1) * substeps):
        before, after = states[-1], _step(flow, states[-1], h)
        if before[0] * after[0] < 0:
            zeros.append(n * h + _time_to_zero(flow, before, h * before[0] / (before[0] - after[0])))
        states.append(after)
    return Run(np.arange(samples) / rate, np.array(states[::substeps]), np.array(zeros))


def even_run(flow, start, rate, samples, substeps=1):
    """As `run_from`, but TEST_START moves the start."""
    return run_from(flow, start_near(start, flow, 1 / (rate * substeps)), rate, samples, substeps)


def adaptive_steps(flow, start, duration, method, tolerance):
    """The times and states of a solver that chooses its own steps. The tolerance is relative, for values beyond 1."""
    times, states, h = [0.0], [start_near(start, flow)], _STEP
    while times[-1] < duration:
        slopes = _slopes(flow, states[-1], h, method)
        end = _moved(states[-1], h, method.weights, slopes)
        errors = _moved([0.0] * len(end), h, method.error_weights, [*slopes, flow(*end)])
        excess = max(abs(error) / (tolerance * max(abs(q), 1)) for error, q in zip(errors, end, strict=True))
        if excess <= 1:
            times.append(times[-1] + h)
            states.append(end)
        h *= min(0.9 / sqrt(sqrt(sqrt(excess))), 2)  # an eighth root, without the C library's pow
    return np.array(times), np.array(states)
