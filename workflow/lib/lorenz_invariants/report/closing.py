"""The last lines of a run: the conclusions first, and then the tally."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from ..verdicts.counts import counts_in_words

_PLURALS = {
    "holds": "hold",
    "holds in part": "hold in part",
    "fails": "fail",
    "undecided": "are undecided",
}
_WIDTH = 118
_SINGULARS = {"undecided": "is undecided"}
_IN_PLAIN_TEXT = {r"\beta": "β", r"\rho": "ρ", r"\sigma": "σ", r"\pm": "±", r"\mathrm": ""}


def counted(tally: Mapping[str, int]) -> str:
    """`1 holds, 7 fail`."""
    return ", ".join(
        f"{count} {(_SINGULARS if count == 1 else _PLURALS).get(name, name)}" for name, count in tally.items()
    )


def plain(markup: str) -> str:
    for command, character in _IN_PLAIN_TEXT.items():
        markup = markup.replace(command, character)
    return re.sub(r"[${}]", "", markup)


def last_lines(conclusions: Sequence[Mapping[str, Any]], summary: Mapping[str, Any], bits: Mapping[str, Any]) -> str:
    if not summary["comparable"]:
        return f"Not comparable with the paper: no verdicts.\n{bits['sentence']}"
    lines = [f"The paper's conclusions: {counted(summary['standings'])}."]
    for standing in summary["standings"]:
        for conclusion in (one for one in conclusions if one["standing"] == standing):
            text = f"  {standing:<15}{plain(conclusion['statement'])}"
            if conclusion["qualifier"]:
                text += f" ({conclusion['qualifier']})"
            lines += textwrap.wrap(text, _WIDTH, subsequent_indent=" " * 17)
    lines += textwrap.wrap(counts_in_words(summary["counts"]), _WIDTH)
    return "\n".join([*lines, summary["record"]["sentence"], bits["sentence"]])
