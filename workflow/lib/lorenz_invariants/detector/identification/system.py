"""What identification hands on, and the quick way to it for clean x, y and z in Lorenz units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...algebra.point import PARAMETERS, Point
from ...recordings.grid import DataError
from ...recordings.recording import Segment
from ..instrument import FULL_STATE, process_noise
from .excerpt import EXAMINED
from .model import Channel, Model
from .windows import Windows

_CLEAN = 1e-3  # the misfit, and the noise over the spread, below which a finer fit would change nothing
_LARGEST = 1e6  # larger values are not in Lorenz units
_ROUGHLY_LORENZ_TIME = 0.5  # a clock that is further off is not worth a closer look


class NotLorenzLikeError(DataError):
    """No fit of the Lorenz equations to the data is good enough. The message gives facts, and no advice."""


class Given(NamedTuple):
    """What the user says of the equations. The rest is to be identified."""

    parameters: Mapping[str, str]  # any of σ, ρ and β, as they were written
    roles: tuple[str, ...] | None  # what the channels show, in their order


@dataclass(frozen=True)
class IdentifiedSystem:
    """The fitted model of a run, with where each value came from and how well it fits.

    The channels are in the order x, y, z, x², and carry only such noise as is worth filtering.
    """

    model: Model
    point: Point  # the model's parameters, exact where they were given
    sources: dict[str, str]  # of σ, ρ, β, "roles", "speed", "gain" and "offset": given, file, fit or assumed
    errors: Mapping[str, float | None]  # standard errors of fitted or assumed parameters; None if not fixed
    misfit: float  # the error of a short forecast that noise does not explain, over the distance travelled
    noise: float  # as estimated, in Lorenz units
    forecast_errors: tuple[float, float] | None = None  # half a turn ahead: the equations', and a linear rule's
    rough: bool = False  # whether the equations err by more than the noise can hide
    cautions: list[str] = field(default_factory=list)
    rivals: tuple[Model, ...] = ()  # other roles for the same columns, which fit as well
    switch_margin: float = 0  # how far past zero x must go to have changed lobes, whatever the measurement noise
    fitted_span: float = np.inf  # the time from the run's start that the fit has seen, on the file's clock

    @property
    def process_noise(self) -> float:
        """D in dq = f(q) dt + D dW, in Lorenz units. It stands for random forcing and for error in the model alike."""
        return process_noise(self.model.parameters, self.model.model_error)


def parameter_sources(run: Segment, given: Mapping[str, str]) -> dict[str, str]:
    return {name: "given" if name in given else "file" if name in run.stated else "fit" for name in PARAMETERS}


def clean_system(
    run: Segment, columns: Sequence[int], known: Mapping[str, str], sources: dict[str, str]
) -> IdentifiedSystem | None:
    """None unless these columns are clean x, y and z, in Lorenz units and with the `known` parameters."""
    states = run.values[:EXAMINED, list(columns)]
    if np.abs(states).max() > _LARGEST or not np.ptp(states, axis=0).all():
        return None
    windows = Windows(run.times, states)
    if not abs(windows.regression().speed - 1) < _ROUGHLY_LORENZ_TIME:
        return None
    found = windows.agreement(known)
    if found.misfit > _CLEAN or found.noise > _CLEAN * states.std(axis=0).min():
        return None
    model = Model(found.point.floats, tuple(map(Channel, columns, FULL_STATE)))
    sources = sources | dict.fromkeys(("speed", "gain", "offset"), "assumed")
    return IdentifiedSystem(
        model, found.point, sources, windows.standard_errors(found.point, known), found.misfit, found.noise
    )
