"""A stretch of one stored run as a time series (Figure 2)."""

from collections.abc import Iterable, Sequence

import numpy as np
import xarray as xr

from ..algebra.point import Point
from ..algebra.polynomial import Polynomial
from ..dynamics.integrate import trajectory
from ..dynamics.runs import Run
from ..storage.datasets import TIME, described
from .ensemble import labels


def excerpt(point: Point, runs: Iterable[Run], name: str, signal: Polynomial, span: Sequence[float]) -> xr.Dataset:
    """The kernel takes the same steps whatever it is asked for, so this is the first stored run exactly."""
    run = next(iter(runs))
    times = np.linspace(span[0], span[1], 8001)
    states = trajectory(point, run.start, times)
    crossings = run.crossings.time
    variables = {
        "x": described("time", states[:, 0], "x"),
        "signal": described("time", signal.evaluate(point, states), name),
        "crossings": described(
            "crossing", crossings[(crossings > span[0]) & (crossings < span[1])], "zeros of x", TIME
        ),
        "mean": described("", run.signals[name].mean, f"time average of |{name}| over the whole run"),
        "deviation": described("", run.signals[name].deviation, "its standard deviation"),
    }
    return xr.Dataset(variables, labels("time", times, "time", TIME))
