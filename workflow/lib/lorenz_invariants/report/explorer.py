"""What the page's explorer shows for each choice of protocol. The browser only looks it up and draws it.

A reading's values and outcomes are those of claims.json. Any other choice is held to the same criteria, but
gets no verdict.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ..paper.gap.measures.families import edges_of
from ..paper.gap.measures.width import claims_on
from ..paper.precursors.events import SEPARATED_PEAKS
from ..stats.quantities import Sampled, Value, quantity
from ..storage.datasets import settings_of
from ..verdicts.criteria import holds
from ..verdicts.rows import JudgedClaim, Row, outcome, rows_holding
from ..verdicts.study import Outcome
from .values import as_text, our_value

_CENTRAL_CLAIMS = {
    "exponent": "run_n",
    "exponent-within-error": "run_n",
    "n-error": "run_n_error",
    "t-min": "run_t_min",
    "t-min-error": "run_t_min_error",
    "r2-bin": "run_r2_bin",
}
_AMPLITUDE_UNIT = np.array([[1e4], [1]])


class Choice(NamedTuple):
    picked: dict[str, str]  # the value of each control
    reading: str | None  # its name, if the paper's text allows the choice
    rows: dict[str, list[Row]]  # of each claim that it bears on
    series: dict[str, list[list[float]]]  # the abscissae and ordinates of what is drawn


class Explorer(NamedTuple):
    controls: dict[str, list[str]]
    start: dict[str, str]  # the controls of the plain reading
    claims: list[JudgedClaim]
    data: dict[str, Any]  # for explorer.js


def _label(value: Any) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else value if isinstance(value, str) else f"{value:g}"


def _picked(dataset: xr.Dataset, names: Iterable[str]) -> list[dict[str, str]]:
    columns = {name: map(_label, dataset[name].values.tolist()) for name in names}
    return [dict(zip(columns, values, strict=True)) for values in zip(*columns.values(), strict=True)]


def _points(pairs: Any) -> list[list[float]]:
    """To four digits, which is finer than a screen."""
    pairs = np.asarray(pairs)
    return [[float(f"{value:.4g}") for value in axis] for axis in pairs[:, np.isfinite(pairs).all(axis=0)].tolist()]


def _beside_printed(claim: JudgedClaim, measured: Value, comparable: bool) -> list[Row]:
    assert isinstance(measured, Sampled)
    (printed,) = (row["printed"] for row in next(iter(claim["readings"].values())))
    return [
        Row(
            row="",
            printed=printed,
            measured=measured.centre if math.isfinite(measured.centre) else None,
            interval=measured.interval,
            holds=holds(claim["kind"], printed, measured) if comparable else None,
            is_formula=False,
        )
    ]


def _result(rows: list[Row]) -> tuple[str, bool | None]:
    if len(rows) == 1:
        return as_text(our_value(rows[0], interval=False)), outcome(rows)
    return ("–" if outcome(rows) is None else f"{rows_holding(rows)} of {len(rows)} rows"), outcome(rows)


def _family(found: Outcome, family: str, first: str) -> list[JudgedClaim]:
    """The claim on the gauge first, and then those that decide a conclusion. A table is shown only by its score."""
    own = [claim for claim in found.claims if claim["family"] == family and not claim["by_construction"]]
    shown = [claim for claim in own if found.summary["comparable"] or not isinstance(claim["paper"], list)]
    return sorted(shown, key=lambda claim: (claim["id"] != first, not claim["decides"]))


def _explorer(choices: Sequence[Choice], claims: list[JudgedClaim], paper: JudgedClaim | None) -> Explorer:
    controls: dict[str, dict[str, None]] = {}
    drawn: dict[str, int] = {}  # many choices share their events or their bins, which are stored once
    series: list[list[list[float]]] = []
    entries = []
    for choice in choices:
        for name, value in choice.picked.items():
            controls.setdefault(name, {})[value] = None
        for points in choice.series.values():
            if drawn.setdefault(repr(points), len(series)) == len(series):
                series.append(points)
        (gauged,) = choice.rows[claims[0]["id"]]
        entries.append(
            {
                "picked": choice.picked,
                "reading": choice.reading,
                "gauge": {"value": gauged["measured"], "range": gauged["interval"]},
                "results": {name: _result(rows) for name, rows in choice.rows.items()},
                "series": {name: drawn[repr(points)] for name, points in choice.series.items()},
            }
        )
    options = {
        name: sorted(values, key=lambda value: float(value) if value[0].isdigit() else 0)
        for name, values in controls.items()
    }
    plain = next((choice for choice in choices if choice.reading == "plain"), choices[0])
    start = {name: values[0] for name, values in options.items()} | plain.picked
    return Explorer(options, start, claims, {"paper": paper, "series": series, "choices": entries})


def _printed(found: Outcome, value: str, error: str) -> JudgedClaim | None:
    printed = {claim["id"]: claim["paper"] for claim in found.claims}
    return {"value": printed[value], "error": printed[error]} if found.summary["comparable"] else None


def _under(reading: str, claims: Sequence[JudgedClaim]) -> dict[str, list[Row]]:
    return {claim["id"]: claim["readings"][reading] for claim in claims if reading in claim["readings"]}


def fit_explorer(found: Outcome, fits: xr.Dataset, readings: xr.Dataset) -> Explorer:
    """`fits` is readings/central_fits.nc, and `readings` is readings/fit.nc."""
    claims = _family(found, "fit", first="exponent")
    central = [claim for claim in claims if claim["id"] in _CENTRAL_CLAIMS]
    measured = {name: fits[variable] for name, variable in _CENTRAL_CLAIMS.items()}
    law = settings_of(readings)["law"]
    family = readings.isel(fit=readings.is_reading & (readings.kind == SEPARATED_PEAKS))
    named = [
        (
            name,
            picked | {"bins": _label(law["fits"].get(name, law["fits"]["plain"])["bins"]), "cut": _label(law["cut"])},
        )
        for name, picked in zip(
            family.fit.values.tolist(), _picked(family, ("threshold", "trim", "weighted")), strict=True
        )
    ]
    pictures = {name: fits[name].values / _AMPLITUDE_UNIT for name in ("events", "curve", "bin_means")}
    choices = []
    for i, picked in enumerate(_picked(fits, ("threshold", "trim", "weighted", "bins", "cut"))):
        reading = next((name for name, its in named if its == picked), None)
        if reading:
            rows = _under(reading, claims)
        else:
            comparable = found.summary["comparable"]
            rows = {
                claim["id"]: _beside_printed(claim, quantity(measured[claim["id"]][i]), comparable) for claim in central
            }
        choices.append(Choice(picked, reading, rows, {name: _points(pairs[i]) for name, pairs in pictures.items()}))
    return _explorer(choices, claims, _printed(found, "exponent", "n-error"))


def gap_explorer(found: Outcome, readings: xr.Dataset, windows: xr.Dataset, gap: xr.Dataset) -> Explorer:
    """The three datasets are readings/gap.nc, reconstructions/windows.nc and sweeps/gap.nc."""
    measured = claims_on(edges_of(windows.run_edges, gap, settings_of(gap)["seed"]))
    claims = [claim for claim in _family(found, "edges", first="gap-width") if claim["id"] in measured]
    readings = readings.isel(reading=readings.reading.isin(list(claims[0]["readings"])))

    def each(dataset: xr.Dataset, method: str, controls: Sequence[str]) -> Iterable[tuple[str, dict[str, str], Any]]:
        widths = (dataset.edges.sel(side="upper") - dataset.edges.sel(side="lower")).transpose("reading", "point")
        for name, picked, width in zip(dataset.reading.values, _picked(dataset, controls), widths.values, strict=True):
            yield str(name), {"method": method} | picked, {"widths": _points([gap.loop_period.values, width])}

    choices = [
        Choice(picked, name, _under(name, claims), series)
        for name, picked, series in each(readings, "percentiles", ("kind", "threshold", "fast_edge", "slow_edge"))
    ]
    for name, picked, series in each(windows, "a fixed window", ("window_start", "window_end", "depth")):
        comparable = found.summary["comparable"]
        rows = {claim["id"]: _beside_printed(claim, measured[claim["id"]][name], comparable) for claim in claims}
        choices.append(Choice(picked, None, rows, series))
    return _explorer(choices, claims, _printed(found, "gap-width", "gap-width-error"))
