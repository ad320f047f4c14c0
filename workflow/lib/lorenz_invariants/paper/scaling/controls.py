"""The controls: the two named fits, applied to each surrogate's made-up latencies."""

from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from ...algebra.point import Point
from ...config.scaling import LatencyLaw
from ..precursors.fits import Protocol, fit_samples
from .batches import Batch, Numbers, numbers_of
from .readings import named_fits
from .surrogates import SURROGATES, surrogates


class ControlFit(NamedTuple):
    surrogate: str
    protocol: Protocol


def control_family(law: LatencyLaw) -> dict[str, ControlFit]:
    return {
        f"{surrogate}, {name}": ControlFit(surrogate, protocol)
        for surrogate, (name, protocol) in product(SURROGATES, named_fits(law).items())
    }


def fit_controls(
    batch: Batch, controls: Mapping[str, ControlFit], point: Point, centre: Point, random: np.random.Generator
) -> dict[str, Numbers]:
    binnings = list(dict.fromkeys(control.protocol.binning for control in controls.values()))
    made_up = surrogates(batch.plain, point, centre, random)
    fitted = {surrogate: fit_samples(samples, binnings) for surrogate, samples in made_up.items()}
    return {
        name: numbers_of(fitted[control.surrogate][control.protocol.binning], batch.is_ok)
        for name, control in controls.items()
    }
