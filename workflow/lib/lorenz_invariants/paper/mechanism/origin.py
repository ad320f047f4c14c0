"""Secs. VII E and F: that the origin captures the slow events, delays them, and so makes the gap.

Each event is followed through its passage, and the tests read only its distance from the origin along the way.
The controls put other distances in their place. paper/account/ has what we think makes the gap.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import xarray as xr

from ...stats.ensemble import labels, quietly, ratio
from ...stats.loops import area_under_roc, loop_of
from ...storage.datasets import described
from ..precursors.edges import Precursors, depleted_spans, precursors_under
from ..precursors.events import EventReading
from .ordinary import ordinary_loops, share_entering
from .samples import STEP, Followed

# Of balls that might be the "neighborhood U", whose size the paper does not give. The foci are at a distance of 30.
RADII = np.array([5.0, 10.0, 15.0, 20.0])
_RELEASED_RADII = 3  # the first of them, which `delay_inside` has
_STRETCHES = ("until the switch", "until the loop after it")
_EMPTINESS = (1, 0.2)  # the percentage of the events that a gap may hold: Secs. IX and VII F
_LEAST_SLOW = 0.01  # share of the events. With fewer there is no gap to explain
_FAR = 30.0  # outside every neighbourhood
_DISTANCES = np.linspace(0, _FAR, 61)


class Passages(NamedTuple):
    """Events, each with its path until the loop after its switch. The paths are sampled, and lie end to end."""

    latency: np.ndarray
    fast: np.ndarray
    further_loops: np.ndarray
    samples: np.ndarray  # how many each path has
    distance: np.ndarray  # from the origin, at each sample
    until_switch: np.ndarray  # the time that is left, at each sample
    in_first_loop: np.ndarray  # whether each sample comes before the next loop's maximum of z

    def at_samples(self, of_events: np.ndarray) -> np.ndarray:
        return np.repeat(of_events, self.samples)

    def over_paths(self, operation: np.ufunc, of_samples: np.ndarray) -> np.ndarray:
        return operation.reduceat(of_samples, np.cumsum(self.samples) - self.samples, dtype=float)

    def nearest(self) -> np.ndarray:
        """The nearest approach, on the axes (stretch, event)."""
        # The first sample after the switch counts, since the switch falls between two.
        before_switch = np.where(self.until_switch > -STEP, self.distance, np.inf)
        return np.array([self.over_paths(np.minimum, distance) for distance in (before_switch, self.distance)])

    def nearest_in_first_loop(self) -> np.ndarray:
        """Fast and slow events are followed equally far, as a longer path would come nearer by chance alone."""
        return self.over_paths(np.minimum, np.where(self.in_first_loop, self.distance, np.inf))

    def time_within(self, radius: float) -> np.ndarray:
        return STEP * self.over_paths(np.add, (self.distance < radius) & (self.until_switch > 0))


def _passages_of_run(followed: Followed, distance: np.ndarray, events: Precursors) -> Passages:
    run, times, _ = followed
    tops = np.append(run.z_maxima.time, np.inf)
    switch = events.time + events.latency
    top_after = np.searchsorted(tops, switch)
    whole = tops[top_after] <= times[-1]
    first, last = np.searchsorted(times, [events.time[whole], tops[top_after[whole]]])
    samples = last + 1 - first
    # Each path's range of samples, from its first to its last, one range after another.
    index = np.arange(samples.sum()) + np.repeat(first - (np.cumsum(samples) - samples), samples)
    own_loop = loop_of(run, events.time[whole])
    return Passages(
        latency=events.latency[whole],
        fast=events.fast[whole],
        further_loops=top_after[whole] - 1 - own_loop,
        samples=samples,
        distance=distance[index],
        until_switch=np.repeat(switch[whole], samples) - times[index],
        in_first_loop=times[index] < np.repeat(tops[own_loop + 1], samples),
    )


def passages(followed: Sequence[Followed], signal: str, readings: Sequence[EventReading]) -> Iterator[Passages]:
    """Those of all runs, under one reading of an event at a time."""
    distances = [np.linalg.norm(one.states, axis=1) for one in followed]
    events = [precursors_under(one.run, signal, readings) for one in followed]
    for reading in readings:
        runs = map(_passages_of_run, followed, distances, (of_run[reading] for of_run in events))
        yield Passages(*map(np.concatenate, zip(*runs, strict=True)))


def _is_delay(found: Passages) -> np.ndarray:
    """The samples at which a slow event has longer to go than a direct transit takes."""
    direct_transit = quietly(np.median, found.latency[found.fast])
    return found.at_samples(~found.fast) & (found.until_switch > direct_transit)


def captured(found: Passages) -> Passages:
    """The paper's picture: fast events keep clear of the origin, and slow ones wait out their delay there."""
    return found._replace(distance=np.where(_is_delay(found), 0, _FAR))


def delayed_on(loops: Sequence[np.ndarray], found: Passages) -> Passages:
    """The paths stay as they are, but the slow events wait out their delay on these loops, one after another."""
    is_delay, distance = _is_delay(found), found.distance.copy()
    distance[is_delay] = np.resize(np.concatenate(loops), is_delay.sum()) if loops else np.nan
    return found._replace(distance=distance)


