"""The record of the default run, config/record.json, and what differs between it and another run.

It has one line for each entry, such as `claim gap-constant: verdict`, so that a diff reads by itself. A claim may have
hundreds of readings. For those it holds how many hold, a digest of which, and the least, mean and greatest number.
"""

import hashlib
import json
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..stats.errors import WithError
from ..stats.measurement import ALONE
from ..stats.quantities import Numbers, counted_numbers
from .rows import JudgedClaim, RowsByReading, outcome
from .study import Outcome

Entries = dict[str, Any]

# Events are the same bits on every CPU, but fits use BLAS and libm, and agree only to about 1e-6.
RELATIVE_TOLERANCE = 1e-4
# A smaller number may itself be round-off, as a conservation error is, and has only an order of magnitude.
_ROUND_OFF, _ROUND_OFF_FACTOR = 1e-10, 100
_DIGITS = 7
_LISTED_IN_FULL = 12  # numbers under one name

_SETTING = "setting "
_NUMBER = "number "
_OTHER_SEEDS = "under other seeds"


class Difference(NamedTuple):
    entry: str
    recorded: Any  # None if only one side has the entry
    ours: Any

    def __str__(self) -> str:
        recorded, ours = ("nothing" if side is None else _as_json(side) for side in (self.recorded, self.ours))
        return f"{self.entry}: {recorded} → {ours}"


def _as_json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def _rounded(value: Any) -> Any:
    if isinstance(value, list):
        return [_rounded(part) for part in value]
    return float(f"{value:.{_DIGITS}g}") if isinstance(value, float) else value


def _spread(numbers: Sequence[float]) -> list[float]:
    return [min(numbers), math.fsum(numbers) / len(numbers), max(numbers)]


def _in_brief(name: str, numbers: Sequence[float]) -> Entries:
    if len(numbers) > _LISTED_IN_FULL:
        return {f"{name} (least, mean, greatest)": _spread(numbers)}
    return {name: numbers[0] if len(numbers) == 1 else list(numbers)} if numbers else {}


def _numbers_in(readings: RowsByReading) -> list[float]:
    values = [
        value for rows in readings.values() for row in rows for value in (row["measured"], *(row["interval"] or ()))
    ]
    return [value for value in values if type(value) in (int, float)]


def _holding(readings: RowsByReading) -> str:
    """How many readings hold, and a digest of every word: their names, the printed values, and which rows hold."""
    outcomes = [outcome(rows) for rows in readings.values()]
    words = [
        (name, row["printed"], row["holds"], row["measured"] if isinstance(row["measured"], str) else None)
        for name, rows in readings.items()
        for row in rows
    ]
    digest = hashlib.sha256(_as_json(words).encode()).hexdigest()[:8]
    return f"{outcomes.count(True)} of {len(outcomes) - outcomes.count(None)} hold, digest {digest}"


def _joined(*words: str | None) -> str:
    return ", ".join(filter(None, words)) or "none"


def _of_claim(claim: JudgedClaim) -> Entries:
    found = {
        "verdict": _joined(claim["verdict"], claim["cause"]),
        "measured": claim["measured"],
        "readings": _holding(claim["readings"]),
    }
    if any(row["interval"] for row in next(iter(claim["readings"].values()))):
        found["range"] = claim["interval"]
    if len(claim["readings"]) > 1:
        found |= _in_brief("all readings", _numbers_in(claim["readings"]))
    if control := claim["control"]:
        found["control"] = _joined(
            "as expected" if control["as_expected"] else "not as expected", _holding(control["readings"])
        )
        found |= _in_brief("control's values", _numbers_in(control["readings"]))
    if guess := claim["reconstruction"]:
        found["guess"] = _joined(guess["id"], _holding({ALONE: guess["rows"]}))
    return found


