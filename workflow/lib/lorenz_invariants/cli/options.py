"""What the subcommands share: help with examples, parameter options, and a progress line."""

import argparse
import sys
import textwrap
import time
from collections.abc import Sequence
from pathlib import Path

from ..algebra.point import PARAMETERS

_HELP_WIDTH = 78
_PLOT_FORMATS = (".png", ".pdf", ".svg")


def command_parser(name: str, description: str, examples: Sequence[str], notes: str = "") -> argparse.ArgumentParser:
    """A parser whose help ends with examples, each given as the words after the command's name."""
    command = f"lorenz-invariants {name}".strip()
    lines = "".join(f"\n  {command} {example}" for example in examples)
    return argparse.ArgumentParser(
        prog=command,
        description=textwrap.fill(description, _HELP_WIDTH),
        epilog=f"{textwrap.fill(notes, _HELP_WIDTH, break_on_hyphens=False)}\n\nexamples:{lines}".lstrip(),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )


def add_parameters(parser: argparse.ArgumentParser, default: str) -> None:
    for name in PARAMETERS:
        parser.add_argument(f"--{name}", metavar="VALUE", help=f"a decimal or a fraction (default: {default})")


def given_parameters(options: argparse.Namespace) -> dict[str, str]:
    return {name: value for name in PARAMETERS if (value := getattr(options, name)) is not None}


def add_plot(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--plot", type=Path, metavar="OUT", help=f"draw a figure ({', '.join(_PLOT_FORMATS)})")


def check_plot(parser: argparse.ArgumentParser, plot: Path | None) -> None:
    if plot and plot.suffix.lower() not in _PLOT_FORMATS:
        parser.error(f"--plot must end in one of {', '.join(_PLOT_FORMATS)}")


_PATIENCE = 2  # seconds of work before anything is shown, and between two lines of a log
_REFRESH = 0.2  # seconds, on a terminal
_CLEAR_LINE = "\033[K"


class ProgressLine:
    """Reports on stderr: in place on a terminal, line by line in a log.

    A task is shown only once its percentage has moved, and until it is finished.
    """

    def __init__(self) -> None:
        self._began = time.monotonic()
        self._due = self._began + _PATIENCE
        self._in_place = sys.stderr.isatty()
        self._task, self._percent = "", 0

    def __call__(self, task: str, fraction: float) -> None:
        now, percent = time.monotonic(), int(100 * fraction)
        if task != self._task or percent >= 100:
            self._task, self._percent = task, percent
            self._clear()
        elif percent != self._percent and now >= self._due:
            elapsed, self._percent = now - self._began, percent
            line = f"[{elapsed:4.0f} s] {task}: {percent}%"
            if self._in_place:
                self._due = now + _REFRESH
                print(_CLEAR_LINE + line, end="\r", file=sys.stderr, flush=True)
            else:
                self._due = now + _PATIENCE + elapsed / 20  # so that a long job's log stays short
                print(line, file=sys.stderr)

    def _clear(self) -> None:
        if self._in_place:
            print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)

    def __enter__(self) -> "ProgressLine":
        return self

    def __exit__(self, *_: object) -> None:
        self._clear()
