"""A run beside the record of the default run: the settings that differ, and then the main numbers."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..paper.main_numbers import MainNumbers
from ..present.notation import number, with_error
from ..present.table import Column, Table
from ..stats.errors import FEWEST_RUNS, WithError, chance_of_difference
from ..verdicts.index import quoted_name
from ..verdicts.record import Entries, changed_settings, recorded_with_error

# So small that another seed alone marks any of the dozen numbers in only about one run of a hundred.
CLEAR_CHANCE = 0.001
RULE = (
    "Each ± is a standard error, not the spread of single runs; the number of runs is in brackets. A change is clear"
    f" if chance would give one as large less than once in {1 / CLEAR_CHANCE:.0f} times (Welch's t-test). With fewer"
    f" than {FEWEST_RUNS} runs, or runs that are all alike, there is no error, and we cannot tell."
)
HIGHER, LOWER, NOT_CLEAR, CANNOT_TELL = "clearly higher", "clearly lower", "not clear", "cannot tell"

_CSV_COLUMNS = "kind name description default default_error default_runs value error runs change"


class ComparedNumber(NamedTuple):
    name: str
    description: str
    default: WithError
    ours: WithError

    @property
    def change(self) -> str:
        chance = chance_of_difference(self.default, self.ours)
        if math.isnan(chance):
            return CANNOT_TELL
        if chance >= CLEAR_CHANCE:
            return NOT_CLEAR
        return HIGHER if self.ours.value > self.default.value else LOWER


class Comparison(NamedTuple):
    settings: dict[str, str]  # each that differs, as "28 → 32"
    numbers: list[ComparedNumber]


def _spelt(setting: Any) -> str:
    if isinstance(setting, list):
        return f"[{', '.join(map(_spelt, setting))}]"
    if isinstance(setting, bool):
        return str(setting).lower()
    return str(setting).removesuffix(".0")


def compare_with_record(
    quoted: Mapping[str, Any], descriptions: Mapping[str, str], ours: Entries, recorded: Entries
) -> Comparison:
    settings = {one.entry: f"{_spelt(one.recorded)} → {_spelt(one.ours)}" for one in changed_settings(recorded, ours)}
    numbers = [
        ComparedNumber(name, descriptions[name], recorded_with_error(recorded, name), quoted[name])
        for name in map(quoted_name, MainNumbers._fields)
    ]
    return Comparison(settings, numbers)


def _shown(found: WithError) -> str:
    if not math.isfinite(found.value):
        return "–"
    if math.isnan(found.error):
        return f"≈ {number(float(f'{found.value:.2g}'), 'g')} ({found.runs})"
    return f"{with_error(found.value, found.error)} ({found.runs})"


def for_readers(comparison: Comparison) -> dict[str, Any] | None:
    """For the report and the run's last lines. A run with the default settings has nothing to show."""
    if not comparison.settings:
        return None
    numbers = [
        {
            "description": one.description,
            "default": _shown(one.default),
            "ours": _shown(one.ours),
            "change": one.change,
            "is_clear": one.change in (HIGHER, LOWER),
        }
        for one in comparison.numbers
    ]
    return {"settings": comparison.settings, "numbers": numbers, "rule": RULE}


def as_csv(comparison: Comparison) -> str:
    """A setting's two values are in its description, so that the other columns hold only numbers."""
    columns = [Column(key, heading=None) for key in _CSV_COLUMNS.split()]
    blanks = [""] * (len(columns) - 3)
    settings = [["setting", name, change, *blanks] for name, change in comparison.settings.items()]
    numbers = [["number", one.name, one.description, *one.default, *one.ours, one.change] for one in comparison.numbers]
    return Table(columns, [*settings, *numbers]).csv()
