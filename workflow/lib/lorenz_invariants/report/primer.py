"""The primer and the glossary, which the report and the manual share. They hold definitions, and no result."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import sympy as sp

from ..algebra.invariants import invariants
from ..storage.files import PathLike
from ..storage.yaml_files import read_yaml

_CANONICAL, _CENTRAL = "Canonical point", "Central point"


class Paragraph(NamedTuple):
    text: str
    formulas: list[str]  # LaTeX, displayed side by side after the text


class Illustration(NamedTuple):
    name: str  # of one of the workflow's figures
    description: str  # for those who cannot see it
    caption: str


class Part(NamedTuple):
    title: str
    paragraphs: list[Paragraph]
    figure: Illustration | None
    in_report: bool  # the report has sections of its own for the other parts


class Primer(NamedTuple):
    parts: list[Part]
    glossary: dict[str, dict[str, str]]  # topic, term, meaning
    first_terms: dict[str, str]  # those that the report shows unfolded


def _paragraph(entry: Mapping[str, Any]) -> Paragraph:
    example = sp.latex(invariants()[13].P)
    return Paragraph(entry["text"], [formula.replace("[[P13]]", example) for formula in entry.get("formulas", [])])


def _part(entry: Mapping[str, Any]) -> Part:
    figure = Illustration(**entry["figure"]) if "figure" in entry else None
    return Part(entry["title"], [_paragraph(one) for one in entry["paragraphs"]], figure, entry["where"] == "both")


def read_primer(path: PathLike, point_has_moved: bool = False) -> Primer:
    """A run at another point calls nothing canonical, so it defines the central point in that term's place."""
    source = read_yaml(path, as_text=True)
    if point_has_moved:
        del source["glossary"]["The flow"][_CANONICAL]
        source["first_terms"] = [_CENTRAL if term == _CANONICAL else term for term in source["first_terms"]]
    meanings = {term: meaning for terms in source["glossary"].values() for term, meaning in terms.items()}
    first_terms = {term: meanings[term] for term in source["first_terms"]}
    return Primer([_part(entry) for entry in source["idea"]], source["glossary"], first_terms)
