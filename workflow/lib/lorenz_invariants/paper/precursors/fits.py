"""From the runs at one point to the latency law, under any number of protocols. Protocols share what work they can."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ...config.scaling import Fit
from ...dynamics.runs import Run
from ...stats.binning import Bins, Events, Samples, bin_sums, join
from ...stats.powerlaw import PowerLaw, fit_power_law, r2_on_events
from ...stats.spikes import TimedEvents
from ...storage.datasets import TIME
from .events import EventReading, events_under, under_cut

FITTED = {
    "n": ("exponent of the shifted power law", "1"),
    "n_error": ("standard error of n from one fit", "1"),
    "t_min": ("shortest latency of the law", TIME),
    "t_min_error": ("standard error of t_min from one fit", TIME),
    "r2_bin": ("R squared on the bin means", "1"),
    "r2_raw": ("R squared on single events", "1"),
}


class Selection(NamedTuple):
    """Which events are fitted."""

    reading: EventReading
    cut: float
    choose: Callable[[TimedEvents, float], Events] = under_cut


class Binning(NamedTuple):
    bins: int
    percentiles: tuple[float, float]  # of the amplitudes, between which the bins lie
    weighted: bool

    @classmethod
    def of(cls, fit: Fit) -> "Binning":
        return cls(fit.bins, fit.percentiles, fit.weighted)


class Protocol(NamedTuple):
    selection: Selection
    binning: Binning


class Fitted(NamedTuple):
    """One protocol's outcome, with a row for each run."""

    samples: Samples
    bins: Bins
    law: PowerLaw
    r2_raw: np.ndarray

    @property
    def numbers(self) -> dict[str, np.ndarray]:
        """Those of FITTED."""
        return {name: self.r2_raw if name == "r2_raw" else getattr(self.law, name) for name in FITTED}


class EnsembleFits(NamedTuple):
    status: np.ndarray  # of each run
    fitted: list[Fitted]  # under each protocol


def fit_samples(samples: Samples, binnings: Iterable[Binning]) -> dict[Binning, Fitted]:
    """Eqs. (29) to (32) for every sample."""
    sums = cache(partial(bin_sums, samples))
    bins = {one: sums(one.bins, one.percentiles).means(one.weighted) for one in binnings}
    runs = len(samples.sizes)
    laws: dict[Binning, PowerLaw] = {}
    for count in {binning.bins for binning in bins}:
        alike = [binning for binning in bins if binning.bins == count]
        together = fit_power_law(join(bins[binning] for binning in alike))
        laws |= {binning: together[i * runs : (i + 1) * runs] for i, binning in enumerate(alike)}
    r2_raw = r2_on_events(list(laws.values()), samples)
    return {one: Fitted(samples, bins[one], laws[one], r2) for one, r2 in zip(laws, r2_raw, strict=True)}


def _distinct(chosen: dict[Selection, list[Events]]) -> Iterator[tuple[list[Selection], Samples]]:
    """Low thresholds often select the same direct events, which need fitting only once."""
    alike = defaultdict(list)
    for selection, samples in chosen.items():
        key = tuple((len(events.latency), events.latency.sum()) for events in samples)
        alike[key].append(selection)
    for selections in alike.values():
        samples, *_ = (chosen.pop(selection) for selection in selections)
        yield selections, Samples.of(samples)


def fit_ensemble(runs: Iterable[Run], signal: str, protocols: Sequence[Protocol]) -> EnsembleFits:
    chosen: dict[Selection, list[Events]] = {protocol.selection: [] for protocol in protocols}
    readings = {selection.reading for selection in chosen}
    statuses = []
    for run in runs:
        statuses.append(run.status)
        events = events_under(run, signal, readings)
        for selection, samples_so_far in chosen.items():
            samples_so_far.append(selection.choose(events[selection.reading], selection.cut))

    fitted: dict[Protocol, Fitted] = {}
    for selections, samples in _distinct(chosen):
        own = [protocol for protocol in protocols if protocol.selection in selections]
        by_binning = fit_samples(samples, [protocol.binning for protocol in own])
        fitted |= {protocol: by_binning[protocol.binning] for protocol in own}
    return EnsembleFits(np.array(statuses), [fitted[protocol] for protocol in protocols])
