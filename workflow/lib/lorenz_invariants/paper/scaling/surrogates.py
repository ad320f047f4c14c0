"""Controls: a run's own amplitudes, with latencies that we made up so that the answer is known."""

from dataclasses import replace

import numpy as np

from ...algebra.point import Point
from ...stats.binning import Events, Samples
from ..precursors.planted import planted

SURROGATES = PRINTED_EXPONENT, PRINTED_TRENDS, SCRAMBLED = ("printed exponent", "printed trends", "scrambled")
_PRINTED_N = 2.14  # Eq. (31)
_DIRECT_LATENCIES = (0.15, 0.45)  # Eq. (30), and the cut of Sec. VII E
_SCRAMBLED_SHARE = 2 / 3  # which leaves a law that explains at most a ninth of the variance


def _scrambled(events: Events, random: np.random.Generator) -> Events:
    latency = events.latency.copy()
    moved = np.flatnonzero(random.random(len(latency)) < _SCRAMBLED_SHARE)
    latency[moved] = random.permutation(latency[moved])
    return Events(events.amplitude, latency)


def surrogates(samples: Samples, point: Point, centre: Point, random: np.random.Generator) -> dict[str, Samples]:
    """Each planted law has one half of what the paper says of n, its value or its trends, and not the other."""
    sigma, rho, beta = np.divide(point.floats, centre.floats)
    wrong_trends = _PRINTED_N * np.sqrt(sigma * rho / beta)
    wrong_value = 1.5 * _PRINTED_N * np.sqrt(beta / rho) * (1 + np.log(sigma) ** 2)
    made = {
        PRINTED_EXPONENT: [planted(events, wrong_trends, _DIRECT_LATENCIES, random) for events in samples],
        PRINTED_TRENDS: [planted(events, wrong_value, _DIRECT_LATENCIES, random) for events in samples],
        SCRAMBLED: [_scrambled(events, random) for events in samples],
    }
    return {
        name: replace(samples, latency=np.concatenate([events.latency for events in runs]))
        for name, runs in made.items()
    }
