"""The sensors in the order of their rank."""

import xarray as xr

from ...present.notation import signal_label
from ...present.table import Column, Rich, Table


def sensors(sensors: xr.Dataset) -> Table:
    columns = [
        Column("group", "Kind"),
        Column("parity", "Parity"),
        Column("polarity", "Peaks"),
        Column("errors", "Misjudged (%)", ".2f"),
        Column("lead_time", "Lead", ".3f"),
        Column("timing_error", "Timing error", ".4f"),
        Column("diffusivity", "$D$", ".0f"),
        Column("relative_diffusivity", r"$D/\mathrm{Var}\,P$", ".1e"),
        Column("errors_by_lobe", "By lobe (%)", ".2f"),
    ]
    ranked = sensors.sortby("rank")
    names = [name if " " in name else Rich(name, f"${signal_label(name)}$") for name in ranked.sensor.values]
    rows = zip(ranked["rank"].values, names, *(ranked[column.key].values for column in columns), strict=True)
    return Table([Column("rank", "Rank"), Column("sensor", "Sensor"), *columns], rows, keys=2)
