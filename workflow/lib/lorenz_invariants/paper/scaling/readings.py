"""The latency law at every point of the sweep, under every reading of the fit. Table V is two of those readings."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import compress, islice, product
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ...algebra.point import PARAMETERS, Point
from ...config.scaling import NAMED_READINGS, BootstrappedLaw, Fit, LatencyLaw, OpenChoices
from ...dynamics.runs import Run
from ...dynamics.seeds import generator
from ...stats.binning import Events
from ...stats.ensemble import labels, over_runs, point_coordinates, quietly, stacked
from ...stats.powerlaw import bootstrap_fits, fit_each
from ...storage.datasets import described
from ..precursors.events import SEPARATED_PEAKS, event_family, peaks_of
from ..precursors.fits import FITTED, Binning, Protocol, Selection, fit_ensemble, fit_samples
from .surrogates import SURROGATES, surrogates
from .trends import lines_through, power_trend, root_ansatz

_BATCH = 25  # runs fitted together: enough to vectorise the fit, and few enough for their events to stay in the cache
# Away from the centre, the other kinds of event serve only claims on an ensemble's mean, which need no range.
OTHER_KINDS_RUNS = 50
_BOOTSTRAP = {
    "first_n": "n of the first usable run",
    "first_n_low": "its 95 % bootstrap interval, from",
    "first_n_high": "its 95 % bootstrap interval, to",
    "bootstrap_failures": "bootstrap samples with no fit",
}


class _Batch(NamedTuple):
    numbers: dict[str, np.ndarray]  # on the axes (fit, run)
    first_usable: list[Events]  # the plain events of that run, if there is one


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


def _batches(runs: Iterable[Run]) -> Iterator[list[Run]]:
    remaining = iter(runs)
    while batch := list(islice(remaining, _BATCH)):
        yield batch


def _bootstrap(events: Events, point: Point, seed: int, law: BootstrappedLaw) -> dict[str, np.ndarray]:
    """Of one run's events, under each named fit."""
    rows = []
    for name, fit in law.fits.by_name.items():
        again = bootstrap_fits(events, law.bootstrap, generator(seed, "scaling bootstrap", point.name, name), fit)
        low, high = quietly(np.nanpercentile, again.n, [2.5, 97.5])
        values = (fit_each([events], fit).n[0], low, high, (again.status != "ok").sum())
        rows.append(dict(zip(_BOOTSTRAP, values, strict=True)))
    return stacked(rows)


def _dependence(values: np.ndarray, on_line: np.ndarray, n: np.ndarray) -> dict[str, xr.Variable]:
    n, printed = np.moveaxis(n, 0, -1), len(NAMED_READINGS)
    trends = stacked(power_trend(values[line, i], n[..., line], printed)._asdict() for i, line in enumerate(on_line))
    _, rho, beta = values.T
    ansatz = root_ansatz(rho, beta, n, printed)
    dims = "parameter fit realization"
    whole_sweeps = np.isfinite(trends["power"]).sum(axis=-1)
    return {
        **over_runs("trend", dims, trends["power"], "exponent a of n ~ parameter^a"),
        **over_runs("trend_error", dims, trends["power_error"], "standard error of that exponent"),
        **over_runs("trend_r2", dims, trends["r2"], "R squared of that power law"),
        **over_runs("trend_factor", dims, trends["factor"], "factor of that power law"),
        **over_runs("ansatz_factor", "fit realization", ansatz.factor, "c of n = c sqrt(beta/rho)"),
        **over_runs("ansatz_r2", "fit realization", ansatz.r2, "R squared of it"),
        "sweeps_used": described("parameter fit", whole_sweeps, "runs fitted at every point"),
        "on_line": described("parameter point", on_line, "whether only this parameter differs from the centre"),
    }


def _descriptions(protocols: Iterable[Protocol]) -> dict[str, xr.Variable]:
    events, binnings = zip(*((one.selection.reading, one.binning) for one in protocols), strict=True)
    return {
        "kind": described("fit", [one.kind for one in events], "what makes one event"),
        "threshold": described("fit", [one.threshold for one in events], "k of the threshold mu + k sigma"),
        "trim": described("fit", [one.percentiles[0] for one in binnings], "weakest amplitudes dropped", "percent"),
        "weighted": described("fit", [one.weighted for one in binnings], "whether bins are weighted"),
    }


