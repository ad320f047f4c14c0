"""From stored results to verdicts, and to our own findings."""

from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

from .judge import fill, judge_all
from .measures import findings, measure_all
from .protocol import departures
from .selfchecks import self_checks
from .values import numbers


class Outcome(NamedTuple):
    claims: list[dict[str, Any]]
    summary: dict[str, Any]
    numbers: dict[str, float]


def _left_out(results: Mapping[str, Any]) -> dict[str, str]:
    statuses = {name: Counter(result.status.values.flat) for name, result in results.items() if "status" in result}
    if diverged := int(results["noise"].diverged.sum() + results["reset"].diverged):
        statuses["noise"] = Counter(diverged=diverged)
    listed = {name: [f"{n} {why}" for why, n in counts.items() if why != "ok"] for name, counts in statuses.items()}
    return {name: ", ".join(reasons) for name, reasons in listed.items() if reasons}


def compare_with_paper(
    results: Mapping[str, Any], paper: Mapping[str, Any], settings: Mapping[str, Any], other_seeds: Mapping[str, Any]
) -> Outcome:
    """`paper` is config/claims.yaml. It raises if a self-check fails."""
    checked, differences = self_checks(results, paper["published"]), list(departures(settings, paper["protocol"]))
    quantities = measure_all(results, paper["printed"])
    others = {seed: verdicts for seed, verdicts in other_seeds.items() if seed != str(settings["seed"])}
    summary = {
        "comparable": not differences,
        "departures": differences,
        "seed": settings["seed"],
        "other_seeds": list(others),
        "self_checks": checked,
        "left_out": _left_out(results),
        "sections": [
            {key: section.get(key, []) for key in ("id", "title", "figures", "tables")} for section in paper["sections"]
        ],
    }
    return Outcome(judge_all(paper["sections"], quantities, not differences, others), summary, numbers(quantities))


def fill_findings(results: Mapping[str, Any], texts: Mapping[str, Any], published: Mapping[str, Any]) -> list[Any]:
    values = numbers(findings.measure(results, published))
    return [
        {"figures": [], "tables": [], **finding, "text": [fill(paragraph, values) for paragraph in finding["text"]]}
        for finding in texts["findings"]
    ]
