"""A claim's verdict, its cause, and the words that go with them."""

from collections.abc import Mapping
from decimal import Decimal, InvalidOperation
from typing import Any

from ..stats.measurement import Measurement
from .controls import check_control
from .criteria import is_better, shortfall, verdict
from .ledger import Claim
from .prose import fill
from .rows import RowsByReading, column, compare, compare_readings, outcome, printed_as_json, rows_holding

NOT_COMPARABLE = "No verdict: this run's settings are not the paper's, so it is not comparable."


def _negated(printed: str) -> str:
    """Of a number or a formula."""
    try:
        return str(-Decimal(printed))
    except InvalidOperation:
        return f"-({printed})"


def _cause(claim: Claim, readings: RowsByReading) -> str:
    failing = [row for rows in readings.values() for row in rows if row["holds"] is False]
    if claim.better and all(is_better(claim.better, row["printed"], row["measured"]) for row in failing):
        return "better than printed"
    return "protocol unstated" if claim.unstated and claim.kind in ("ensemble", "about") else "contradicted"


def _kindest(claim: Claim, readings: RowsByReading) -> str | None:
    """The reading with the most rows that hold, and among those the one that comes nearest in its worst row."""

    def unkindness(name: str) -> tuple[int, float]:
        rows = readings[name]
        numeric = [row for row in rows if claim.kind != "exact" and row["measured"] is not None]
        worst = max((shortfall(claim.kind, row["printed"], row["measured"]) for row in numeric), default=0.0)
        return -rows_holding(rows), worst

    return min(readings, key=unkindness, default=None)


def _reason(found: str | None, readings: RowsByReading) -> str:
    """`readings` are those that gave a result."""
    count = len(readings)
    under = {1: "", 2: " under both readings"}.get(count, f" under all {count} readings")
    if found is None:
        return "No verdict: too few runs were usable."
    if found == "reproduced":
        return f"We find the same{under}."
    if found == "misprint":
        return "It holds once corrected."
    if found == "depends on reading":
        holding = [name for name, rows in readings.items() if outcome(rows)]
        listed = "; ".join([name or "the first" for name in holding[:3]] + ["…"] * (len(holding) > 3))
        return f"It holds under {len(holding)} of {count} readings ({listed})."
    best, rows = max(readings.items(), key=lambda reading: rows_holding(reading[1]))
    if len(rows) == 1:
        return f"We find otherwise{under}."
    where = f" under the best of {count} readings ({best})" if best else ""
    return f"It holds in {rows_holding(rows)} of {len(rows)} rows{where}."


def _remarks(claim: Claim, found: str | None, cause: str | None, numbers: Mapping[str, float]) -> list[str]:
    if found is None:
        return []
    return [
        f"The paper does not give {claim.unstated}." if cause == "protocol unstated" else "",
        fill(claim.evidence, numbers) if found != "reproduced" else "",
        fill(claim.note, numbers),
        f"It counts in no tally: {claim.by_construction}." if claim.by_construction else "",
    ]


def judge(claim: Claim, measured: Measurement, comparable: bool, numbers: Mapping[str, float]) -> dict[str, Any]:
    """The claim's entry in claims.json. `numbers` are those that its evidence may quote."""
    by_reading = measured.readings
    readings = compare_readings(claim, by_reading, comparable)
    usable = {name: rows for name, rows in readings.items() if outcome(rows) is not None}
    corrected = []
    if claim.corrected:
        correction = _negated(str(claim.paper)) if claim.corrected == "negated" else claim.corrected
        corrected = [outcome(compare(claim, values, comparable, [correction])) for values in by_reading.values()]

    outcomes = [outcome(rows) for rows in usable.values()]
    found = verdict(outcomes, corrected)
    cause = _cause(claim, usable) if found == "not reproduced" else None
    share = outcomes.count(True) / len(outcomes) if outcomes else None
    checked = check_control(claim, measured.control, share, comparable)
    sentences = [_reason(found, usable), *_remarks(claim, found, cause, numbers)]
    if checked and not checked["as_expected"]:
        sentences.append("Its control did not come out as expected, so it decides nothing.")
    quoted = next(iter(readings.values()))
    return {
        **claim.model_dump(include={"id", "statement", "place", "kind", "section", "conclusion", "family", "headline"}),
        "source": "printed" if claim.paper else "our formalisation",
        "by_construction": bool(claim.by_construction),
        "paper": column(claim, [printed_as_json(text) for text in claim.expected]),
        "measured": column(claim, [row["measured"] for row in quoted]),
        "interval": column(claim, [row["interval"] for row in quoted]),
        "verdict": found,
        "cause": cause,
        "share": share,
        "kindest": _kindest(claim, usable),
        "choices": claim.choices,
        "control": checked,
        "reason": " ".join(filter(None, sentences)) if comparable else NOT_COMPARABLE,
        "readings": readings,
    }
