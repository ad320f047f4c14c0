"""What the subcommands share: parameter options, and a progress line."""

import argparse
import sys
import time

from ..algebra.point import PARAMETERS


def add_parameters(parser: argparse.ArgumentParser, default: str) -> None:
    for name in PARAMETERS:
        parser.add_argument(f"--{name}", metavar="VALUE", help=f"a decimal or a fraction (default: {default})")


def given_parameters(options: argparse.Namespace) -> dict[str, str]:
    return {name: value for name in PARAMETERS if (value := getattr(options, name)) is not None}


class ProgressLine:
    """Reports on stderr once the work has lasted two seconds: in place on a terminal, line by line in a log."""

    def __init__(self) -> None:
        self._began = time.monotonic()
        self._due = self._began + 2
        self._in_place = sys.stderr.isatty()

    def __call__(self, task: str, fraction: float) -> None:
        if (now := time.monotonic()) >= self._due:
            self._due = now + (0.2 if self._in_place else 2 + (now - self._began) / 20)
            line = f"[{now - self._began:4.0f} s] {task}: {fraction:.0%}"
            print(f"\033[K{line}" if self._in_place else line, end="\r" if self._in_place else "\n", file=sys.stderr)

    def __enter__(self) -> "ProgressLine":
        return self

    def __exit__(self, *_: object) -> None:
        if self._in_place:
            print("\033[K", end="", file=sys.stderr, flush=True)
