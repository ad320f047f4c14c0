"""The entry point that finds zeros and extrema while it steps.

A channel is a quantity f with its derivatives f′, f″, f‴: four consecutive polynomials. Its events are the
roots of g, which is f for zeros and f′ for extrema. A root shows as a sign change of g over a step. A pair
of roots inside one step shows as a turning point of g, which is then located and tested.
"""

import numpy as np

from . import CHANNEL_ROWS, CHANNELS, CLOCK, EXTREMA, LANES, MAXIMA, SUM_OF_MAGNITUDE, SUM_OF_SQUARE, ZEROS
from .lanes import Lanes, Pointer, bits, inline, invert, load, magnitude, pick, spread, store, where
from .taylor import evaluate, expand, move, running, set_powers, state_after

_NEWTON_STEP = 2.0**-30  # the error left after a step this short is about its square
_MAX_ITERATIONS = 60  # enough for bisection alone


def _hermite_weights(s: float) -> list[float]:
    """Weights of f, hf′ and h²f″ at the near end of a step, for the quintic interpolant at fraction s."""
    cube = (1 - s) * (1 - s) * (1 - s)
    return [cube * (1 + 3 * s + 6 * s * s), cube * s * (1 + 3 * s), cube * s * s / 2]


_NODES = 8
_WEIGHTS = np.array([_hermite_weights((node + 0.5) / _NODES) for node in range(_NODES)])


@inline
def _accumulate(work: Pointer, row: int, before: Lanes, after: Lanes, step: Lanes) -> None:
    """Add this step's share of ∫|f| dt and ∫f² dt, by the midpoint rule on the interpolant."""
    f0, d0, c0 = before[0], before[1] * step, before[2] * step * step
    f1, d1, c1 = after[0], after[1] * step, after[2] * step * step
    magnitudes = squares = spread(0.0)
    for node in range(_NODES):
        near, far = node, _NODES - 1 - node
        f = _WEIGHTS[near, 0] * f0 + _WEIGHTS[near, 1] * d0 + _WEIGHTS[near, 2] * c0
        f = f + (_WEIGHTS[far, 0] * f1 - _WEIGHTS[far, 1] * d1 + _WEIGHTS[far, 2] * c1)
        magnitudes, squares = magnitudes + magnitude(f), squares + f * f
    width = step / _NODES
    store(work, row + SUM_OF_MAGNITUDE, load(work, row + SUM_OF_MAGNITUDE) + magnitudes * width)
    store(work, row + SUM_OF_SQUARE, load(work, row + SUM_OF_SQUARE) + squares * width)


@inline
def _root(work: Pointer, polynomials: Pointer, g: int, wanted: Lanes, bracket: Lanes, guess: Lanes) -> Lanes:
    """Newton's method, kept inside the bracket (low, high, g(low) < 0) by bisection.

    A lane stops changing once it has converged, so its result does not depend on its neighbours.
    """
    low, high, rising = bracket
    delay = where((guess >= low) & (high >= guess), guess, 0.5 * (low + high))
    for _ in range(_MAX_ITERATIONS):
        set_powers(work, state_after(work, delay))
        value = evaluate(work, polynomials, g)
        beyond = (value < 0.0) ^ rising
        low, high = where(beyond, low, delay), where(beyond, delay, high)
        better = delay - value / evaluate(work, polynomials, g + 1)
        better = where((better >= low) & (high >= better), better, 0.5 * (low + high))
        unsettled = magnitude(better - delay) >= _NEWTON_STEP
        delay = where(wanted, better, delay)
        wanted = wanted & unsettled
        if not bits(wanted):
            break
    return delay


@inline
def _cubic_root(g0: Lanes, d0: Lanes, g1: Lanes, d1: Lanes, step: Lanes) -> Lanes:
    """A cheap first guess, from the cubic that has g's values and slopes at both ends."""
    d0, d1 = d0 * step, d1 * step
    a, b = 2.0 * (g0 - g1) + d0 + d1, 3.0 * (g1 - g0) - 2.0 * d0 - d1
    s = g0 / (g0 - g1)
    for _ in range(2):
        s = s - (g0 + s * (d0 + s * (b + s * a))) / (d0 + s * (2.0 * b + 3.0 * a * s))
    return s * step


def scan(
    work: Pointer,
    parameters: Pointer,
    starts: Pointer,
    rows: Pointer,
    factors: Pointer,
    kinds: Pointer,
    channels: int,
    end: float,
    found: Pointer,
    counts: Pointer,
    capacity: int,
) -> None:
    """Step until `end`, or until `found[channel, lane, capacity, (time, value)]` is full; then call again.

    The value is f at an extremum, and f′ at a zero.
    """
    polynomials = (starts, rows, factors)
    set_powers(work, (load(work, 0), load(work, 1), load(work, 2)))
    for channel in range(channels):
        for k in range(3):
            store(work, CHANNELS + CHANNEL_ROWS * channel + k, evaluate(work, polynomials, 4 * channel + k))

    full = False
    while running(work, end) and not full:
        step = expand(work, parameters, end)
        state = state_after(work, step)
        powers_are_current = False
        for channel in range(channels):
            if not powers_are_current:
                set_powers(work, state)
                powers_are_current = True
            kind, f, row = kinds[channel], 4 * channel, CHANNELS + CHANNEL_ROWS * channel
            before = load(work, row), load(work, row + 1), load(work, row + 2)
            for k in range(3):
                store(work, row + k, evaluate(work, polynomials, f + k))
            after = load(work, row), load(work, row + 1), load(work, row + 2)
            if kind == EXTREMA:
                _accumulate(work, row, before, after, step)

            if kind == ZEROS:
                g, reported, g0, d0, g1, d1 = f, f + 1, before[0], before[1], after[0], after[1]
            else:
                g, reported, g0, d0, g1, d1 = f + 1, f, before[1], before[2], after[1], after[2]
            rising = g0 < 0.0
            single = rising ^ (g1 < 0.0)
            # g heads for zero, turns back, and is steep enough at one end to have got there.
            steep = (magnitude(g0) < magnitude(d0) * step) | (magnitude(g1) < magnitude(d1) * step)
            double = invert(single) & (g0 * d0 < 0.0) & (d0 * d1 < 0.0) & steep
            split = step
            if bits(double):
                turn = _root(work, polynomials, g + 1, double, (spread(0.0), step, d0 < 0.0), step * d0 / (d0 - d1))
                set_powers(work, state_after(work, turn))
                powers_are_current = False
                double = double & (rising ^ (evaluate(work, polynomials, g) < 0.0))
                split = where(double, turn, step)

            for second in (False, True):
                wanted = double if second else single | double
                bracket = (split, step, invert(rising)) if second else (spread(0.0), split, rising)
                if kind == MAXIMA:
                    wanted = wanted & invert(bracket[2])
                if not bits(wanted):
                    continue
                guess = where(double, -1.0, _cubic_root(g0, d0, g1, d1, step))
                delay = _root(work, polynomials, g, wanted, bracket, guess)
                set_powers(work, state_after(work, delay))
                powers_are_current = False
                time, value = load(work, CLOCK) + delay, evaluate(work, polynomials, reported)
                for lane in range(LANES):
                    if bits(wanted) >> lane & 1:
                        slot = channel * LANES + lane
                        place = 2 * (slot * capacity + counts[slot])
                        found[place], found[place + 1] = pick(time, lane), pick(value, lane)
                        counts[slot] += 1
                        full = full or counts[slot] + 2 > capacity
        move(work, state, step)
