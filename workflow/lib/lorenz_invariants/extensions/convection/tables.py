"""Misses, false alarms and lead of every sensor on the held-out runs."""

from itertools import product
from typing import Any

import xarray as xr

from ...present.notation import number
from ...present.table import Column, Rich, Table
from ...stats.ensemble import ratio
from .criterion import LEADS, QUOTED_LEAD, Estimate, errors_of, rate
from .models import MODELS
from .notation import lead_label, sensor_label


def _interval_columns(key: str, heading: str) -> list[Column]:
    return [Column(key, heading), Column(f"{key}_low", None), Column(f"{key}_high", None)]


def _interval_cells(estimate: Estimate) -> list[Any]:
    value, low, high = (number(one, ".1f") for one in estimate)
    return [Rich(estimate.value, f"{value} ({low}–{high})"), estimate.low, estimate.high]


def _scores(measured: xr.Dataset, sensor: str) -> list[Any]:
    reversals = measured.reversals.values
    quoted = measured.sel(sensor=sensor, lead=QUOTED_LEAD)
    warned_of = reversals.sum() - quoted.misses.values.sum()
    return [
        *_interval_cells(rate(quoted.misses.values, reversals)),
        *_interval_cells(rate(quoted.false_alarms.values, reversals)),
        float(ratio(quoted.total_lead.values.sum(), warned_of)),
        *(
            cell
            for lead in LEADS
            for cell in _interval_cells(rate(errors_of(measured.sel(lead=lead), sensor), reversals))
        ),
    ]


def convection(**studies: xr.Dataset) -> Table:
    columns = [
        Column("model", "Model"),
        Column("measurement", "Data"),
        Column("sensor", "Sensor"),
        *_interval_columns("misses", "Misses"),
        *_interval_columns("false_alarms", "False alarms"),
        Column("mean_lead", "Mean lead", ".2f"),
        *(one for lead in LEADS for one in _interval_columns(f"errors_at_{lead:g}", f"Errors at {lead_label(lead)}")),
    ]
    rows = [
        [MODELS[name].title, data, Rich(sensor, sensor_label(sensor)), *_scores(study.sel(measurement=data), sensor)]
        for name, study in studies.items()
        for data, sensor in product(study.measurement.values.tolist(), study.sensor.values.tolist())
    ]
    return Table(columns, rows, keys=3)
