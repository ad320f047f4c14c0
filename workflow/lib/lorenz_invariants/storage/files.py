"""Atomic writes, JSON, and the error for a result that cannot be read."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

PathLike = str | os.PathLike[str]


class ResultError(ValueError):
    """A stored result is damaged, or is not one of ours."""

    def __init__(self, path: PathLike, problem: str, remedy: str = "Delete it and run the workflow again.") -> None:
        super().__init__(f"{path}: {problem}. {remedy}")


@contextmanager
def atomic(path: PathLike) -> Iterator[Path]:
    """A scratch name beside `path`, which becomes `path` only if the block finishes."""
    final = Path(path)
    final.parent.mkdir(parents=True, exist_ok=True)
    # A fixed name, so that the next attempt overwrites whatever a killed job left.
    partial = final.with_name(f".partial-{final.name}")
    try:
        yield partial
        partial.replace(final)
    finally:
        partial.unlink(missing_ok=True)


def write_text(path: PathLike, text: str) -> None:
    with atomic(path) as partial:
        partial.write_text(text, encoding="utf-8", newline="\n")


def write_json(path: PathLike, content: Any) -> None:
    write_text(path, json.dumps(content, indent=1, ensure_ascii=False, allow_nan=False) + "\n")


def read_json(path: PathLike) -> Any:
    try:
        return json.loads(Path(path).read_bytes())
    except ValueError as error:
        raise ResultError(path, f"not valid JSON ({error})") from None
