"""A model of a recording: the Lorenz equations, seen through channels and a clock with units of their own."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...algebra.point import Point
from ..instrument import EXACT, ROLES, Integrator, Parameters, has_sign


class Channel(NamedTuple):
    """The file's column holds gain × role + offset, with noise. Offset and noise are in the column's own unit."""

    column: int
    role: str
    gain: float = 1
    offset: float = 0
    noise: float = 0


@dataclass(frozen=True)
class Model:
    parameters: Parameters
    channels: tuple[Channel, ...]
    speed: float = 1  # Lorenz time in one unit of the file's clock
    model_error: float = 0  # how far the state strays from the equations in a turn, over the natural size
    method: str = "exact"
    substeps: int = 1  # of that method, from one sample to the next

    @property
    def point(self) -> Point:
        """To five digits, which is more than a fit can know."""
        return Point(*("8/3" if value == 8 / 3 else f"{value:.5g}" for value in self.parameters))

    @property
    def roles(self) -> tuple[str, ...]:
        return tuple(channel.role for channel in self.channels)

    @property
    def columns(self) -> list[int]:
        return [channel.column for channel in self.channels]

    @property
    def gains(self) -> np.ndarray:
        return np.array([channel.gain for channel in self.channels], dtype=float)

    @property
    def noise(self) -> np.ndarray:
        """In Lorenz units."""
        return np.array([abs(channel.noise / channel.gain) for channel in self.channels])

    @property
    def in_lorenz_units(self) -> bool:
        return all(abs(channel.gain) == 1 and channel.offset == 0 for channel in self.channels)

    def samples(self, values: np.ndarray) -> np.ndarray:
        """The channels in Lorenz units, from all of the file's columns."""
        if self.columns == list(range(values.shape[1])) and self.in_lorenz_units and (self.gains == 1).all():
            return values  # a large file is not copied
        return (values[:, self.columns] - [channel.offset for channel in self.channels]) / self.gains

    def integrator(self, step: float) -> Integrator:
        """For samples that are `step` apart on the file's clock."""
        return EXACT if self.method == "exact" else Integrator(self.method, step * self.speed / self.substeps)

    def ordered(self) -> "Model":
        """x, y, z and x² in turn, mirrored if need be so that the first signed channel is upright."""
        channels = sorted(self.channels, key=lambda channel: ROLES.index(channel.role))
        if has_sign([channels[0].role]) and channels[0].gain < 0:
            channels = [c._replace(gain=-c.gain) if has_sign([c.role]) else c for c in channels]
        return replace(self, channels=tuple(channels))

    def retimed(self, factor: float) -> "Model":
        """Nearly the same motion, on a clock that runs `factor` times as fast.

        If time is multiplied by the factor, and x, y, z, σ, ρ and β are divided by it, every term of the equations
        stays as it was but the −y of Eq. (2). So that one small term is all that fixes the unit of time, and a little
        error in the model can send a free fit far along this line.
        """
        sigma, rho, beta = (value / factor for value in self.parameters)
        channels = tuple(c._replace(gain=c.gain * factor ** (2 if c.role == "x^2" else 1)) for c in self.channels)
        return replace(self, parameters=(sigma, rho, beta), channels=channels, speed=self.speed * factor)

    def with_channels(self, **changes: float) -> "Model":
        return replace(self, channels=tuple(channel._replace(**changes) for channel in self.channels))  # type: ignore[arg-type]
