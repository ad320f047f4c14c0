"""What we take a precursor event to be (Sec. VII E), for the latency law and for the gap alike."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np

from ...config.scaling import EventSelection
from ...dynamics.runs import Run
from ...stats.binning import Events
from ...stats.spikes import TimedEvents, excursions, separated_peaks, threshold, with_latency

# Sec. VII E gives no threshold, so the readings include that of Sec. VII D.
PAPERS_THRESHOLD = 2.25
EXCURSIONS, SEPARATED_PEAKS = "excursions", "separated peaks"


class EventReading(NamedTuple):
    """One event for each excursion of |ΔS| above μ + kσ, or for each peak that has no higher one near it."""

    kind: str
    threshold: float  # k
    separation: float = 0  # for peaks

    def __str__(self) -> str:
        return f"{self.kind}, k {self.threshold:g}"


def kinds_at(k: float, separation: float) -> list[EventReading]:
    """Peaks have one separation. The 0.5 of Sec. VII D gives nearly the same events, and would vote twice."""
    return [EventReading(EXCURSIONS, k), EventReading(SEPARATED_PEAKS, k, separation)]


def event_family(thresholds: Iterable[float], separation: float) -> list[EventReading]:
    return [reading for k in dict.fromkeys([*thresholds, PAPERS_THRESHOLD]) for reading in kinds_at(k, separation)]


def events_under(run: Run, signal: str, readings: Collection[EventReading]) -> dict[EventReading, TimedEvents]:
    """A run that is not ok has no events."""
    if run.status != "ok":
        return dict.fromkeys(readings, TimedEvents(*np.empty((3, 0))))
    watched = run.signals[signal]
    found, lowest = {}, {}
    for reading in sorted(readings, key=lambda reading: reading.threshold):
        if reading.kind == EXCURSIONS:
            found[reading] = with_latency(run, excursions(watched, reading.threshold))
            continue
        # A peak only ever removes lower ones, so a higher threshold keeps a subset of the lowest one's peaks.
        if reading.separation not in lowest:
            peaks = separated_peaks(watched, reading.threshold, reading.separation)
            lowest[reading.separation] = with_latency(run, peaks)
        events = lowest[reading.separation]
        is_high = np.flatnonzero(events.amplitude > threshold(watched, reading.threshold))
        found[reading] = TimedEvents(*(values[is_high] for values in events))
    return found


def peaks_of(selection: EventSelection) -> EventReading:
    return EventReading(SEPARATED_PEAKS, selection.threshold, selection.separation)


def under_cut(events: TimedEvents, cut: float) -> Events:
    """Branches A and B, to which the law is fitted."""
    return Events(events.amplitude, events.latency).where(np.flatnonzero(events.latency < cut))


def direct_events(run: Run, signal: str, selection: EventSelection) -> Events:
    """The events of Table V in one run."""
    (events,) = events_under(run, signal, [peaks_of(selection)]).values()
    return under_cut(events, selection.cut)
