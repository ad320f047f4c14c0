"""Controls: a run's own events, with latencies that we made up so that the answer is known."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import xarray as xr

from ...algebra.point import Point
from ...stats.binning import Events
from ..precursors.edges import Precursors
from ..precursors.planted import planted

# The first two have known exponents, and the other three a known gap, or none.
SURROGATES = AS_PRINTED, REVERSED, FILLED, FIXED_GAP, VARYING_GAP = (
    "as printed",
    "reversed",
    "filled",
    "fixed gap",
    "varying gap",
)
FORMAL_GAP = (0.31, 0.97)  # Sec. IX
_SHORTEST = 0.15  # Eq. (30)
_DIRECT, _SLOW = (_SHORTEST, 0.4), (0.9, 1.3)  # the ranges of the planted laws, inside branches A+B and D+E
_BEND = 3  # n·ln(A_max/A_min), so that a planted law is clearly curved over any range of amplitudes
_FILLING_SHARE = 0.2
_TAIL = 0.5  # percent of each population that is left inside a made-up gap: half of what Sec. IX allows
_PREFIX = "control_"


class Populations(NamedTuple):
    """Latencies to draw from."""

    fast: np.ndarray
    slow: np.ndarray


def around_printed_gap(runs: Sequence[Precursors]) -> Populations:
    """Real latencies, tails and all: the fast ones squeezed below the printed gap, and the slow ones moved above it."""
    latency = np.concatenate([events.latency for events in runs])
    is_fast = np.concatenate([events.fast for events in runs])
    if is_fast.sum() < 2 or is_fast.all():
        return Populations(np.empty(0), np.empty(0))
    fast, slow = latency[is_fast], latency[~is_fast]
    lower, upper = FORMAL_GAP
    first, last = np.percentile(fast, [_TAIL, 100 - _TAIL])
    return Populations(
        fast=_SHORTEST + (lower - _SHORTEST) * (fast - first) / (last - first),
        slow=upper + slow - np.percentile(slow, _TAIL),
    )


def _drawn_from(source: Populations, events: Precursors, widening: float, random: np.random.Generator) -> Precursors:
    """Each event gets a latency of its own population. The edges are then to be found, as they are in a real run."""
    if not len(source.slow):
        return Precursors(*(values[:0] for values in events))
    fast, slow = (random.choice(latencies, len(events.latency)) for latencies in source)
    return events._replace(latency=np.where(events.fast, fast, slow + widening))


def _two_laws(events: Precursors, direct_sign: int, random: np.random.Generator) -> Precursors:
    """The exponents of the two populations have opposite signs."""
    latency = np.empty(len(events.latency))
    for members, between, sign in ((events.fast, _DIRECT, direct_sign), (~events.fast, _SLOW, -direct_sign)):
        own = Events(events.amplitude, events.latency).where(members)
        span = np.ptp(np.log(own.amplitude)) if members.sum() > 1 else 1
        latency[members] = planted(own, sign * _BEND / span, between, random).latency
    return events._replace(latency=latency)


def _filled(events: Precursors, random: np.random.Generator) -> Precursors:
    """Some latencies are spread evenly over the range of all but the longest hundredth."""
    if not len(events.latency):
        return events
    shortest, longest = np.percentile(events.latency, [0, 99])
    spread = random.uniform(shortest, longest, len(events.latency))
    return events._replace(latency=np.where(random.random(len(spread)) < _FILLING_SHARE, spread, events.latency))


def surrogates(events: Precursors, point: Point, source: Populations, random: np.random.Generator) -> list[Precursors]:
    """In the order of SURROGATES. The last is wider than the printed gap by β/2."""
    (aside,) = random.spawn(1)  # which takes no number from `random`
    return [
        _two_laws(events, +1, random),
        _two_laws(events, -1, random),
        _filled(events, random),
        _drawn_from(source, events, 0, aside),
        _drawn_from(source, events, float(point.beta) / 2, aside),
    ]


def as_controls(found: xr.Dataset) -> xr.Dataset:
    """Renamed, so that they can be stored beside the real results."""
    return found.rename({name: f"{_PREFIX}{name}" for name in (*found.data_vars, "events", "reading", "member")})


def controls_in(readings: xr.Dataset) -> xr.Dataset:
    """The controls under the names of the real results, so that the same code measures both."""
    own = [str(name) for name in readings.variables if str(name).startswith(_PREFIX)]
    return readings[own].rename({name: name.removeprefix(_PREFIX) for name in (*own, f"{_PREFIX}member")})
