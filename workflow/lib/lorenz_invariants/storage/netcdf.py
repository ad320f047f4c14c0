"""NetCDF files and their provenance, below xarray, which simulation jobs have no time to import."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from ..version import __version__
from .files import PathLike, ResultError

# Many cluster filesystems cannot lock. No file is changed once it has its name, so none needs a lock.
os.environ["HDF5_USE_FILE_LOCKING"] = "FALSE"
import netCDF4

FORMAT_VERSION = 1
_SOURCE = "lorenz-invariants"


def provenance(settings: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "source": _SOURCE,
        "format_version": FORMAT_VERSION,
        "code_version": __version__,
        "seed": settings.get("seed", "none"),
        "settings": json.dumps(settings, sort_keys=True),
    }


def create(path: PathLike) -> netCDF4.Dataset:
    return netCDF4.Dataset(path, "w")


@contextmanager
def open_checked(path: PathLike) -> Iterator[netCDF4.Dataset]:
    try:
        with netCDF4.Dataset(path) as file:
            if getattr(file, "source", None) != _SOURCE or not hasattr(file, "format_version"):
                raise ResultError(path, f"not written by {_SOURCE}", "Move it away and run the workflow again.")
            if file.format_version > FORMAT_VERSION:
                raise ResultError(path, f"format {file.format_version} is newer than this code", "Update the code.")
            yield file
    except FileNotFoundError:
        raise
    except (OSError, RuntimeError) as error:
        raise ResultError(path, f"truncated, or not NetCDF ({getattr(error, 'strerror', error)})") from None


def open_foreign(path: PathLike) -> netCDF4.Dataset:
    """A user's file, whoever wrote it."""
    return netCDF4.Dataset(os.path.abspath(path))