def fit_readings(
    ensembles: Mapping[Point, Iterable[Run]],
    centre: Point,
    signal: str,
    seed: int,
    law: BootstrappedLaw,
    choices: OpenChoices,
    guesses: Mapping[str, Protocol],
) -> xr.Dataset:
    """Sec. VII G lists values of each parameter and counts 16 points, so we vary one at a time about the centre.

    The dimension `fit` holds the readings, then the reconstructions in `guesses`, then the controls.
    """
    family, named = fit_family(law, choices), named_fits(law)
    protocols = {**family, **guesses}
    controls = {f"{surrogate}, {name}": (surrogate, named[name]) for surrogate, name in product(SURROGATES, named)}
    names = [*protocols, *controls]
    of_table5 = [name for name, protocol in protocols.items() if protocol.selection.reading.kind == SEPARATED_PEAKS]

    def of_batch(point: Point, runs: list[Run], wanted: list[str], random: np.random.Generator) -> _Batch:
        ensemble = fit_ensemble(runs, signal, [protocols[name] for name in wanted])
        fitted = dict(zip(wanted, ensemble.fitted, strict=True))
        plain, is_ok = ensemble.fitted[0].samples, ensemble.status == "ok"
        for surrogate, samples in surrogates(plain, point, centre, random).items():
            by_binning = fit_samples(samples, [protocol.binning for protocol in named.values()])
            fitted |= {f"{surrogate}, {name}": by_binning[protocol.binning] for name, protocol in named.items()}
        rows = {
            name: one.numbers | {"events": np.where(is_ok, one.samples.sizes, np.nan)} for name, one in fitted.items()
        }
        skipped = dict.fromkeys([*FITTED, "events"], np.full(len(runs), np.nan))
        status = np.where(is_ok, [fitted[name].law.status for name in named], ensemble.status)
        numbers = stacked(rows.get(name, skipped) for name in names) | {"status": status}
        return _Batch(numbers, list(compress(plain, is_ok))[:1])

    def at_point(point: Point, runs: Iterable[Run]) -> dict[str, Any]:
        random, batches = generator(seed, "surrogates", point.name), []
        for i, batch in enumerate(_batches(runs)):
            takes_every_kind = point == centre or i * _BATCH < OTHER_KINDS_RUNS
            batches.append(of_batch(point, batch, list(protocols) if takes_every_kind else of_table5, random))
        joined = {name: np.hstack([batch.numbers[name] for batch in batches]) for name in batches[0].numbers}
        first_usable = next((events for batch in batches for events in batch.first_usable), Events(*np.empty((2, 0))))
        return joined | _bootstrap(first_usable, point, seed, law)

    found = stacked(at_point(point, runs) for point, runs in ensembles.items())
    values = np.array([point.floats for point in ensembles])
    variables = _dependence(values, lines_through(values, centre), found["n"])
    for name, (long_name, units) in (FITTED | {"events": ("events fitted", "1")}).items():
        variables |= over_runs(name, "point fit realization", found[name], long_name, units)
    variables |= {
        **{name: described("point named_fit", found[name], long_name) for name, long_name in _BOOTSTRAP.items()},
        **_descriptions([*protocols.values(), *(protocol for _, protocol in controls.values())]),
        "named_status": described("point named_fit realization", found["status"], "ok, or why the run was left out"),
        "is_reading": described("fit", [name in family for name in names], "or else a reconstruction or a control"),
        "surrogate": described(
            "fit", [""] * len(protocols) + [name for name, _ in controls.values()], "a control's made-up latencies"
        ),
    }
    coordinates = (
        point_coordinates(list(ensembles))
        | labels("fit", names, "reading of the fit")
        | labels("parameter", PARAMETERS, "parameter varied")
    )
    return xr.Dataset(variables, coordinates)
