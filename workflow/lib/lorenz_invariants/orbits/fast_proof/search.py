"""From a word to a closed chain: piece it together from the stock of loops, and apply Newton's method."""

import math
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial

import numpy as np
from numba import njit

from ...algebra.point import Point, loop_time
from ...dynamics.integrate import advance
from ..search.loops import stock_of_loops
from .chain import Chain
from .field import Field
from .frames import frames_along
from .series import ORDER, change_and_rough_jacobian, expand
from .vectors import applied, column, less

_LAST_TERM = 2.0**-53  # of a step's series; their remainder then stays below their rounding
_STEP_EXPONENT = 0.6  # L × h; longer steps are fewer, but Gronwall's inequality then widens the enclosures
_SAMPLES_IN_A_LOOP = 64  # at which those two are measured
_FEW_STEPS, _MANY_STEPS = 10, 40  # at least, in a turn; many leave room for Newton's method to move a poor guess far
_MOST_ITERATIONS = 15
_SETTLED = 1e-7  # the error left is about the square of the last correction


def _departures(field: Field, moments: np.ndarray, states: np.ndarray, longest: float) -> np.ndarray:
    """When a loop's steps start and end, if each is as long as its limits allow. It passes `states` at `moments`."""
    interval = moments[1]
    last_terms = expand(field, states, np.full(len(moments), interval)).last[0]
    steps_for_series = (last_terms / _LAST_TERM) ** (1 / ORDER)
    steps_for_gronwall = field.lipschitz(np.abs(states)) * interval / _STEP_EXPONENT
    steps = np.maximum(steps_for_series, steps_for_gronwall).clip(min=interval / longest)  # in each interval
    steps_so_far = np.cumsum(steps) - steps
    return np.interp(np.linspace(0, steps_so_far[-1], math.ceil(steps_so_far[-1]) + 1), steps_so_far, moments)


def _loop_in_steps(point: Point, steps_in_a_turn: int, index: int) -> np.ndarray:
    """One loop of the stock, which starts at x > 0, as four rows: its nodes' x, y and w, and their durations."""
    loops = stock_of_loops(point)

    def states_at(times: np.ndarray) -> np.ndarray:
        states = advance(point, np.tile(loops.starts[index], (len(times), 1)), times).T
        states[2] -= float(point.rho - 1)
        return states

    moments = np.linspace(0, loops.durations[index], _SAMPLES_IN_A_LOOP)
    departures = _departures(Field.at(point), moments, states_at(moments), longest=loop_time(point) / steps_in_a_turn)
    nodes = states_at(departures[:-1])
    nodes[2, 0] = 0
    return np.vstack([nodes, np.diff(departures)])


@lru_cache(maxsize=4)
def _stock_in_steps(point: Point, steps_in_a_turn: int) -> Callable[[int], np.ndarray]:
    """A loop is cut up when it is first used. Each point has a cache of its own, as hashing one is slow."""
    return cache(partial(_loop_in_steps, point, steps_in_a_turn))


def _pieced_together(point: Point, word: str, chosen: np.ndarray, steps_in_a_turn: int) -> Chain:
    loop_in_steps = _stock_in_steps(point, steps_in_a_turn)
    loops = [loop_in_steps(index) for index in chosen.tolist()]
    counts = np.array([loop.shape[1] for loop in loops])
    steps = np.concatenate(loops, axis=1)
    steps[:2] *= np.repeat([-1.0 if letter == "L" else 1.0 for letter in word], counts)
    is_letter = np.zeros(counts.sum(), dtype=bool)
    is_letter[np.cumsum(counts) - counts] = True
    return Chain(point, steps[:3], steps[3], is_letter)


@njit
def _gaps_in_axes(nodes: np.ndarray, change: np.ndarray, inverse: np.ndarray, gaps: np.ndarray) -> None:
    """Fill in −F: from each step's end to the next node, in that node's axes."""
    count = nodes.shape[1]
    for step in range(count):
        node = step + 1 if step + 1 < count else 0
        stride = less(column(nodes, node), column(nodes, step), 1.0)
        gaps[0, step], gaps[1, step], gaps[2, step] = applied(inverse, node, less(stride, column(change, step), 1.0))


@njit
def _add_moves(nodes: np.ndarray, axes: np.ndarray, correction: np.ndarray) -> None:
    for axis in range(3):
        for i in range(nodes.shape[1]):
            nodes[axis, i] += axes[axis, 1, i] * correction[1, i] + axes[axis, 2, i] * correction[2, i]


def _newton(chain: Chain) -> Chain | None:
    for _ in range(_MOST_ITERATIONS):
        change, jacobian = change_and_rough_jacobian(chain.field, chain.nodes, chain.durations)
        frames = frames_along(chain, jacobian)
        gaps = np.empty(change.shape)
        _gaps_in_axes(chain.nodes, change, frames.inverse, gaps)
        correction = frames.linear.solve(gaps)
        if not math.isfinite(size := np.abs(correction).max()):
            return None
        delays = frames.pace * correction[0]
        if (damping := 2 * np.abs(delays / chain.durations).max()) > 1:  # so that no duration turns negative
            delays, correction = delays / damping, correction / damping
        chain = Chain(chain.point, chain.nodes.copy(), chain.durations + delays, chain.is_letter)
        _add_moves(chain.nodes, frames.axes, correction)
        if size < _SETTLED:
            return chain
    return None


def _first_guesses(word: str, point: Point) -> Iterator[Chain]:
    """The first, with few steps, nearly always serves."""
    tried: set[bytes] = set()
    for chosen in stock_of_loops(point).chains(word):
        if not tried:
            yield _pieced_together(point, word, chosen, _FEW_STEPS)
        if (key := chosen.tobytes()) not in tried:
            tried.add(key)
            yield _pieced_together(point, word, chosen, _MANY_STEPS)


def closed_chains(word: str, point: Point) -> Iterator[Chain]:
    """Candidates for the orbit, from one first guess after another. Only the proof says that one has this word."""
    if point.rho <= 1:  # everything falls to the origin
        return
    for guess in _first_guesses(word, point):
        with np.errstate(all="ignore"):
            chain = _newton(guess)
        if chain:
            yield chain
