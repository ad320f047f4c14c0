"""Runs the tutorial's script, and makes from it a page with its output and figures, and a notebook."""

import io
import json
import re
from contextlib import chdir, redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import matplotlib as mpl
import matplotlib.pyplot as plt

from . import DOCS, ROOT
from .markdown import fenced, page

FOLDER = DOCS / "tutorial"
SOURCE = FOLDER / "tutorial.py"


class Cell(NamedTuple):
    is_text: bool
    source: str


def read_cells(script: str) -> list[Cell]:
    """`# %%` starts a cell of code, and `# %% [markdown]` one of text, as in Jupytext, Spyder and VS Code."""
    _, *pieces = re.split(r"^# %%(.*)\n", script, flags=re.MULTILINE)
    cells = []
    for mark, source in zip(pieces[::2], pieces[1::2], strict=True):
        is_text = "[markdown]" in mark
        cells.append(Cell(is_text, (re.sub(r"(?m)^# ?", "", source) if is_text else source).strip()))
    return cells


def notebook(cells: list[Cell]) -> str:
    """Without output, which is the reader's to make."""
    entries = []
    for place, cell in enumerate(cells):
        kind: dict[str, Any] = {"cell_type": "code", "execution_count": None, "outputs": []}
        if cell.is_text:
            kind = {"cell_type": "markdown"}
        entries.append(kind | {"id": f"cell-{place}", "metadata": {}, "source": cell.source.splitlines(keepends=True)})
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    whole = {"cells": entries, "metadata": {"kernelspec": kernel}, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(whole, indent=1, ensure_ascii=False) + "\n"


def _from_docs(text: str) -> str:
    """The script's links start from its own folder, and the page lies one above."""
    return re.sub(r"\]\((?!http)", f"]({FOLDER.name}/", text).replace(f"]({FOLDER.name}/../", "](")


def _run(code: str, namespace: dict[str, Any]) -> str:
    """In an empty folder, so that the notebook cannot come to need a file beside it."""
    with TemporaryDirectory() as empty, chdir(empty), redirect_stdout(io.StringIO()) as printed:
        exec(compile(code.replace("plt.show()", ""), SOURCE, "exec"), namespace)
    return printed.getvalue()


def tutorial_files() -> dict[Path, bytes]:
    """A figure's label, as in `plt.subplots(num="Spikes and switches")`, names its file and describes it."""
    cells = read_cells(SOURCE.read_text(encoding="utf-8"))
    files = {SOURCE.with_suffix(".ipynb"): notebook(cells).encode()}
    blocks, namespace = [], {"__name__": "tutorial"}
    with mpl.rc_context():
        mpl.rcdefaults()
        plt.switch_backend("agg")
        for cell in cells:
            if cell.is_text:
                blocks.append(_from_docs(cell.source))
                continue
            blocks.append(fenced("python", cell.source))
            if printed := _run(cell.source, namespace):
                blocks.append(fenced("text", printed))
            for label in plt.get_figlabels():
                name = label.lower().replace(" ", "-") + ".png"
                plt.figure(label).savefig(picture := io.BytesIO(), dpi=130, metadata={"Software": None})
                files[FOLDER / name] = picture.getvalue()
                blocks.append(f"![{label}]({FOLDER.name}/{name})")
            plt.close("all")
    title, _, blocks[0] = blocks[0].removeprefix("# ").partition("\n\n")
    return files | {DOCS / "tutorial.md": page(title, str(SOURCE.relative_to(ROOT)), blocks).encode()}
