"""Locating the events inside steps that the scan has set aside, LANES of them at a time."""

from . import CLOCK, LANES, MAXIMA, ZEROS
from .lanes import Lanes, Pointer, bits, inline, invert, load, magnitude, pick, spread, store, where
from .taylor import evaluate, expand, set_monomials, state_after

_NEWTON_STEP = 2.0**-21  # the error left after a step this short is about its square
_MAX_ITERATIONS = 60  # enough for bisection alone


@inline
def _root(work: Pointer, polynomials: Pointer, g: int, wanted: Lanes, bracket: Lanes, guess: Lanes) -> Lanes:
    """Newton's method, kept inside the bracket (low, high, g(low) < 0) by bisection.

    A lane stops changing once it has converged, so its result does not depend on its neighbours.
    """
    low, high, rising = bracket
    delay = where((guess >= low) & (high >= guess), guess, 0.5 * (low + high))
    for _ in range(_MAX_ITERATIONS):
        set_monomials(work, polynomials, state_after(work, delay))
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


@inline
def locate(
    work: Pointer,
    parameters: Pointer,
    polynomials: Pointer,
    f: int,
    kind: int,
    steps: Pointer,
    end: float,
    output: Pointer,
) -> bool:
    """Record the roots in the `steps`, and say whether the output is nearly full.

    The rows of `steps` are x, y, z, the clock, g and g′ at both ends, and the output's slot (−1 for no step).
    Expanding the series again is cheaper than copying it, and gives the same bits.
    """
    found, counts, capacity = output
    for row in range(3):
        store(work, row, load(steps, row))
    store(work, CLOCK, load(steps, 3))
    step = expand(work, parameters, end)
    g0, d0, g1, d1, slots = load(steps, 4), load(steps, 5), load(steps, 6), load(steps, 7), load(steps, 8)
    g, reported = (f, f + 1) if kind == ZEROS else (f + 1, f)
    rising = g0 < 0.0
    single = (slots >= 0.0) & (rising ^ (g1 < 0.0))
    double, split = (slots >= 0.0) & invert(single), step
    if bits(double):
        turn = _root(work, polynomials, g + 1, double, (spread(0.0), step, d0 < 0.0), step * d0 / (d0 - d1))
        set_monomials(work, polynomials, state_after(work, turn))
        double = double & (rising ^ (evaluate(work, polynomials, g) < 0.0))
        split = where(double, turn, step)

    times = values = later_times = later_values = step
    for later in (True, False):
        if later and not bits(double):
            continue
        bracket = (split, step, invert(rising)) if later else (spread(0.0), split, rising)
        guess = where(double, -1.0, _cubic_root(g0, d0, g1, d1, step))
        delay = _root(work, polynomials, g, double if later else single | double, bracket, guess)
        set_monomials(work, polynomials, state_after(work, delay))
        later_times, later_values = times, values
        times, values = load(work, CLOCK) + delay, evaluate(work, polynomials, reported)

    first, second = single | double, double
    if kind == MAXIMA:
        first, second = first & invert(rising), second & rising
    full = False
    for lane in range(LANES):
        slot = int(pick(slots, lane))
        for present, time, value in ((first, times, values), (second, later_times, later_values)):
            if bits(present) >> lane & 1:
                place = 2 * (slot * capacity + counts[slot])
                found[place], found[place + 1] = pick(time, lane), pick(value, lane)
                counts[slot] += 1
                full = full or counts[slot] + 8 * LANES > capacity  # room for all that is still queued
    return full
