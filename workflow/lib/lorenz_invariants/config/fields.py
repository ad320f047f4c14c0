"""What all sections share: types that take numbers however YAML or the command line delivers them, and limits."""

import os
import re
from typing import Annotated, Any, Generic, Self, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from ..algebra.point import exact, spell

_Item = TypeVar("_Item")

MAX_PARAMETER = 1000


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class NamedReadings(Section, Generic[_Item]):
    """Our direct reading of the paper, and the one chosen for its agreement."""

    plain: _Item
    """Our direct reading of the paper."""
    closest: _Item
    """The reading that was chosen for its agreement with the paper."""

    @property
    def by_name(self) -> dict[str, _Item]:
        return dict(self)


def _real(value: Any) -> float:
    try:
        return float(exact(value))
    except OverflowError:
        raise ValueError(f"{value} is too large") from None


def _whole(value: Any) -> int:
    if (number := exact(value)).denominator != 1:
        raise ValueError(f"{value} is not a whole number")
    return int(number)


def _parameter(value: Any) -> str:
    """An exact number, above 0 and at most MAX_PARAMETER."""
    number = exact(value)
    if not 0 < number <= MAX_PARAMETER:
        raise ValueError(f"must be above 0 and at most {MAX_PARAMETER}, not {value}")
    if len(text := spell(number)) > 25:
        raise ValueError(f"{value} has too many digits for a file name (25 at most)")
    return text


def _signal(name: str) -> str:
    """One of Q1 to Q18, or a difference of two."""
    tidy = name.replace(" ", "").replace("−", "-").upper()
    parts = tidy.split("-")
    if len(parts) > 2 or len(set(parts)) < len(parts) or not all(re.fullmatch("Q(1[0-8]|[1-9])", p) for p in parts):
        raise ValueError(f"{name!r} is not one of Q1 to Q18, or a difference of two such as Q13-Q5")
    return tidy


def expanded(path: str) -> str:
    """A path as a shell would read its start: `~`, `~name`, `$NAME` or `${NAME}`. The rest stays as it is."""
    first, slash, rest = path.partition("/")
    if variable := re.fullmatch(r"\$(\w+)|\$\{(\w+)\}", first):
        start, problem = os.environ.get(variable[1] or variable[2]) or first, "is not set"
    elif first.startswith("~"):
        start, problem = os.path.expanduser(first), "is no user's home"
    else:
        return path
    is_file_name = not slash and "." in first  # such as ~old.csv
    if start == first and not is_file_name and not os.path.exists(first):
        raise ValueError(f"{first} {problem}")
    return start + slash + rest


def _grid(values: list[Any]) -> list[Any]:
    """1 to 100 values, no repeats."""
    if not values:
        raise ValueError("the list is empty")
    if len(values) > 100:
        raise ValueError(f"{len(values)} values are more than the limit of 100")
    if repeated := [value for i, value in enumerate(values) if value in values[:i]]:
        raise ValueError(f"{repeated[0]} is listed twice")
    return sorted(values, key=exact)


Real = Annotated[float, BeforeValidator(_real)]
Whole = Annotated[int, BeforeValidator(_whole)]
Positive = Annotated[Real, Field(gt=0)]
NonNegative = Annotated[Real, Field(ge=0)]
Duration = Annotated[Real, Field(gt=0, le=1e6)]
Transient = Annotated[Real, Field(ge=0, le=1e6)]
Step = Annotated[Real, Field(ge=1e-6, le=0.1)]
Count = Annotated[Whole, Field(ge=1, le=100_000)]
Ensemble = Annotated[Whole, Field(ge=2, le=100_000)]
Resamples = Annotated[Whole, Field(ge=2, le=10_000)]
Seed = Annotated[Whole, Field(ge=0, lt=2**63)]
Bins = Annotated[Whole, Field(ge=4, le=1000)]
Trim = Annotated[Real, Field(ge=0, lt=50)]
Percentile = Annotated[Real, Field(ge=0, le=100)]
Parameter = Annotated[str, BeforeValidator(_parameter)]  # exact, so kept as text
SignalName = Annotated[str, AfterValidator(_signal)]
Grid = Annotated[
    list[_Item], BeforeValidator(lambda v: v if isinstance(v, list | dict) else [v]), AfterValidator(_grid)
]


MAX_TIME_AT_A_POINT = 1e8  # 11 GB of events
MAX_SAMPLES = 1e12  # some hours


def within(amount: float, limit: float, what: str) -> None:
    if amount > limit:
        raise ValueError(f"{what} is {amount:g}, over the limit of {limit:g}")


class Runs(Section):
    duration: Duration
    """The length of a run."""
    realizations: Ensemble
    """The number of runs at each point."""

    @model_validator(mode="after")
    def _fits_on_disk(self) -> Self:
        """`duration` × `realizations` is at most MAX_TIME_AT_A_POINT, which is about 11 GB of events."""
        within(self.duration * self.realizations, MAX_TIME_AT_A_POINT, "duration × realizations")
        return self


class Sweep(Runs):
    sigma: Grid[Parameter]
    """The values of σ."""
    rho: Grid[Parameter]
    """The values of ρ."""
    beta: Grid[Parameter]
    """The values of β."""
