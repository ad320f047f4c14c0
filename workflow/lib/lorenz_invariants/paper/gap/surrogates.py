"""Controls: a run's own events, with latencies that we made up so that the answer is known."""

import numpy as np
import xarray as xr

from ...algebra.point import Point
from ...stats.binning import Events
from ..precursors.edges import Precursors
from ..precursors.planted import planted

SURROGATES = AS_PRINTED, REVERSED, FILLED = ("as printed", "reversed", "filled")
_DIRECT = (0.295, 0.305)  # just under the printed lower edge
_PRINTED_WIDTH = 0.68  # Eq. (36)
_BEND = 3  # n·ln(A_max/A_min), so that a planted law is clearly curved over any range of amplitudes
_FILLING_SHARE = 0.2
_PREFIX = "control_"


def _two_populations(events: Precursors, width: float, direct_sign: int, random: np.random.Generator) -> Precursors:
    """Both so narrow that any edges give `width`. Their exponents have opposite signs."""
    latency = np.empty(len(events.latency))
    slow = (_DIRECT[1] + width, 2 * _DIRECT[1] - _DIRECT[0] + width)
    for members, between, sign in ((events.fast, _DIRECT, direct_sign), (~events.fast, slow, -direct_sign)):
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


def surrogates(events: Precursors, point: Point, random: np.random.Generator) -> list[Precursors]:
    """In the order of SURROGATES. The second has the wrong signs, and a width of β/2."""
    return [
        _two_populations(events, _PRINTED_WIDTH, +1, random),
        _two_populations(events, float(point.beta) / 2, -1, random),
        _filled(events, random),
    ]


def as_controls(found: xr.Dataset) -> xr.Dataset:
    """Renamed, so that they can be stored beside the real results."""
    return found.rename({name: f"{_PREFIX}{name}" for name in (*found.data_vars, "events", "reading", "member")})


def controls_in(readings: xr.Dataset) -> xr.Dataset:
    """The controls under the names of the real results, so that the same code measures both."""
    own = [str(name) for name in readings.variables if str(name).startswith(_PREFIX)]
    return readings[own].rename({name: name.removeprefix(_PREFIX) for name in (*own, f"{_PREFIX}member")})