def unsorted(followed: Sequence[Followed], found: Passages) -> Passages:
    """Each event keeps its speed and its duration, but its path is an unrelated stretch of the same runs."""
    distance = np.concatenate([np.linalg.norm(one.states, axis=1) for one in followed])
    return found._replace(distance=np.resize(distance, len(found.distance)))


def indifferent(found: Passages) -> Passages:
    """The origin plays no part: every other event, fast or slow, touches it at its first sample."""
    distance = np.full_like(found.distance, _FAR)
    distance[(np.cumsum(found.samples) - found.samples)[::2]] = 0
    return found._replace(distance=distance)


def gap_left(found: Passages) -> np.ndarray:
    """The gap among the events that stay outside a radius, in percent of that among all.

    The axes are (stretch, radius, emptiness).
    """
    left = [[depleted_spans(found.latency[nearest >= r], _EMPTINESS) for r in RADII] for nearest in found.nearest()]
    return 100 * np.array(left) / depleted_spans(found.latency, _EMPTINESS)


def delay_inside(found: Passages) -> np.ndarray:
    """The percentage of the slow events' extra latency that they spend inside each radius."""

    def excess_of_slow(values: np.ndarray) -> float:
        return quietly(np.mean, values[~found.fast]) - quietly(np.mean, values[found.fast])

    return 100 * np.array([excess_of_slow(found.time_within(r)) for r in RADII]) / excess_of_slow(found.latency)


def sorted_pairs(found: Passages) -> float:
    """The percentage of the pairs of a slow and a fast event in which the slow one comes nearer, in its first loop."""
    return 100 * area_under_roc(found.nearest_in_first_loop(), found.fast)


def _tests(found: Passages) -> xr.Dataset:
    variables = {
        "gap_left": described("stretch reach emptiness", gap_left(found), "without those that come so near", "percent"),
        "delay_within": described("reach", delay_inside(found), "of the slow events' extra latency", "percent"),
        "sorted_pairs": described("", sorted_pairs(found), "the slow event is nearer in its first loop", "percent"),
    }
    return xr.Dataset(variables).where(quietly(np.mean, ~found.fast) >= _LEAST_SLOW)


def _without_the_origin(followed: Sequence[Followed], found: Passages) -> dict[str, xr.Variable]:
    """What ordinary loops do, and the controls that are made of real paths."""
    loops = ordinary_loops(followed)
    delay, pairs = delay_inside(delayed_on(loops, found)), sorted_pairs(unsorted(followed, found))
    return {
        "ordinary_entering": described("reach", share_entering(loops, RADII), "ordinary loops so near", "percent"),
        "ordinary_delay": described("reach", delay, "delay_within, if it were spent on ordinary loops", "percent"),
        "unsorted_pairs": described("", pairs, "sorted_pairs, on unrelated stretches of the runs", "percent"),
    }


def _approaches(found: Passages) -> dict[str, xr.Variable]:
    nearest, kinds = found.nearest(), (found.fast, ~found.fast)
    nearer = [100 * area_under_roc(distance, found.fast) for distance in nearest]
    one_more_loop = 100 * ratio((found.further_loops == 1).sum(), (~found.fast).sum())
    _, of_whole_path = nearest
    counts = [np.histogram(of_whole_path[kind], _DISTANCES)[0] for kind in kinds]
    medians = [quietly(np.median, of_whole_path[kind]) for kind in kinds]
    outside = [[[100 * quietly(np.mean, one[kind] >= r) for r in RADII] for one in nearest] for kind in kinds]
    return {
        "slow_is_nearer": described(
            "stretch", nearer, "pairs in which the slow event comes nearer the origin", "percent"
        ),
        "one_more_loop": described("", one_more_loop, "slow events with one more loop before the switch", "percent"),
        "approach": described("speed distance", counts, "events by their nearest approach, until the loop after"),
        "median_approach": described("speed", medians, "median of that approach"),
        "stay_outside": described("speed stretch reach", outside, "events that do not come so near", "percent"),
    }


def origin_study(followed: Sequence[Followed], signal: str, readings: Sequence[EventReading]) -> xr.Dataset:
    """The first of `readings` is the one that we quote, and lends its events to the controls."""
    by_reading = passages(followed, signal, readings)
    plain = next(by_reading)
    tests = xr.concat([_tests(plain), *map(_tests, by_reading)], "events")
    made_up = xr.concat([_tests(captured(plain)), _tests(indifferent(plain))], "made_up")
    controls = {f"control_{name}": values for name, values in made_up.items()}
    plain_delay = tests.delay_within.values[0, :_RELEASED_RADII]
    quoted = _approaches(plain) | {
        "delay_inside": described("radius", plain_delay, "of the slow events' extra latency, spent there", "percent")
    }
    coordinates = (
        labels("events", map(str, readings), "reading of an event")
        | labels("made_up", ("captured", "indifferent"), "the paths of a control")
        | labels("emptiness", _EMPTINESS, "events that a gap may hold", "percent")
        | labels("stretch", _STRETCHES, "from the event")
        | labels("reach", RADII, "distance from the origin")
        | labels("radius", RADII[:_RELEASED_RADII], "distance from the origin")
        | labels("speed", ("fast", "slow"), "kind of event")
        | labels("distance", (_DISTANCES[1:] + _DISTANCES[:-1]) / 2, "nearest approach to the origin")
    )
    return tests.assign(quoted | controls | _without_the_origin(followed, plain)).assign_coords(coordinates)
