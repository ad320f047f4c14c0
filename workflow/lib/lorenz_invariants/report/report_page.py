"""report.html: the outcome of a run, arranged as workflow/report/page/outline.yaml says."""

import shlex
from collections.abc import Mapping, Sequence
from pathlib import Path, PurePath
from typing import Any

import yaml

from ..storage.yaml_files import read_yaml
from ..verdicts.rows import JudgedClaim
from ..verdicts.study import Outcome
from .exhibits import Exhibits
from .explorer import Explorer
from .pages import provenance, render
from .primer import read_primer

Fields = Mapping[str, Any]  # from YAML or JSON, for the templates


def topics(outline: Sequence[Fields], outcome: Outcome) -> list[Fields]:
    """The conclusions under their topics, each with a title, a number and the guesses at its printed values."""
    by_id = {conclusion["id"]: conclusion for conclusion in outcome.conclusions}
    order = [name for topic in outline for name in topic["conclusions"]]
    if sorted(order) != sorted(by_id):
        raise ValueError(f"outline.yaml must list each conclusion once: see {sorted(set(order) ^ set(by_id))}")
    owner = {claim["id"]: claim["conclusion"] for claim in outcome.claims}
    guesses = outcome.summary["reconstructions"]

    def section(name: str, title: str) -> Fields:
        own = [guess for guess in guesses if owner[guess["searched_for"][0]] == name]
        return by_id[name] | {"title": title, "number": order.index(name) + 1, "guesses": own}

    return [{**topic, "conclusions": [section(*pair) for pair in topic["conclusions"].items()]} for topic in outline]


def command(claim: JudgedClaim, results: str) -> str:
    """What computes the claim's data afresh, and judges it again."""
    target, *data = (str(PurePath(results, path)) for path in ("claims.json", *claim["data"]))
    return shlex.join(["envs/run", "snakemake", target, "--cores", "2", "--forcerun", *data])


def report_page(
    template: Path,
    outcome: Outcome,
    *,
    findings: Sequence[Fields],
    figures: Exhibits,
    tables: Exhibits,
    explorers: Mapping[str, Explorer],
    settings: Fields,
    bits: Fields | None = None,
) -> str:
    """`bits` says whether this run's results are, bit for bit, the recorded ones."""
    parts = template.parent / "page"
    outline = read_yaml(parts / "outline.yaml", as_text=True)
    arranged = topics(outline["topics"], outcome)
    return render(
        template,
        parts=parts,
        primer=read_primer(parts / "primer.yaml", outcome.summary["point_has_moved"]),
        claims={claim["id"]: claim for claim in outcome.claims},
        conclusions={conclusion["id"]: conclusion for topic in arranged for conclusion in topic["conclusions"]},
        summary=outcome.summary,
        topics=arranged,
        commands={claim["id"]: command(claim, settings["results"]) for claim in outcome.claims},
        findings=findings,
        figures=figures,
        tables=tables,
        explorers=explorers,
        point=settings["point"],
        settings=yaml.safe_dump(dict(settings), allow_unicode=True, default_flow_style=None, sort_keys=False),
        provenance=provenance(template.parents[2]),
        bits=bits,
    )
