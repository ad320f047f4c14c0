"""From the measurements and the ledger to claims, conclusions, and the summary that goes with them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from .conclusions import STANDINGS, conclude
from .counts import counts_by_source
from .criteria import CAUSES, VERDICTS
from .index import Index
from .judge import judge
from .ledger import Ledger
from .measuring import Measured
from .protocol import at_moved_point, departures, has_moved
from .reconstructions import reconstruct, summarise, unexplained
from .rows import rows_holding


class Outcome(NamedTuple):
    claims: list[dict[str, Any]]
    conclusions: list[dict[str, Any]]
    summary: dict[str, Any]


def tally(claims: Sequence[Mapping[str, Any]]) -> dict[str, int]:
    counts = Counter(claim["verdict"] or "no verdict" for claim in claims if not claim["by_construction"])
    return {name: counts[name] for name in (*VERDICTS, "no verdict") if counts[name]}


def compare_with_paper(measured: Measured, ledger: Ledger, index: Index, settings: Mapping[str, Any]) -> Outcome:
    differences = list(departures(settings, ledger.protocol))
    comparable = not differences
    numbers = measured.numbers()
    deciding = {name for conclusion in ledger.conclusions for name in conclusion.decided_by}
    by_id = {claim.id: claim for claim in ledger.claims}
    guessed = {
        guess.id: {
            name: reconstruct(guess, by_id[name], value, comparable)
            for name, value in measured.guesses[guess.id].items()
        }
        for guess in ledger.reconstructions
    }

    claims = []
    left_over: list[dict[str, str]] = []
    for claim in ledger.claims:
        try:
            judged = judge(claim, measured.claims[claim.id], comparable, numbers)
        except (ArithmeticError, TypeError, ValueError) as error:
            raise ValueError(f"{claim.where} cannot be judged: {error}") from error
        function = index.measures[claim.measured_by]
        judged |= {"code": function.code, "data": index.data(function)}
        guesses = [found[claim.id] for found in guessed.values() if claim.id in found]
        differs = judged["verdict"] not in (None, "reproduced")
        judged["decides"] = claim.id in deciding
        judged["reconstruction"] = (
            max(guesses, key=lambda guess: rows_holding(guess["rows"])) if guesses and differs else None
        )
        left_over += unexplained(judged, guesses)
        claims.append(judged)

    numbers |= {f"share/{claim['id']}": claim["share"] for claim in claims if claim["share"] is not None}
    conclusions = [conclude(conclusion, claims, comparable, numbers) for conclusion in ledger.conclusions]
    if moved := has_moved(settings, ledger.protocol):
        for one in (*claims, *conclusions):
            one["statement"] = at_moved_point(one["statement"])
    standings = Counter(conclusion["standing"] for conclusion in conclusions)
    causes = Counter(claim["cause"] for claim in claims if not claim["by_construction"])
    summary = {
        "comparable": comparable,
        "departures": differences,
        "point_has_moved": moved,
        "seed": settings["seed"],
        "sections": [section.model_dump() for section in ledger.sections],
        "standings": {name: standings[name] for name in STANDINGS if standings[name]},
        "tally": tally(claims),
        "counts": counts_by_source(claims),
        "causes": {name: causes[name] for name in CAUSES if causes[name]},
        "reconstructions": [
            summarise(guess, guessed[guess.id], numbers) for guess in ledger.reconstructions if comparable
        ],
        "unexplained": left_over,
    }
    return Outcome(claims, conclusions, summary)
