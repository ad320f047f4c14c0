"""The readings of the fit: every combination of the choices that Sec. VII E leaves open."""

from collections.abc import Iterable
from itertools import product

import xarray as xr

from ...config.scaling import Fit, LatencyLaw, OpenChoices
from ...storage.datasets import described
from ..precursors.events import SEPARATED_PEAKS, event_family, peaks_of
from ..precursors.fits import Binning, Protocol, Selection


def fit_name(k: float, trim: float, weighted: bool) -> str:
    return f"k {k:g}, trim {trim:g}, {'weighted' if weighted else 'unweighted'}"


def named_fits(law: LatencyLaw) -> dict[str, Protocol]:
    selection = Selection(peaks_of(law), law.cut)
    return {name: Protocol(selection, Binning.of(fit)) for name, fit in law.fits.by_name.items()}


def fit_family(law: LatencyLaw, choices: OpenChoices) -> dict[str, Protocol]:
    """The two named fits first. The number of bins and the cut are stated in Sec. VII E, so they do not vary."""
    named = named_fits(law)
    family = dict(named)
    readings = sorted(event_family(choices.thresholds, law.separation), key=lambda one: one.kind != SEPARATED_PEAKS)
    for reading, trim, weighted in product(readings, choices.trims, (False, True)):
        fit = Fit(bins=law.fits.plain.bins, trim=trim, weighted=weighted)
        if (protocol := Protocol(Selection(reading, law.cut), Binning.of(fit))) not in named.values():
            prefix = "" if reading.kind == SEPARATED_PEAKS else f"{reading.kind}, "
            family[prefix + fit_name(reading.threshold, trim, weighted)] = protocol
    return family


def described_protocols(protocols: Iterable[Protocol]) -> dict[str, xr.Variable]:
    events, binnings = zip(*((one.selection.reading, one.binning) for one in protocols), strict=True)
    return {
        "kind": described("fit", [one.kind for one in events], "what makes one event"),
        "threshold": described("fit", [one.threshold for one in events], "k of the threshold mu + k sigma"),
        "trim": described("fit", [one.percentiles[0] for one in binnings], "weakest amplitudes dropped", "percent"),
        "weighted": described("fit", [one.weighted for one in binnings], "whether bins are weighted"),
    }
