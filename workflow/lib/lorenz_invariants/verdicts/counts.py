"""How many claims came out each way. What the paper prints is counted apart from the tests that we made up."""

from collections import Counter
from collections.abc import Mapping, Sequence

from .rows import JudgedClaim

# Each outcome is a verdict, or the cause of a claim that is not reproduced. It is worded for one, and for several.
_OF_PRINTED = {
    "reproduced": ("is reproduced", "are reproduced"),
    "depends on reading": ("depends on how its text is read", "depend on how its text is read"),
    "misprint": ("is a misprint", "are misprints"),
    "better than printed": ("comes out better than printed", "come out better than printed"),
    "protocol unstated": (
        "differs where it does not say how it was computed",
        "differ where it does not say how they were computed",
    ),
    "contradicted": ("is contradicted", "are contradicted"),
    "no verdict": ("has no verdict", "have no verdict"),
}
_OF_OUR_TESTS = _OF_PRINTED | {
    "reproduced": ("passes", "pass"),
    "depends on reading": ("depends on the reading", "depend on the reading"),
    "better than printed": ("comes out better than claimed", "come out better than claimed"),
    "contradicted": ("fails", "fail"),
}
_SENTENCES = {
    "printed": ("Of {} claims that the paper prints, {}.", _OF_PRINTED),
    "our formalisation": ("Of {} tests that we made from sentences without a number, {}.", _OF_OUR_TESTS),
}

Counts = Mapping[str, Mapping[str, int]]  # by source, and then by outcome


def counts_by_source(claims: Sequence[JudgedClaim]) -> Counts:
    """Checks that cannot fail are left out."""
    found = Counter(
        (claim["source"], claim["cause"] or claim["verdict"] or "no verdict")
        for claim in claims
        if not claim["by_construction"]
    )
    return {source: {name: found[source, name] for name in _OF_PRINTED if found[source, name]} for source in _SENTENCES}


def counts_in_words(counts: Counts) -> str:
    sentences = []
    for source, (sentence, words) in _SENTENCES.items():
        parts = [f"{count} {words[name][count != 1]}" for name, count in counts[source].items()]
        if parts:
            listed = ", and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))
            sentences.append(sentence.format(sum(counts[source].values()), listed))
    return " ".join(sentences)
