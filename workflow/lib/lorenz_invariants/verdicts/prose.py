"""Our own words about the results. They quote measured numbers, and name the conditions under which they are true.

    [[path format]]             the number at that path: a claim's id, ID/reading/row, or the name of a quoted number
    [[path ± path]]             a number and its error, with as many decimals as the error needs
    [[if path > 0.05]]          a condition, with >, < or =; either side is a path or a number

Words whose conditions fail are withheld, so that no conclusion outlives the number that it was drawn from.
"""

import math
import operator
import re
from collections.abc import Mapping

from ..present.notation import number, with_error

WITHHELD = "Our words on this point were written for other results, and are withheld"
_CONDITION = re.compile(r"\s*\[\[if ([^\]]+) ([<>=]) ([^\]]+)\]\]")
_WITH_ERROR = re.compile(r"\[\[([^\]]+) ± ([^\]]+)\]\]")
_QUOTATION = re.compile(r"\[\[([^\]]+) (\S+)\]\]")
_RELATIONS = {">": operator.gt, "<": operator.lt, "=": operator.eq}


def control_name(claim: str) -> str:
    """Text quotes a control as `control of ID/true_case`."""
    return f"control of {claim}"


def guess_name(reconstruction: str) -> str:
    """Text quotes what a guess gives for a claim as `guess-NAME/ID`."""
    return f"guess-{reconstruction}"


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"-?[\d.]+(e-?\d+)?", text))


def _value(term: str, values: Mapping[str, float]) -> float:
    return float(term) if _is_number(term) else values.get(term, math.nan)


def paths_in(text: str) -> set[str]:
    """Every measured number that the text quotes or depends on."""
    compared = {term for left, _, right in _CONDITION.findall(text) for term in (left, right)}
    words = _CONDITION.sub("", text)
    paired = {path for pair in _WITH_ERROR.findall(words) for path in pair}
    quoted = {path for path, _ in _QUOTATION.findall(_WITH_ERROR.sub("", words))}
    return paired | quoted | {term for term in compared if not _is_number(term)}


def fill(text: str, values: Mapping[str, float]) -> str:
    unmet = [
        f"{left} is {number(_value(left, values))}, not {relation} {number(_value(right, values))}"
        for left, relation, right in _CONDITION.findall(text)
        if not _RELATIONS[relation](_value(left, values), _value(right, values))
    ]
    if unmet:
        return f"{WITHHELD}: {'; '.join(unmet)}."
    words = _CONDITION.sub("", text)
    words = _WITH_ERROR.sub(lambda found: with_error(_value(found[1], values), _value(found[2], values)), words)
    return _QUOTATION.sub(lambda found: number(_value(found[1], values), found[2]), words).strip()
