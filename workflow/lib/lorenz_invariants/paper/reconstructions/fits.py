"""Table V: two fits from outside the family of readings, run over the same sweep."""

import numpy as np

from ...stats.binning import Events
from ...stats.spikes import TimedEvents
from ..precursors.events import under_cut
from ..precursors.fits import Binning, Protocol

_SAMPLING = 0.005


def _sampled_under_cut(events: TimedEvents, cut: float) -> Events:
    """Timed as in a sampled series: a peak at its nearest sample, and a switch at the first one after it."""
    samples = np.ceil((events.time + events.latency) / _SAMPLING) - np.rint(events.time / _SAMPLING)
    return under_cut(events._replace(latency=samples * _SAMPLING), cut)


def fit_guesses(plain: Protocol) -> dict[str, Protocol]:
    sampled, bins = plain.selection._replace(choose=_sampled_under_cut), plain.binning.bins
    return {
        "trimmed-fit": Protocol(plain.selection, Binning(bins, (2, 98), weighted=True)),
        "sampled-fit": Protocol(sampled, Binning(bins, (0, 99), weighted=True)),
    }
