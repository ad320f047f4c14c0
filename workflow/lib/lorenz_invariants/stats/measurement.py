"""How a function in paper/ says that it measures a claim. docs/how-to/add-a-claim.md has a worked example.

Each parameter of a marked function is the name of a stored result (paper/results.py), or of something that another
function `prepares` from those. verdicts/index.py finds the marks by reading the source, so they change no function.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar

from .quantities import Readings, Value

ALONE = ""  # the name of a claim's only reading


class Control(NamedTuple):
    """What a claim's own test gives on a case built so that the claim is true, and on one built so that it is false."""

    true_case: Value | Readings = None
    broken_case: Value | Readings = None


class Measurement:
    """Our side of one claim. Give its `value`, or its value under each of several `readings`."""

    def __init__(
        self, value: Value = None, *, readings: Readings | None = None, control: Control | None = None
    ) -> None:
        if isinstance(value, Mapping) or (readings is not None and (value is not None or not readings)):
            raise ValueError("a Measurement takes either one value, or `readings=` with at least one reading")
        self.readings: dict[str, Value] = {ALONE: value} if readings is None else dict(readings)
        self.control = control

    @property
    def value(self) -> Value:
        """Under the first reading, which is the one that we quote."""
        return next(iter(self.readings.values()))


Guess = Mapping[str, Value]  # what a reconstruction gives, under the id of each claim

_Measure = TypeVar("_Measure", bound=Callable[..., Measurement])
_Guesser = TypeVar("_Guesser", bound=Callable[..., Guess])
_Quoter = TypeVar("_Quoter", bound=Callable[..., tuple[Any, ...]])
_Preparer = TypeVar("_Preparer", bound=Callable[..., Any])


def measures(claim: str) -> Callable[[_Measure], _Measure]:
    """Marks the one function that measures the claim with this id."""

    def mark(function: _Measure) -> _Measure:
        vars(function)["claim"] = claim
        return function

    return mark


def claim_of(function: Callable[..., Measurement]) -> str:
    return vars(function)["claim"]


def guesses(reconstruction: str) -> Callable[[_Guesser], _Guesser]:
    """Marks the function that gives the numbers of the reconstruction with this id."""
    return lambda function: function


def quotes(function: _Quoter) -> _Quoter:
    """Marks a function whose numbers are for text and for numbers.tex, and are judged nowhere.

    It returns a NamedTuple that is defined in the same file. Text quotes the field `ito_ratio` as `ito-ratio`.
    A docstring below each field says what it is, for the macro's comment.
    """
    return function


def prepares(name: str) -> Callable[[_Preparer], _Preparer]:
    """Marks work that several claims share. It is done once, and handed to each parameter with this name."""
    return lambda function: function


def cases_among(readings: Readings, true_case: str, broken_case: str) -> Control:
    """A control, from readings whose names begin with that of their made-up case."""

    def of_case(case: str) -> Readings:
        return {name: value for name, value in readings.items() if name.split(", ")[0] == case}

    return Control(of_case(true_case), of_case(broken_case))
