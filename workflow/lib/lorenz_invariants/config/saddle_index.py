"""Settings of the flows with another saddle index."""

from typing import Annotated

from pydantic import Field

from .fields import Grid, NonNegative, Real, Section, Seed, SignalName, Transient, Whole


class SaddleIndex(Section):
    duration: Annotated[Real, Field(ge=20, le=10_000)]
    """The length of a run."""
    realizations: Annotated[Whole, Field(ge=2, le=100)]
    """The number of runs of each flow."""
    step: Annotated[Real, Field(ge=5e-4, le=0.01)]
    """The Runge–Kutta step. A flow is left out if this times its fastest rate at the origin exceeds 1."""


class SaddleIndexStudy(SaddleIndex):
    """With what it borrows from the other sections."""

    seed: Seed
    transient: Transient
    precursor: SignalName
    threshold: NonNegative
    thresholds: Grid[NonNegative]
    separation: NonNegative
