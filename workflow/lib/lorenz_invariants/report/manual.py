"""The parts of the README and of the manual that are generated from the default run, and whether they are current."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from ..verdicts.prose import WITHHELD
from ..verdicts.record import agree
from ..verdicts.study import Outcome
from .pages import render

_GENERATED = re.compile(r"(?s)(<!-- Generated from workflow/report/(\S+) -->\n).*?(<!-- End of generated text -->)")
_NUMBER = re.compile(r"(\d[\d,]*(?:\.\d+)?)(?:\\times ?10\^\{(-?\d+)\})?")


class Pages(NamedTuple):
    verdicts: str  # docs/verdicts.md
    readme: str


def refuse_withheld(text: str) -> str:
    if WITHHELD in text:
        raise ValueError(f"a text no longer fits its numbers. {text[text.index(WITHHELD) :].splitlines()[0]}")
    return text


def pages_of(outcome: Outcome, templates: Path, readme: str) -> Pages:
    """In `readme`, each generated part names its template."""
    if not outcome.summary["comparable"]:
        raise ValueError("the docs need the paper's settings")

    def filled(template: str) -> str:
        return refuse_withheld(render(templates / template, **outcome._asdict()))

    return Pages(
        filled("verdicts.md.j2"), _GENERATED.sub(lambda part: f"{part[1]}{filled(part[2])}\n{part[3]}", readme)
    )


def _numbers_agree(first: re.Match[str], second: re.Match[str]) -> bool:
    """By the record's tolerance, so a number with few digits must be the same."""
    return agree(*(float(f"{one[1].replace(',', '')}e{one[2] or 0}") for one in (first, second)))


def _says_the_same(first: str, second: str) -> bool:
    has_same_words = _NUMBER.sub("0", first) == _NUMBER.sub("0", second)
    return has_same_words and all(map(_numbers_agree, _NUMBER.finditer(first), _NUMBER.finditer(second)))


def stale_lines(committed: str, generated: str) -> Iterator[str]:
    """Where a committed page says something else than this run's would."""
    old, new = committed.splitlines(), generated.splitlines()
    for change, old_start, old_end, new_start, new_end in SequenceMatcher(a=old, b=new, autojunk=False).get_opcodes():
        was, now = old[old_start:old_end], new[new_start:new_end]
        if change != "equal" and (len(was) != len(now) or not all(map(_says_the_same, was, now))):
            yield "\n".join([f"line {old_start + 1}:", *(f"- {line}" for line in was), *(f"+ {line}" for line in now)])
