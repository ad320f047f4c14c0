"""The exponent and the gap's width under other readings."""

import xarray as xr

from .table import Column, Table


def sensitivity(sensitivity: xr.Dataset) -> Table:
    columns = [
        Column("quantity", "Quantity"),
        Column("choice", "Choice"),
        Column("value", "Held at", "g"),
        *(Column(name, name.title(), ".2f") for name in ("least", "median", "greatest")),
        Column("readings", "Readings"),
    ]
    rows = []
    for name, values in {"exponent": sensitivity.n.isel(point=0), "gap width": sensitivity.width}.items():
        for choice in map(str, values.dims):
            for held in values[choice].values:
                rest = values.sel({choice: held})
                rows.append([name, choice.replace("_", " "), held, rest.min(), rest.median(), rest.max(), rest.count()])
    return Table(columns, rows)