def _settings(section: Mapping[str, Any], place: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in section.items():
        if isinstance(value, Mapping):
            yield from _settings(value, f"{place}{key}.")
        else:
            yield f"{_SETTING}{place}{key}", value


def _about(claim: str, what: str = "") -> str:
    return f"claim {claim}: {what}"


def record_of(judged: Outcome, unjudged: Numbers, settings: Mapping[str, Any]) -> Entries:
    """`unjudged` are the numbers that only text and macros quote."""
    summary = judged.summary
    entries: Entries = {
        f"conclusion {one['id']}": _joined(one["standing"], one["qualifier"]) for one in judged.conclusions
    }
    tallies = {name: summary[name] for name in ("standings", "tally", "causes")} | summary["counts"]
    for counted, counts in tallies.items():
        entries |= {f"count of {counted}: {name}": count for name, count in counts.items()}
    entries["count of unexplained numbers"] = len(summary["unexplained"])
    for claim in judged.claims:
        entries |= {_about(claim["id"], what): value for what, value in _of_claim(claim).items()}
    for guess in summary["reconstructions"]:
        for part in ("searched", "held_out"):
            entries[f"guess {guess['id']}: {part}"] = "{matched} of {numbers} match".format(**guess[part])
    for name, values in unjudged.items():
        entries |= _in_brief(f"{_NUMBER}{name}", list(counted_numbers({name: values}).values()))
    return {name: _rounded(value) for name, value in (*entries.items(), *_settings(settings))}


def with_other_seeds(ours: Entries, verdicts_by_seed: Mapping[str, Mapping[str, str]]) -> Entries:
    """As it is committed: each verdict is followed by those under the other seeds."""
    claims = {_about(claim, "verdict"): claim for verdicts in verdicts_by_seed.values() for claim in verdicts}
    entries = {}
    for name, value in ours.items():
        entries[name] = value
        if claim := claims.get(name):
            entries[_about(claim, _OTHER_SEEDS)] = {seed: found[claim] for seed, found in verdicts_by_seed.items()}
    return entries


def as_text(entries: Entries) -> str:
    return "{\n" + ",\n".join(f" {_as_json(name)}: {_as_json(value)}" for name, value in entries.items()) + "\n}\n"


def agree(recorded: Any, ours: Any) -> bool:
    if isinstance(recorded, list) and isinstance(ours, list):
        return len(recorded) == len(ours) and all(map(agree, recorded, ours))
    if {type(recorded), type(ours)} in ({float}, {float, int}):
        smaller, larger = sorted((abs(recorded), abs(ours)))
        if larger < _ROUND_OFF:
            return smaller == 0 or larger < _ROUND_OFF_FACTOR * smaller
        return math.isclose(recorded, ours, rel_tol=RELATIVE_TOLERANCE)
    return type(recorded) is type(ours) and recorded == ours


def differences(recorded: Entries, ours: Entries) -> list[Difference]:
    every = (Difference(name, recorded.get(name), ours.get(name)) for name in ours | recorded)
    return [one for one in every if not agree(one.recorded, one.ours)]


def _is_changed_setting(one: Difference) -> bool:
    """A setting that only one side knows is a sign of a stale record, and not of a reader's choice."""
    return one.entry.startswith(_SETTING) and None not in one


def changed_settings(recorded: Entries, ours: Entries) -> list[Difference]:
    """Each under its key in the config."""
    changed = filter(_is_changed_setting, differences(recorded, ours))
    return [one._replace(entry=one.entry.removeprefix(_SETTING)) for one in changed]


def recorded_with_error(recorded: Entries, name: str) -> WithError:
    """A quoted number of that type, or NaN if the record lacks any part of it."""
    match recorded.get(f"{_NUMBER}{name}"):
        case [value, error, runs]:
            return WithError(value, error, runs)
    return WithError(math.nan, math.nan, runs=0)


def renewed(recorded: Entries, ours: Entries) -> Entries:
    """`ours`, but an entry that agrees keeps its recorded digits, so that a diff shows only what has moved."""
    return {
        name: recorded[name] if name in recorded and agree(recorded[name], new) else new for name, new in ours.items()
    }


def _sentence(compared: bool, differing: int, entries: int) -> str:
    if not compared:
        return "This run's settings are not the default ones, so it is not held to the repository's record."
    if differing:
        return f"This run differs from the repository's record of the default run in {differing} of {entries} entries."
    return (
        "This run agrees with the repository's record of the default run: the same standings and verdicts,"
        f" and numbers within {100 * RELATIVE_TOLERANCE:g} %."
    )


def beside_record(judged: Outcome, ours: Entries, recorded: Entries) -> Outcome:
    """With `record` in its summary, and each claim marked by its verdicts under other seeds.

    Those verdicts speak only for the run that they were recorded with, so a claim that differs from it gets no mark.
    """
    of_one_run = {name: value for name, value in recorded.items() if not name.endswith(_OTHER_SEEDS)}
    differing = differences(of_one_run, ours)

    def marks(claim: JudgedClaim) -> dict[str, Any]:
        has_moved = any(one.entry.startswith(_about(claim["id"])) for one in differing)
        others = {} if has_moved else recorded.get(_about(claim["id"], _OTHER_SEEDS), {})
        return {"marginal": set(others.values()) != {claim["verdict"]} if others else None, "other_seeds": others}

    claims = [claim | marks(claim) for claim in judged.claims]
    other_settings = list(filter(_is_changed_setting, differing))
    compared = not other_settings
    summary = {
        "other_seeds": sorted({seed for claim in claims for seed in claim["other_seeds"]}),
        "unmarked": sum(claim["marginal"] is None for claim in claims),
        "record": {
            "agrees": not differing if compared else None,
            "differing": [str(one) for one in (differing if compared else other_settings)],
            "sentence": _sentence(compared, len(differing), len(of_one_run | ours)),
        },
    }
    return Outcome(claims, judged.conclusions, judged.summary | summary)
