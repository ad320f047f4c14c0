"""The paper's claims and conclusions, as config/ lists them. docs/how-to/add-a-claim.md describes the fields."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationError, model_validator

from ..storage.files import PathLike
from ..storage.yaml_files import read_yaml
from .names import nearest
from .released_names import as_claim_id, respelt

PrintedText = str | list[str]  # a list for a table
Prose = Annotated[str, AfterValidator(respelt)]  # our words, in the notation of prose.py

_NUMBER = r"[-+]?(\d+(\.\d+)?|\.\d+)([eE][-+]?\d+)?"
_ID = re.compile(r"[A-Za-z][A-Za-z0-9_-]*")
_EDITORS_LEAVINGS = re.compile(r"[.#].*|.*~|Thumbs\.db|desktop\.ini")


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class ControlCases(Entry):
    """In words, the case on which a claim is known to hold, or the one on which it is known to fail, or both."""

    true_case: str = ""
    broken_case: str = ""


class Claim(Entry):
    id: str
    statement: str
    place: str
    kind: Literal["exact", "rounded", "ensemble", "about", "bound"]
    file: str = ""
    section: str = ""
    conclusion: str = ""
    paper: PrintedText | None = None
    formalised: PrintedText | None = None
    other_marks: list[str] = []
    choices: list[str] | None = None
    control: ControlCases | None = None
    rows: list[str] | None = None
    measure: str | None = None
    family: str | None = None
    unstated: str | None = None
    better: Literal["higher", "lower"] | None = None
    corrected: str | None = None
    by_construction: str | None = None
    evidence: Prose = ""
    note: Prose = ""
    headline: str | None = None

    @property
    def where(self) -> str:
        return f"{self.file}, claim `{self.id}`"

    @property
    def measured_by(self) -> str:
        """The id with which its function is marked."""
        return as_claim_id(self.measure) if self.measure else self.id

    @property
    def expected(self) -> list[str]:
        """One value for each row."""
        value = self.paper or self.formalised or []
        return [value] if isinstance(value, str) else value

    @model_validator(mode="after")
    def _has_one_value_a_row(self) -> Self:
        if (self.paper is None) == (self.formalised is None) or len(self.expected) != len(self.rows or [""]):
            raise ValueError("it needs either `paper` or `formalised`, with one value for each row")
        if self.other_marks and (self.paper or self.rows):
            raise ValueError("it cannot have `other_marks`: they are for a formalisation with one row")
        return self

    @model_validator(mode="after")
    def _can_be_judged(self) -> Self:
        if not _ID.fullmatch(self.id):
            raise ValueError("an id starts with a letter, and has only letters, digits, - and _")
        if as_claim_id(self.id) != self.id:
            raise ValueError(f"that id is taken, as another name for `{as_claim_id(self.id)}`")
        if self.better and self.kind == "exact":
            raise ValueError("`better` is for a number with a range or a bound, and not for the kind `exact`")
        if self.kind == "bound":
            form, example = rf"[<>] {_NUMBER}", "'> 0.95', with the space and the quotes"
        else:
            form, example = rf"{_NUMBER}(\.\.{_NUMBER})?", "8.2 or 0.4..0.5"
        for value in (*self.expected, *self.other_marks):
            if self.kind != "exact" and not re.fullmatch(form, value):
                raise ValueError(f"the kind `{self.kind}` needs a value such as {example}, and not `{value}`")
        return self


class Conclusion(Entry):
    id: str
    statement: str
    place: str
    decided_by: list[str]
    explanation: Prose
    figure: str | None = None
    table: str | None = None


class Reconstruction(Entry):
    id: str
    title: str
    protocol: str
    variants_tried: int
    searched_for: list[str]  # the claims whose numbers the search used
    implies: Prose


class Subject(Entry):
    id: str
    title: str
    figures: list[str] = []
    tables: list[str] = []


class Ledger(Entry):
    printed: dict[str, Any]
    protocol: dict[str, Any]
    published: dict[str, Any]
    families: dict[str, Any]
    sections: list[Subject]
    claims: list[Claim]
    conclusions: list[Conclusion]
    reconstructions: list[Reconstruction]


_Entry = TypeVar("_Entry", bound=Entry)


def _validated(model: type[_Entry], fields: Mapping[str, Any], where: str) -> _Entry:
    try:
        return model.model_validate(fields)
    except ValidationError as error:
        # A misspelt field is also a missing one, and its spelling is the better clue.
        problem = min(error.errors(), key=lambda one: one["type"] != "extra_forbidden")
    name = str(problem["loc"][0]) if problem["loc"] else ""
    if problem["type"] == "extra_forbidden":
        known = model.model_fields if len(problem["loc"]) == 1 else ControlCases.model_fields
        raise ValueError(f"{where}: there is no field `{problem['loc'][-1]}`.{nearest(str(problem['loc'][-1]), known)}")
    message = problem["msg"].removeprefix("Value error, ")
    raise ValueError(f"{where}: `{name}`: {message}" if name else f"{where}: {message}")


def _entries(model: type[_Entry], listed: Any, where: str) -> list[_Entry]:
    return [_validated(model, fields, f"{where}, `{fields.get('id', '?')}`") for fields in _mappings(listed, where)]


def _mappings(listed: Any, where: str) -> list[dict[str, Any]]:
    if not isinstance(listed, list) or not all(isinstance(entry, dict) for entry in listed):
        raise ValueError(f"{where} must hold a list, in which each entry begins with `- id:`")
    return listed


def _looked_up(name: Any, known: Mapping[str, Any], what: str, where: str) -> Any:
    if not isinstance(name, str) or name not in known:
        raise ValueError(f"{where}: there is no {what} `{name}`.{nearest(str(name), known)}")
    return known[name]


def _resolved(value: Any, printed: dict[str, Any], where: str) -> Any:
    """`=table5/n` stands for that entry of `printed`, so that each value is typed once."""
    if not (isinstance(value, str) and value.startswith("=")):
        return value
    found: Any = printed
    for key in value[1:].split("/"):
        found = _looked_up(key, found if isinstance(found, dict) else {}, "printed value", where)
    return found


def claim_files(folder: PathLike) -> list[Path]:
    """Every file in config/claims/. None is passed over in silence, but for what editors and systems leave there."""
    files = sorted(path for path in Path(folder, "claims").iterdir() if not _EDITORS_LEAVINGS.fullmatch(path.name))
    for path in files:
        if not path.is_file() or path.suffix.lower() not in (".yaml", ".yml"):
            raise ValueError(f"config/claims/{path.name} is no .yaml file. Rename it, or move it out of that folder.")
    return files


def _claims_in(path: Path, paper: Mapping[str, Any], conclusions: Mapping[str, Conclusion]) -> Iterator[Claim]:
    file = f"config/claims/{path.name}"
    for conclusion, entries in read_yaml(path, as_text=True).items():
        _looked_up(conclusion, conclusions, "conclusion", file)
        for entry in _mappings(entries, f"{file}, under `{conclusion}`,"):
            where = f"{file}, claim `{entry.get('id', '?')}`"
            inherited = _looked_up(entry["family"], paper["families"], "family", where) if "family" in entry else {}
            fields = {key: _resolved(value, paper["printed"], where) for key, value in entry.items()}
            placed = {"file": file, "section": path.stem, "conclusion": conclusion}
            yield _validated(Claim, inherited | fields | placed, where)


def _check_ids(claims: list[Claim], conclusions: list[Conclusion]) -> None:
    first: dict[str, Claim] = {}
    for claim in claims:
        if first.setdefault(claim.id, claim) is not claim:
            raise ValueError(f"{claim.where}: {first[claim.id].file} already has a claim with that id")
    for conclusion in conclusions:
        own = {claim.id: claim for claim in claims if claim.conclusion == conclusion.id}
        for name in conclusion.decided_by:
            _looked_up(name, own, "claim of its own called", f"config/conclusions.yaml, `{conclusion.id}`")


def read_ledger(folder: PathLike) -> Ledger:
    """`folder` is config/. Every value is read as text, so that its rounding is known."""
    paper, concluded, guessed = (
        read_yaml(Path(folder, f"{name}.yaml"), as_text=True) for name in ("claims", "conclusions", "reconstructions")
    )
    conclusions = _entries(Conclusion, concluded.get("conclusions"), "config/conclusions.yaml")
    by_id = {conclusion.id: conclusion for conclusion in conclusions}
    if len(by_id) < len(conclusions):
        doubled = next(one.id for one in conclusions if by_id[one.id] is not one)
        raise ValueError(f"config/conclusions.yaml lists `{doubled}` twice")

    sections = _entries(Subject, paper.get("sections"), "config/claims.yaml, under `sections`,")
    order = {section.id: place for place, section in enumerate(sections)}
    files = sorted(claim_files(folder), key=lambda path: order.get(path.stem, len(order)))
    claims = [claim for path in files for claim in _claims_in(path, paper, by_id)]
    _check_ids(claims, conclusions)
    others = {
        "sections": sections,
        "claims": claims,
        "conclusions": conclusions,
        "reconstructions": _entries(Reconstruction, guessed.get("reconstructions"), "config/reconstructions.yaml"),
    }
    return _validated(Ledger, paper | others, "config/claims.yaml")
