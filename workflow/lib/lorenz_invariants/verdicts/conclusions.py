"""A conclusion's standing, from the claims that state what it asserts. Premises and reconstructions have no say."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal

from .criteria import MOST
from .judge import NOT_COMPARABLE
from .ledger import Conclusion
from .prose import fill
from .rows import JudgedClaim

STANDINGS = {
    "holds": "All that it asserts is borne out.",
    "holds in part": "Something that it asserts is borne out, and something else is contradicted.",
    "fails": "Something that it asserts is contradicted, and nothing is borne out.",
    "undecided": "Nothing that it asserts is contradicted, but something is left open.",
}
QUALIFIERS = {
    "under most readings": "The paper can be read in several ways, and under some of them the standing would differ.",
    "by construction": "The standing rests on something that the definitions make true.",
}

Side = Literal["for", "against", "open"]


def _has_sound_test(claim: JudgedClaim) -> bool:
    return claim["control"] is None or bool(claim["control"]["as_expected"])


def _turns_on_reading(claim: JudgedClaim) -> bool:
    return _has_sound_test(claim) and claim["verdict"] == "depends on reading"


def _cannot_fail(claim: JudgedClaim) -> bool:
    return _has_sound_test(claim) and claim["by_construction"]


def side(claim: JudgedClaim) -> Side:
    """A claim that holds under a minority of readings is open and not against, as the paper needs only one."""
    if not _has_sound_test(claim):
        return "open"
    if _turns_on_reading(claim):
        return "for" if claim["share"] > MOST else "open"
    if claim["verdict"] in ("reproduced", "misprint") or claim["cause"] == "better than printed":
        return "for"
    return "against" if claim["cause"] == "contradicted" else "open"


def _from_sides(sides: set[Side]) -> str:
    if "against" in sides:
        return "holds in part" if "for" in sides else "fails"
    return "holds" if sides == {"for"} else "undecided"


def standing(deciding: Sequence[JudgedClaim]) -> str:
    return _from_sides({side(claim) for claim in deciding})


def qualifier(deciding: Sequence[JudgedClaim]) -> str | None:
    """What the standing rests on, found by asking whether it would change if those claims came out otherwise."""
    actual = standing(deciding)

    def changes_if(chosen: Callable[[JudgedClaim], bool], supposed: Side) -> bool:
        return actual != _from_sides({supposed if chosen(claim) else side(claim) for claim in deciding})

    if actual == "undecided":
        return None
    if changes_if(_turns_on_reading, "for") or changes_if(_turns_on_reading, "against"):
        return "under most readings"
    return "by construction" if changes_if(_cannot_fail, "against") else None


def conclude(
    conclusion: Conclusion, claims: Sequence[JudgedClaim], comparable: bool, numbers: Mapping[str, float]
) -> dict[str, Any]:
    """The conclusion's record in conclusions.json."""
    own = [claim for claim in claims if claim["conclusion"] == conclusion.id]
    deciding = [claim for claim in own if claim["id"] in conclusion.decided_by]
    return conclusion.model_dump() | {
        "standing": standing(deciding),
        "qualifier": qualifier(deciding),
        "claims": [claim["id"] for claim in own],
        "explanation": fill(conclusion.explanation, numbers) if comparable else NOT_COMPARABLE,
    }
