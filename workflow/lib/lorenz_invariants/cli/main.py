"""Picks the subcommand, and imports only that one."""

import sys
from collections.abc import Sequence
from importlib import import_module

from ..version import __version__
from .options import command_parser

COMMANDS = {
    "run": "run the workflow in the current folder; options go to Snakemake",
    "score": "score a polynomial of your own against the paper's",
    "orbit": "find a periodic orbit from its word",
    "detect": "predict the lobe switches in a trajectory file",
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Each subcommand is a module beside this one, with its own `make_parser()` and `main(arguments) -> int`."""
    words = list(sys.argv[1:] if arguments is None else arguments)
    parser = command_parser(
        "",
        "Conservation laws of the Lorenz attractor. Each command has a --help of its own.",
        examples=["run figure2 --cores 2", 'score "2xy - z^2"', "orbit LLR --prove", "detect run.csv --plot run.png"],
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    command = parser.parse_args(words[:1]).command
    try:
        return import_module(f"{__package__}.{command}").main(words[1:])
    except (ValueError, OSError) as error:
        print(f"lorenz-invariants {command}: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
