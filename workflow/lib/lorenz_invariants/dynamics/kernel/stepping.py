"""Entry points that follow trajectories without looking for events."""

from . import CHANNEL_ROWS, CHANNELS, CLOCK, LANES
from .lanes import Pointer, bits, load, pick, spread, store, where
from .taylor import evaluate, expand, move, running, set_monomials, state_after


def advance(work: Pointer, parameters: Pointer, batches: Pointer, count: int) -> None:
    """Each batch is four rows: x, y, z and a duration. The states are replaced by where they end."""
    for batch in range(count):
        for axis in range(3):
            store(work, axis, load(batches, 4 * batch + axis))
        store(work, CLOCK, 0.0 - load(batches, 4 * batch + 3))  # so that all lanes finish at time 0
        while running(work, 0.0):
            step = expand(work, parameters, 0.0)
            move(work, state_after(work, step), step)
        for axis in range(3):
            store(batches, 4 * batch + axis, load(work, axis) + 0.0 * load(work, CLOCK))  # NaN if it failed


def sample(work: Pointer, parameters: Pointer, times: Pointer, count: int, states: Pointer) -> None:
    """One trajectory, held in every lane, at ascending times."""
    done = 0
    while done < count and running(work, 1e300):
        step = expand(work, parameters, 1e300)
        now = pick(load(work, CLOCK), 0)
        while done < count and times[done] < now + pick(step, 0):
            x, y, z = state_after(work, spread(times[done] - now))
            states[3 * done], states[3 * done + 1], states[3 * done + 2] = pick(x, 0), pick(y, 0), pick(z, 0)
            done += 1
        move(work, state_after(work, step), step)


def power_sums(
    work: Pointer,
    parameters: Pointer,
    starts: Pointer,
    rows: Pointer,
    factors: Pointer,
    recipe: Pointer,
    signals: int,
    spacing: float,
    count: int,
) -> None:
    """Σ Sᵏ for k = 1 to 4 over `count` evenly spaced samples of one trajectory, held in every lane.

    The lanes take consecutive samples; row CHANNELS arrives holding 0, 1, 2, … for that purpose.
    """
    polynomials, index = (starts, rows, factors, recipe), load(work, CHANNELS)
    while bits(index < count) and running(work, 1e300):
        step = expand(work, parameters, 1e300)
        while True:
            delay = index * spacing - load(work, CLOCK)
            due = (delay < step) & (index < count)
            if not bits(due):
                break
            set_monomials(work, polynomials, state_after(work, delay))
            for signal in range(signals):
                value = where(due, evaluate(work, polynomials, signal), 0.0)
                power = value
                for k in range(1, 5):
                    row = CHANNELS + CHANNEL_ROWS * signal + k
                    store(work, row, load(work, row) + power)
                    power = power * value
            index = where(due, index + LANES, index)
        move(work, state_after(work, step), step)
