import csv
import io

import pytest
from support import pdflatex

from lorenz_invariants.present.notation import number
from lorenz_invariants.present.table import Column, Rich, Table

AWKWARD = ["=1+1", r"50% of \input{x} & $y_1$ #{~^}", "<script>alert(1)</script>", "[Rössler]–陳 σ", 'a,"b"\nc']
TABLE = Table(
    [Column("name", "Name"), Column("value", r"$\beta$ (%)")], [[text, Rich(-1.5, "$-x$")] for text in AWKWARD]
)


def test_users_text_stays_text_in_csv_and_html():
    rows = list(csv.reader(io.StringIO(TABLE.csv())))
    assert [row[0] for row in rows[1:]] == ["'=1+1", *AWKWARD[1:]] and rows[1][1] == "-1.5"
    assert "<script>" not in TABLE.html() and "$y_1$" in TABLE.html() and "<math>" in TABLE.html()


def test_the_latex_compiles_alone_and_under_input(tmp_path):
    (tmp_path / "table.tex").write_text(TABLE.latex(), encoding="utf-8")
    pdflatex(tmp_path, r"\input{table}")
    pdflatex(tmp_path, r"\documentclass{article}\begin{document}\input{table}\input{table}\end{document}")


def test_a_table_too_wide_and_too_long_for_a_page_is_cut_and_loses_nothing(tmp_path):
    columns = [Column("row", "Row"), *(Column(f"c{i}", f"A heading of many words {i}") for i in range(20))]
    rows = [[f"row {row}", *range(100_000 + 20 * row, 100_020 + 20 * row)] for row in range(70)]
    sums = [[Rich(None, "$" + " + ".join([r"\frac{\sigma x^{2}}{2}"] * 60) + "$"), "some words " * 30]] * 9
    latex = Table(columns, rows, notes=["1." + "7" * 300, "+".join(["x*y"] * 60)]).latex()
    (tmp_path / "numbers.tex").write_text(latex)
    (tmp_path / "sums.tex").write_text(Table([Column("p", "$P$"), Column("words", "Words")], sums).latex())
    pdflatex(tmp_path, r"\documentclass{article}\begin{document}\input{numbers}\input{sums}\end{document}")
    for name, *cells in rows:
        lines = [line.removesuffix(r" \\").split(" & ") for line in latex.splitlines() if line.startswith(name + " &")]
        assert len(lines) > 1 and [int(cell) for line in lines for cell in line[1:]] == cells


@pytest.mark.parametrize(
    ("value", "spec", "shown"),
    [
        (-1.234, ".2f", "−1.23"),
        (-0.0001, ".2f", "0.00"),
        (5.6e5, ".2g", r"$5.6\times10^{5}$"),
        (float("nan"), ".2f", "–"),
    ],
)
def test_numbers(value, spec, shown):
    assert number(value, spec) == shown
