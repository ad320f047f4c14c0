"""The last lines of a run: how it differs from the default run, if it does; the conclusions; and the tally."""

import re
import textwrap
from collections import Counter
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
_SETTINGS_NAMED = 4  # the report has them all
_SINGULARS = {"undecided": "is undecided"}
_IN_PLAIN_TEXT = {r"\beta": "β", r"\rho": "ρ", r"\sigma": "σ", r"\nu": "ν", r"\pm": "±", r"\mathrm": ""}


def counted(tally: Mapping[str, int]) -> str:
    """`1 holds, 7 fail`."""
    return ", ".join(
        f"{count} {(_SINGULARS if count == 1 else _PLURALS).get(name, name)}" for name, count in tally.items()
    )


def plain(markup: str) -> str:
    for command, character in _IN_PLAIN_TEXT.items():
        markup = markup.replace(command, character)
    return re.sub(r"[${}]", "", markup)


def comparison_lines(comparison: Mapping[str, Any]) -> list[str]:
    """`comparison` is as `for_readers` gives it. Only the clear changes are listed."""
    settings = [f"{name} {change}" for name, change in comparison["settings"].items()]
    if unnamed := settings[_SETTINGS_NAMED:]:
        settings[_SETTINGS_NAMED:] = [f"and {len(unnamed)} more"]
    clear = [one for one in comparison["numbers"] if one["is_clear"]]
    others = Counter(one["change"] for one in comparison["numbers"] if not one["is_clear"])
    tally = ", ".join([f"{len(clear)} clearly changed", *(f"{count} “{change}”" for change, count in others.items())])
    return [
        *textwrap.wrap(f"Settings that differ from the default run: {'; '.join(settings)}.", _WIDTH),
        f"Main numbers: {tally}. All are in comparison.csv, beside the report.",
        *["  Default → this run, as mean ± standard error (runs):"] * bool(clear),
        *(f"  {one['description']:<56}{one['default']} → {one['ours']}" for one in clear),
    ]


def last_lines(conclusions: Sequence[Mapping[str, Any]], summary: Mapping[str, Any], bits: Mapping[str, Any]) -> str:
    lines = comparison_lines(summary["comparison"]) if summary["comparison"] else []
    if not summary["comparable"]:
        return "\n".join([*lines, "Not comparable with the paper: no verdicts.", bits["sentence"]])
    lines += [f"The paper's conclusions: {counted(summary['standings'])}."]
    for standing in summary["standings"]:
        for conclusion in (one for one in conclusions if one["standing"] == standing):
            text = f"  {standing:<15}{plain(conclusion['statement'])}"
            if conclusion["qualifier"]:
                text += f" ({conclusion['qualifier']})"
            lines += textwrap.wrap(text, _WIDTH, subsequent_indent=" " * 17)
    lines += textwrap.wrap(counts_in_words(summary["counts"]), _WIDTH)
    return "\n".join([*lines, summary["record"]["sentence"], bits["sentence"]])
