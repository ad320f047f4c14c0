"""The tables in an array or a DataFrame, as if the same numbers had been read from a file."""

from typing import Any

import numpy as np
import pandas as pd

from .arrays import tables_in
from .grid import DataError, Grid, Table, check_size
from .tables import ranked


def _as_numbers(column: pd.Series) -> np.ndarray:
    """NaN where a cell is no number. Dates become seconds from the earliest, as in a Parquet file."""
    if column.dtype.kind == "c":
        raise DataError(f"column {column.name} holds complex numbers")
    if column.dtype.kind in "mM":
        column = (column - column.min()).dt.total_seconds()
    return pd.to_numeric(column, errors="coerce").to_numpy(dtype=float, na_value=np.nan, copy=True)


def _grid_of(frame: pd.DataFrame) -> Grid:
    """The index comes first, as `to_csv` writes it, unless it only numbers the rows."""
    check_size(len(frame), frame.size)
    numbers_rows = frame.index.name is None and frame.index.dtype.kind in "iu"
    levels = [] if numbers_rows else [frame.index.get_level_values(i) for i in range(frame.index.nlevels)]
    columns = [*map(pd.Series, levels), *(column for _, column in frame.items())]
    names = [column.name if isinstance(column.name, str) else "" for column in columns]
    return Grid(names, [_as_numbers(column) for column in columns], places=np.arange(1, len(frame) + 1))


def tables_in_memory(data: Any) -> list[Table]:
    """The likeliest first. An array is read as a .npy file is, and a DataFrame as a table with a header."""
    if isinstance(data, pd.DataFrame | pd.Series):
        tables = [] if data.empty else [[_grid_of(pd.DataFrame(data))]]
    else:
        tables = ranked(tables_in(list(data) if isinstance(data, tuple) else data))
    if not tables:
        raise DataError(f"the {type(data).__name__} holds no series of real numbers; give a path, array or DataFrame")
    return tables
