"""Made-up latencies that follow a known law, for the controls of the latency law and of the gap."""

import numpy as np

from ...stats.binning import Events

_NOISE = 0.01  # of the range of the latencies: small enough for the planted law to show in every run


def planted(events: Events, n: float, between: tuple[float, float], random: np.random.Generator) -> Events:
    """Latencies that follow Eq. (29) with C > 0, so that they fall with the amplitude if n > 0, and rise if n < 0."""
    if not len(events.latency):
        return events
    shortest, longest = between
    power = (events.amplitude / events.amplitude[0]) ** -n
    shape = power / power.max() + _NOISE * random.standard_normal(len(power))
    return Events(events.amplitude, shortest + (longest - shortest) * shape)
