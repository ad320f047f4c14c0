"""lorenz-invariants score"""

import argparse
import json
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..algebra.point import Point
from ..algebra.spelling import SYMBOLS
from ..algebra.syntax import MAX_DEGREE, MAX_LENGTH, MAX_TERMS
from ..present.notation import with_error
from .options import add_parameters, add_plot, check_plot, command_parser, given_parameters

if TYPE_CHECKING:
    from ..paper.thesis.scoring import PolynomialScore, Rank, Scoreboard, SensorScore

_WIDTH = 100
_LONGEST_NAME = 32  # in the table; the whole name stands above it
_NAMES = {"Q13-Q5": "ΔS = Q13 - Q5"}


def make_parser() -> argparse.ArgumentParser:
    parser = command_parser(
        "score",
        "Score polynomials P of your own as warnings of a lobe switch, beside the paper's and their rivals. "
        "It needs no earlier run, and gives the numbers of the workflow's figure and table `thesis`.",
        examples=['"x*y - beta*z" "z**2"', '"P13 - P5" "2xy - z^2/3" --rho 32 --plot scores.png'],
        notes=f"A polynomial may hold numbers, brackets, + - * / ^ and {SYMBOLS}. Products need no sign, and x² and β "
        f"are understood. It is parsed, and never run. The limits are {MAX_LENGTH} characters, degree {MAX_DEGREE} and "
        f"{MAX_TERMS} terms.",
    )
    parser.add_argument("polynomials", metavar="P", nargs="+", help="a polynomial in x, y and z, in quotes")
    add_parameters(parser, "that of σ, ρ, β = 10, 28, 8/3")
    parser.add_argument("--seed", type=int, default=1, help="chooses the runs and the random rivals (default: 1)")
    parser.add_argument("--json", action="store_true", help="print JSON, as `score_polynomials` returns it")
    add_plot(parser)
    return parser


def _parsed(parser: argparse.ArgumentParser, arguments: Sequence[str]) -> argparse.Namespace:
    """argparse would take the polynomial -z for an option, but not if it holds a space. So it gets one for a while."""
    marked = [f"{word} " if word[:1] == "-" and word[:2] not in ("--", "-h") else word for word in arguments]
    options = parser.parse_intermixed_args(marked)
    as_typed = dict(zip(marked, arguments, strict=True))
    options.polynomials = [as_typed[word] for word in options.polynomials]
    return options


def _table(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  " + "   ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(" ".join(text.split()), _WIDTH, subsequent_indent=indent, break_on_hyphens=False)


def _measured(value: float | None, error: float | None) -> str:
    return "-" if value is None else with_error(value, error or 0)


def _score_row(sensor: "SensorScore", name: str) -> list[str]:
    one_threshold = sensor["one_threshold"]
    return [
        name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 3]}...",
        _measured(sensor["errors"], sensor["errors_se"]),
        _measured(sensor["lead"], sensor["lead_se"]),
        _measured(sensor["timing"], sensor["timing_se"]),
        _measured(one_threshold["errors"], one_threshold["errors_se"]),
    ]


def _own_name(sensor: "PolynomialScore") -> str:
    return f"P = {' '.join(sensor['name'].rpartition('=')[2].split())}"


def _counts(rank: "Rank") -> str:
    return "{better} / {level} / {worse}".format(**rank) if any(rank.values()) else "-"


def _about(sensor: "PolynomialScore") -> str:
    rows = [["rivals better / level / worse", "misjudged", "lead", "timing"]]
    rows += [[_NAMES.get(group, group), *map(_counts, ranks.values())] for group, ranks in sensor["standing"].items()]
    formulas = (_own_name(sensor), f"Q = -dP/dt = {sensor['Q']}")
    return "\n".join([*(_wrapped(formula, indent="    ") for formula in formulas), _table(rows)])


def _as_text(board: "Scoreboard", point: Point) -> str:
    from ..paper.thesis.measures.contest import CLEARLY_EARLIER, CLEARLY_VAGUER, CLEARLY_WORSE, WORKS

    rows = [["", "misjudged (%)", "lead", "timing (%)", "misjudged, one threshold (%)"]]
    rows += [_score_row(sensor, _own_name(sensor)) for sensor in board["sensors"]]
    rows.append(["For comparison:", "", "", "", ""])
    rows += [_score_row(sensor, _NAMES.get(sensor["name"], sensor["name"])) for sensor in board["references"]]
    heading = f"Warnings of a lobe switch at {point}, on {board['held_out_loops']} held-out loops"
    terms = f"""A loop is called a switch if its highest peak of |Q| passes a threshold. One for each lobe is learnt on
        half of {board["runs"]} runs, and tested on the rest. The lead is the mean time from that peak to the switch.
        The timing is the share of that time's variance which the peak's height explains. ± is one standard error across
        runs. A rival is level if it is within {CLEARLY_WORSE} point in the share misjudged, {CLEARLY_EARLIER} in lead
        or {CLEARLY_VAGUER} points in timing. Leads are compared only if both misjudge under {WORKS} %. The plain rivals
        are the rows below ΔS."""
    return "\n\n".join([f"{heading}\n{_table(rows)}", *map(_about, board["sensors"]), _wrapped(terms)])


def main(arguments: Sequence[str]) -> int:
    parser = make_parser()
    options = _parsed(parser, arguments)
    point = Point(**given_parameters(options))
    check_plot(parser, options.plot)

    # Each import comes after the checks that can do without it.
    from ..algebra.typed import read_polynomial

    for text in options.polynomials:
        read_polynomial(text, point)
    from ..paper.thesis.scoring import scoreboard, scored

    found = scored(options.polynomials, point, options.seed)
    board = scoreboard(found)
    print(json.dumps(board, indent=1) if options.json else _as_text(board, point))
    if options.plot:
        from ..paper.thesis.figures import thesis
        from ..present.style import save_figure, use_style

        use_style()
        save_figure(thesis(found.thesis, found.own), [options.plot])
    return 0
