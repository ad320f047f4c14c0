"""The channels' roles, from the user's word, the file's names, or else the search."""

from collections.abc import Sequence
from typing import NamedTuple

from ...recordings.grid import DataError
from ...recordings.recording import Recording, Segment
from ..instrument import FULL_STATE, Parameters
from .model import Model
from .search import Candidate, is_convincing, search, with_roles
from .system import NotLorenzLikeError


class Roles(NamedTuple):
    candidate: Candidate
    source: str  # given, file or fit


def _in_words(recording: Recording, model: Model) -> str:
    return ", ".join(f"{channel.role} is {recording.labels[channel.column]}" for channel in model.ordered().channels)


def check_against_names(recording: Recording, model: Model) -> None:
    """For a rough fit. One column of a relative, such as Rucklidge's system, can pass while the others fit nothing."""
    first, *others = model.channels
    if len(recording.named) == len(FULL_STATE) and not others and recording.named.get(first.role) != first.column:
        raise NotLorenzLikeError(
            "the data are not Lorenz-like: of the columns called x, y and z only one fits, roughly, "
            f"and only if {_in_words(recording, model)}"
        )


def find_roles(
    recording: Recording, runs: Sequence[Segment], given: tuple[str, ...] | None, shapes: Sequence[Parameters]
) -> Roles:
    """The roles that the user gives are binding. Those that the file's names or order suggest are only tried first."""
    count = len(recording.labels)
    binding = given or (FULL_STATE if recording.chosen and count == 3 else None)
    if binding is None and count < 3:
        return Roles(search(runs, shapes), "fit")
    roles = binding or FULL_STATE
    named = [recording.named[role] for role in roles if role in recording.named]
    if binding and len(roles) != count and len(named) < len(roles):
        there = f"--columns gives {count}" if recording.chosen else f"there are {count}; choose them with --columns"
        raise DataError(f"--observed names {len(roles)} channels, but {there}")
    by_name = len(named) == len(roles) and not recording.chosen
    suggested = with_roles(runs, named if by_name else range(len(roles)), roles, shapes)
    if is_convincing(runs, suggested) or (binding and suggested.judgement.promising):
        return Roles(suggested, "given" if binding else "file" if by_name else "fit")
    found = max(suggested, search(runs, shapes), key=lambda candidate: candidate.merit)
    if not binding:
        return Roles(found, "file" if by_name and found is suggested else "fit")
    if found.judgement.promising:
        problem = f"the data are Lorenz-like only if {_in_words(recording, found.fit.model)}"
        raise NotLorenzLikeError(problem)
    return Roles(suggested, "given")
