"""All the tests of this subject, on one set of runs."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import xarray as xr

from ...algebra.point import Point
from ...config.detection import Explanations
from ...dynamics.runs import Run
from ...dynamics.simulate import simulate
from ..precursors.events import event_family
from .classes import class_study
from .heat_flux import heat_flux_study
from .origin import origin_study
from .samples import Followed, follow
from .spikes import spike_study


class Studies(NamedTuple):
    classes: xr.Dataset
    mechanism: xr.Dataset


def _studies(point: Point, followed: Sequence[Followed], settings: Explanations, seed: int) -> Studies:
    spikes = spike_study(point, followed, settings.signal, settings.multiplier)
    readings = event_family([settings.threshold, *settings.thresholds], settings.separation)
    origin = origin_study(followed, settings.precursor, readings)
    return Studies(
        classes=class_study(point, followed, settings.epsilon, settings.multiplier),
        mechanism=spikes.merge(heat_flux_study(point, followed, seed)).merge(origin),
    )


def _blank(dataset: xr.Dataset) -> xr.Dataset:
    numbers = {name: values for name, values in dataset.items() if values.dtype.kind in "fi"}
    return dataset.assign({name: xr.full_like(values, np.nan, float) for name, values in numbers.items()})


def mechanism_studies(point: Point, stored: Iterable[Run], settings: Explanations, seed: int) -> Studies:
    """Without chaos there is nothing to explain, and every number is NaN, as in the other studies."""
    if followed := follow(point, stored):
        return _studies(point, followed, settings, seed)
    print(f"left out: all, as fewer than two runs at {point} are chaotic")
    # Two short canonical runs lend the layout, so that it is written only once.
    runs = simulate(Point(), [[-4, -6, 15], [3, 5, 20]], 100, list({settings.signal, settings.precursor}))
    return Studies(*map(_blank, _studies(Point(), follow(Point(), runs), settings, seed)))
