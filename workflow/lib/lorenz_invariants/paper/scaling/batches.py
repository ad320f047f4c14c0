"""The runs at one point, fitted in batches under each protocol."""

from collections.abc import Iterable, Mapping
from itertools import compress, islice
from typing import NamedTuple

import numpy as np

from ...config.scaling import NAMED_READINGS
from ...dynamics.runs import Run
from ...stats.binning import Events, Samples
from ..precursors.events import SEPARATED_PEAKS
from ..precursors.fits import FITTED, Fitted, Protocol, fit_ensemble

_BATCH = 25  # runs fitted together: enough to vectorise the fit, and few enough for their events to stay in the cache
# Away from the centre, excursions serve only claims on an ensemble's mean, which need no range.
OTHER_KINDS_RUNS = 50

NUMBERS = FITTED | {"events": ("events fitted", "1")}

Numbers = dict[str, np.ndarray]  # each of NUMBERS, with a value for each run


class Batch(NamedTuple):
    numbers: dict[str, Numbers]  # under each protocol
    named_status: np.ndarray  # on the axes (named fit, run): ok, or why the run was left out
    is_ok: np.ndarray  # whether each run is chaotic
    plain: Samples  # the events of the plain fit


def numbers_of(fitted: Fitted, is_ok: np.ndarray) -> Numbers:
    return fitted.numbers | {"events": np.where(is_ok, fitted.samples.sizes, np.nan)}


def _fit_batch(runs: list[Run], signal: str, protocols: Mapping[str, Protocol], wanted: list[str]) -> Batch:
    """The protocols that are not `wanted` get NaN."""
    ensemble = fit_ensemble(runs, signal, [protocols[name] for name in wanted])
    fitted = dict(zip(wanted, ensemble.fitted, strict=True))
    is_ok = ensemble.status == "ok"
    skipped = dict.fromkeys(NUMBERS, np.full(len(runs), np.nan))
    return Batch(
        numbers={name: numbers_of(fitted[name], is_ok) if name in fitted else skipped for name in protocols},
        named_status=np.where(is_ok, [fitted[name].law.status for name in NAMED_READINGS], ensemble.status),
        is_ok=is_ok,
        plain=fitted["plain"].samples,
    )


def fit_batches(runs: Iterable[Run], signal: str, protocols: Mapping[str, Protocol], is_centre: bool) -> list[Batch]:
    """`protocols` must include the two named fits."""
    of_table5 = [name for name, protocol in protocols.items() if protocol.selection.reading.kind == SEPARATED_PEAKS]
    remaining = iter(runs)
    batches: list[Batch] = []
    while batch := list(islice(remaining, _BATCH)):
        takes_every_kind = is_centre or len(batches) * _BATCH < OTHER_KINDS_RUNS
        batches.append(_fit_batch(batch, signal, protocols, list(protocols) if takes_every_kind else of_table5))
    return batches


def first_usable(batches: Iterable[Batch]) -> Events:
    """The plain events of the first chaotic run, or no events if there is none."""
    usable = (events for batch in batches for events in compress(batch.plain, batch.is_ok))
    return next(usable, Events(*np.empty((2, 0))))
