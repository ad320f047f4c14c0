"""Our guesses at how printed numbers arose, beside those numbers. They change no verdict."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..stats.quantities import Value
from .ledger import Claim, Reconstruction
from .prose import fill
from .rows import JudgedClaim, column, compare, outcome, rows_holding

JudgedGuess = Mapping[str, Any]  # what one guess gives for one claim


def reconstruct(guess: Reconstruction, claim: Claim, measured: Value, comparable: bool) -> JudgedGuess:
    rows = compare(claim, measured, comparable)
    return {
        **guess.model_dump(include={"id", "protocol", "variants_tried"}),
        "value": column(claim, [row["measured"] for row in rows]),
        "matches": outcome(rows),
        "used_in_search": claim.id in guess.searched_for,
        "rows": rows,
    }


def summarise(guess: Reconstruction, found: Mapping[str, JudgedGuess], numbers: Mapping[str, float]) -> dict[str, Any]:
    """`found` is what the guess gives for each claim. The numbers that the search did not use are its real test."""

    def score(used_in_search: bool) -> dict[str, int]:
        tables = [one["rows"] for one in found.values() if one["used_in_search"] == used_in_search]
        return {"numbers": sum(map(len, tables)), "matched": sum(map(rows_holding, tables))}

    return guess.model_dump() | {
        "implies": fill(guess.implies, numbers),
        "claims": list(found),
        "searched": score(used_in_search=True),
        "held_out": score(used_in_search=False),
    }


def unexplained(claim: JudgedClaim, guesses: Sequence[JudgedGuess]) -> Iterator[dict[str, str]]:
    """The claim's printed numbers that we do not reproduce, and that neither its best reading nor a guess gives."""
    is_number = claim["source"] == "printed" and claim["kind"] != "exact" and not claim["by_construction"]
    if is_number and claim["cause"] in ("contradicted", "protocol unstated"):
        best = max(claim["readings"].values(), key=rows_holding)
        for i, row in enumerate(best):
            if not row["holds"] and not any(guess["rows"][i]["holds"] for guess in guesses):
                yield {"claim": claim["id"], "row": row["row"], "printed": row["printed"]}
