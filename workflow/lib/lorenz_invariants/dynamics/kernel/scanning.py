"""The entry point that finds zeros and extrema while it steps.

A channel is a quantity f with its derivatives f′, f″, f‴: four consecutive polynomials. Its events are the
roots of g, which is f for zeros and f′ for extrema. A root shows as a sign change of g over a step. A pair
of roots inside one step shows as a turning point of g, which is then located and tested.

Few lanes have a root in any one step, so such steps wait in a queue until they fill all lanes.
"""

import numpy as np

from . import CHANNEL_ROWS, CHANNELS, CLOCK, EXTREMA, LANES, MAXIMA, QUEUE_ROWS, SUM_OF_MAGNITUDE, SUM_OF_SQUARE, ZEROS
from .lanes import Lanes, Pointer, bits, inline, invert, load, lowest_lane, magnitude, pick, rows_from, spread, store
from .roots import locate
from .taylor import evaluate, expand, move, running, set_monomials, state_after


def _hermite_weights(s: float) -> list[float]:
    """Weights of f, hf′ and h²f″ at the near end of a step, for the quintic interpolant at fraction s."""
    cube = (1 - s) * (1 - s) * (1 - s)
    return [cube * (1 + 3 * s + 6 * s * s), cube * s * (1 + 3 * s), cube * s * s / 2]


_NODES = 4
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
def _watch(work: Pointer, polynomials: Pointer, channel: int, kind: int, step: Lanes, queue: Pointer, size: int) -> int:
    """Queue the lanes whose step may hold a root, and return the queue's new size."""
    f, row = 4 * channel, CHANNELS + CHANNEL_ROWS * channel
    before = load(work, row), load(work, row + 1), load(work, row + 2)
    for k in range(3):
        store(work, row + k, evaluate(work, polynomials, f + k))
    after = load(work, row), load(work, row + 1), load(work, row + 2)
    if kind == EXTREMA:
        _accumulate(work, row, before, after, step)

    g0, d0, g1, d1 = (
        (before[0], before[1], after[0], after[1]) if kind == ZEROS else (before[1], before[2], after[1], after[2])
    )
    single = (g0 < 0.0) ^ (g1 < 0.0)
    # g heads for zero, turns back, and is steep enough at one end to have got there.
    steep = (magnitude(g0) < magnitude(d0) * step) | (magnitude(g1) < magnitude(d1) * step)
    double = invert(single) & (g0 * d0 < 0.0) & (d0 * d1 < 0.0) & steep
    lanes = bits((single & (g1 < 0.0) if kind == MAXIMA else single) | double)
    while lanes:
        lane, place = lowest_lane(lanes), size // LANES * QUEUE_ROWS * LANES + size % LANES
        for k, source in enumerate((0, 1, 2, CLOCK)):
            queue[place + k * LANES] = work[source * LANES + lane]
        for k, value in enumerate((g0, d0, g1, d1)):
            queue[place + (4 + k) * LANES] = pick(value, lane)
        queue[place + 8 * LANES] = channel * LANES + lane
        lanes, size = lanes & (lanes - 1), size + 1
    return size


def scan(
    work: Pointer,
    spare: Pointer,
    parameters: Pointer,
    starts: Pointer,
    rows: Pointer,
    factors: Pointer,
    recipe: Pointer,
    kinds: Pointer,
    channels: int,
    end: float,
    queues: Pointer,
    sizes: Pointer,
    found: Pointer,
    counts: Pointer,
    capacity: int,
) -> None:
    """Step until `end`, or until `found[channel, lane, capacity, (time, value)]` is full; then call again.

    The value is f at an extremum, and f′ at a zero. `spare` is a second work table, and `queues` has
    2·QUEUE_ROWS rows for each channel, all −1 at first.
    """
    polynomials = (starts, rows, factors, recipe)
    set_monomials(work, polynomials, (load(work, 0), load(work, 1), load(work, 2)))
    for channel in range(channels):
        for k in range(3):
            store(work, CHANNELS + CHANNEL_ROWS * channel + k, evaluate(work, polynomials, 4 * channel + k))

    full, stepping = False, True
    while stepping:
        stepping = running(work, end) and not full
        if stepping:
            step = expand(work, parameters, end)
            state = state_after(work, step)
            set_monomials(work, polynomials, state)
            for channel in range(channels):
                queue = rows_from(queues, 2 * QUEUE_ROWS * channel)
                sizes[channel] = _watch(work, polynomials, channel, kinds[channel], step, queue, sizes[channel])
            move(work, state, step)
        for channel in range(channels):
            if sizes[channel] >= (LANES if stepping else 1):
                queue, output = rows_from(queues, 2 * QUEUE_ROWS * channel), (found, counts, capacity)
                full = locate(spare, parameters, polynomials, 4 * channel, kinds[channel], queue, end, output) or full
                for row in range(QUEUE_ROWS):
                    store(queue, row, load(queue, QUEUE_ROWS + row))
                store(queue, 2 * QUEUE_ROWS - 1, spread(-1.0))
                sizes[channel] = max(sizes[channel] - LANES, 0)
