"""Whether a run's settings are the ones that the verdicts are about."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..algebra.point import exact

_MAY_BE_LARGER = ("realizations", "paths", "bootstrap")


def _comparable(value: Any) -> Any:
    if isinstance(value, list):
        return sorted(map(_comparable, value))
    try:
        return exact(value)
    except ValueError:
        return str(value).lower()


def departures(settings: Mapping[str, Any], protocol: Mapping[str, Any], place: str = "") -> Iterator[str]:
    for key, wanted in protocol.items():
        if isinstance(wanted, Mapping):
            yield from departures(settings[key], wanted, f"{place}{key}.")
            continue
        ours, theirs = _comparable(settings[key]), _comparable(wanted)
        if ours != theirs and not (key in _MAY_BE_LARGER and ours > theirs):
            yield f"{place}{key} is {settings[key]}, not {wanted}".replace("'", "")


def has_moved(settings: Mapping[str, Any], protocol: Mapping[str, Any]) -> bool:
    """Whether the central point is another than the paper's."""
    return any(departures(settings["point"], protocol["point"]))


def at_moved_point(statement: str) -> str:
    """Only Lorenz's own parameters may be called canonical."""
    return statement.replace("canonical point", "central point")
