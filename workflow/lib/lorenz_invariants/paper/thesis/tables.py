"""The scores of the figure `thesis`, as numbers."""

import math
from typing import Any

import xarray as xr

from ...present.notation import number, with_error
from ...present.table import Column, Rich, Table
from .labels import own_labels, own_notes, sensor_label
from .names import OWN, PAPERS, RANDOM

_SHOWN = {  # the heading, the variable and the rule's place
    "errors": ("Misjudged (%)", "errors", 1),
    "lead": ("Lead", "lead", 1),
    "timing": ("Timing (%)", "timing", 1),
    "errors_one_threshold": ("One threshold (%)", "errors", 0),
}


def _single(sensor: xr.Dataset, label: str) -> list[Any]:
    name, group = sensor["name"].item(), sensor.group.item()
    cells: list[Any] = [Rich(f"P = {name}" if group == OWN else name, label), group]
    for _, variable, rule in _SHOWN.values():
        value, error = float(sensor[variable][rule]), float(sensor[f"{variable}_se"][rule])
        cells += [Rich(value, with_error(value, error) if math.isfinite(value) else number(value)), error]
    return cells


def _median(family: xr.Dataset, name: str, label: str) -> list[Any]:
    cells: list[Any] = [Rich(f"{name}, median", f"{label}, median"), family.group.values[0]]
    for _, variable, rule in _SHOWN.values():
        cells += [float(family[variable].isel(rule=rule).to_series().median()), None]
    return cells


def thesis(thesis: xr.Dataset, own: xr.Dataset) -> Table:
    columns = [Column("sensor", "Sensor"), Column("group", None)]
    for key, (heading, variable, _) in _SHOWN.items():
        columns += [Column(key, heading, ".3f" if variable == "lead" else ".2f"), Column(f"{key}_se", None)]

    labels = own_labels(own)
    labels += [sensor_label(name) for name in own.sensor.values[len(labels) :]]
    rows = [_single(own.isel(sensor=place), label) for place, label in enumerate(labels)]

    field = thesis.sel(case="measured", summary="mean").drop_sel(sensor="Q13-Q5")
    rows.append(_median(field.isel(sensor=field.group.values == PAPERS), "all 18", "all 18 $Q$"))
    rows += [_median(field.isel(sensor=field.group.values == family), family, family) for family in RANDOM]
    return Table(columns, rows, own_notes(own))
