"""lorenz-invariants orbit"""

import argparse
import json
import sys
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from decimal import Decimal
from typing import TYPE_CHECKING

from ..algebra.point import Point
from ..config.words import read_word
from .options import ProgressLine, add_parameters, add_plot, check_plot, command_parser, given_parameters

if TYPE_CHECKING:
    from ..orbits.find import Orbit


def _print_lines(lines: Mapping[str, object]) -> None:
    for name, value in lines.items():
        print(f"  {name:<18} {value}")


def make_parser() -> argparse.ArgumentParser:
    examples = ["LLR --plot orbit.png", "LR --digits 80 --prove", "aabab --rho 35 --beta 8/3 --json"]
    parser = command_parser("orbit", "Find a periodic orbit by its word.", examples)
    parser.add_argument("word", help="the lobes in order, as L and R or as A and B; for example LLR")
    parser.add_argument("--digits", type=int, default=16, help="significant digits (default: 16)")
    parser.add_argument("--prove", action="store_true", help="prove that the orbit exists, and enclose it")
    parser.add_argument(
        "--least-unstable",
        action="store_true",
        help="where orbits share the word, as above about ρ = 30, give the least unstable of those found",
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_plot(parser)
    add_parameters(parser, "that of σ, ρ, β = 10, 28, 8/3")
    return parser


def _print_orbit(orbit: "Orbit", point: Point) -> None:
    print(f"Orbit {orbit.word} at {point}, on the section z = ρ − 1 with dz/dt > 0")
    lines = {
        "period": orbit.period,
        **dict(zip("xyz", orbit.point, strict=True)),
        "Floquet exponent": orbit.floquet_exponent,
        **{f"{name} (largest |x|)": value for name, value in orbit.fingerprint.items()},
        "conservation": f"all 18 invariants within {max(orbit.conservation_errors.values(), key=Decimal)}",
    }
    _print_lines(lines)
    if proof := orbit.proof:
        print(f"Proved: a periodic orbit with the itinerary {orbit.word} exists, with its")
        enclosures = {"period": proof.period, **dict(zip("xyz", proof.point, strict=True))}
        _print_lines({f"{name} in": f"[{lower}, {upper}]" for name, (lower, upper) in enclosures.items()})
        print("Distant orbits may share the word. Measured from the true orbit, not from the digits above, it is")
        _print_lines({"unique within": f"{proof.uniqueness_radius} of its crossing and its period, together"})
        _print_lines({"and within": f"{proof.tube_radius} of its whole path and its period, together"})


def main(arguments: Sequence[str]) -> int:
    parser = make_parser()
    options = parser.parse_args(arguments)
    check_plot(parser, options.plot)
    word, point = read_word(options.word), Point(**given_parameters(options))

    # After the quick checks, as these take a second.
    from ..orbits.find import orbit_and_cycle, with_proof
    from ..orbits.search.kneading import return_map_folds
    from ..orbits.search.shooting import asks_for_comparison

    with ProgressLine() as progress:
        orbit, cycle = orbit_and_cycle(word, options.digits, point, progress, options.least_unstable)
        if options.prove:
            orbit = with_proof(orbit, cycle, progress)
    if return_map_folds(point) and not asks_for_comparison(word, options.least_unstable):
        print("Several orbits may share this word here. For the least unstable, add --least-unstable.", file=sys.stderr)
    if options.json:
        print(json.dumps({key: value for key, value in asdict(orbit).items() if value is not None}, indent=1))
    else:
        _print_orbit(orbit, point)
    if options.plot:
        from ..orbits.figure import orbit_figure
        from ..present.style import save_figure, use_style

        use_style()
        save_figure(orbit_figure(cycle.rough), [options.plot])
    return 0
