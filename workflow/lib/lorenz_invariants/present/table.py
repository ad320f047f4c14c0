"""One table in three forms: CSV with every digit, and LaTeX and HTML rounded for reading."""

import csv
import html
import io
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from .markup import escape_latex, to_html, to_latex
from .notation import number, printed_number
from .tabular import TextColumn, latex_file


class Column(NamedTuple):
    key: str  # the CSV header
    heading: str | None  # markup; None keeps the column to the CSV
    spec: str = ".3g"


class Rich(NamedTuple):
    """A cell of our own making: `value` for the CSV, `markup` for the reader. A plain str is escaped."""

    value: Any
    markup: str


def _csv_cell(cell: Any) -> Any:
    if isinstance(cell, str):
        # A spreadsheet would run such text as a formula.
        return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    value = cell.value if isinstance(cell, Rich) else cell
    return "" if isinstance(value, float) and math.isnan(value) else value


@dataclass
class Table:
    columns: Sequence[Column]
    rows: Iterable[Sequence[Any]]
    notes: Sequence[str] = ()  # markup, each across all columns at the foot; not data, so not in the CSV
    keys: int = 1  # how many of the first columns name a row; LaTeX repeats them if it must cut a wide table

    def __post_init__(self) -> None:
        self.rows = [[cell.item() if hasattr(cell, "item") else cell for cell in row] for row in self.rows]

    def csv(self) -> str:
        text = io.StringIO()
        header = [column.key for column in self.columns]
        csv.writer(text, lineterminator="\n").writerows([header, *(map(_csv_cell, row) for row in self.rows)])
        return text.getvalue()

    def _shown(self, render: Callable[[str], str], escape: Callable[[str], str]) -> list[list[str]]:
        def show(cell: Any, spec: str) -> str:
            if isinstance(cell, Rich):
                return render(cell.markup)
            if isinstance(cell, bool):
                return "yes" if cell else "no"
            if isinstance(cell, float):
                return render(number(cell, spec))
            return escape("" if cell is None else str(cell))

        body = [
            [show(cell, c.spec) for cell, c in zip(row, self.columns, strict=True) if c.heading is not None]
            for row in self.rows
        ]
        return [[render(c.heading) for c in self.columns if c.heading is not None], *body]

    def latex(self) -> str:
        head, *body = self._shown(to_latex, escape_latex)
        columns = [TextColumn(heading, [row[i] for row in body]) for i, heading in enumerate(head)]
        return latex_file(columns, self.keys, [to_latex(note) for note in self.notes])

    def html(self) -> str:
        head, *body = self._shown(to_html, html.escape)
        lines = "\n".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in body)
        headings = f"<tr><th>{'</th><th>'.join(head)}</th></tr>"
        notes = "".join(f'<tr><td colspan="{len(head)}">{to_html(note)}</td></tr>\n' for note in self.notes)
        foot = f"<tfoot>\n{notes}</tfoot>" if notes else ""
        return f"<table><thead>{headings}</thead><tbody>\n{lines}\n</tbody>{foot}</table>\n"


def spread(key: str, heading: str) -> list[Column]:
    """The two columns that `plus_minus` fills: one cell for the reader, two for the CSV."""
    return [Column(key, heading), Column(f"{key}_sd", None)]


def plus_minus(dataset: Any, name: str, spec: str) -> list[Any]:
    mean, deviation = float(dataset[name]), float(dataset[f"{name}_sd"])
    return [Rich(mean, f"{number(mean, spec)} ± {number(deviation, spec)}"), deviation]


def as_printed(text: str | None) -> Rich | None:
    """One of the paper's numbers, with the digits that it was printed with."""
    if text is None:
        return None
    return Rich(text, printed_number(text))
