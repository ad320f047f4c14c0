"""Settings of Table IV and Figure 2, and of the tests that reuse their runs."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from .fields import (
    Grid,
    NonNegative,
    Positive,
    Real,
    Runs,
    Section,
    SignalName,
    Whole,
)

MAX_POLYNOMIALS = 20


class SpikeCounting(Section):
    signal: SignalName
    """The signal whose spikes are counted."""
    control: SignalName
    """A signal to compare it with."""
    multipliers: Grid[NonNegative]
    """The thresholds of Table IV, in standard deviations above the mean."""
    multiplier: NonNegative
    """The threshold that the figures and the text highlight."""
    window: Positive
    """A spike and a switch match if they are at most this far apart in time."""


class Detection(SpikeCounting, Runs):
    excerpt: Annotated[list[NonNegative], Field(min_length=2, max_length=2)]
    """The span of time that Figure 2 shows, as [from, to]."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        """The excerpt lies within the duration and spans at most 1000. The control differs from the signal."""
        if not self.excerpt[0] < self.excerpt[1] <= min(self.duration, self.excerpt[0] + 1000):
            raise ValueError("excerpt must be [from, to], at most 1000 apart and within the duration")
        if self.signal == self.control:
            raise ValueError("control must differ from signal")
        return self


class Explanations(Section):
    """What the tests of the paper's explanations borrow from the detection, the gap and the noise."""

    signal: SignalName
    multiplier: NonNegative
    precursor: SignalName
    threshold: NonNegative
    thresholds: Grid[NonNegative]
    separation: NonNegative
    epsilon: Positive


class ThesisRuns(Section):
    duration: Annotated[Real, Field(ge=50, le=100_000)]
    """The length of each of 16 runs."""
    random_polynomials: Annotated[Whole, Field(ge=1, le=1000)]
    """The number of random P in each of four families."""


def _as_list(value: Any) -> Any:
    return [] if value is None else value if isinstance(value, list | dict) else [value]


class Thesis(ThesisRuns):
    polynomials: Annotated[list[str], Field(max_length=MAX_POLYNOMIALS), BeforeValidator(_as_list)] = Field([])
    """Polynomials P of your own, written as for `lorenz-invariants score`. They join the figure and the table `thesis`,
    and change no verdict."""
