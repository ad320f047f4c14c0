"""lorenz-invariants detect"""

import argparse
import json
from collections.abc import Sequence
from pathlib import Path

from ..algebra.point import exact
from ..detector.analysis import analyse
from ..detector.options import FROM_OTHER_RUNS, Options
from ..recordings.formats import READABLE
from ..recordings.grid import MAX_ROWS, DataError
from .options import ProgressLine, add_parameters, add_plot, check_plot, command_parser, given_parameters


def number(text: str) -> float:
    if (value := exact(text)) < 0 or value > 1e300:
        raise ValueError(text)
    return float(value)


def fraction(text: str) -> float | str:
    return text if text == FROM_OTHER_RUNS else number(text)


def make_parser() -> argparse.ArgumentParser:
    parser = command_parser(
        "detect",
        "Warn of the lobe switches in a recording, and score the warnings. What the file does not say, "
        "such as the step, the units and the parameters, is worked out and reported.",
        examples=["run.csv --plot run.png", "batch.h5 --run 3 --json", "wheel.csv --learn 0.5"],
        notes=f"Formats: {READABLE}. The limit is {MAX_ROWS:,} rows.",
    )
    parser.add_argument("file", type=Path, help="the recording")
    parser.add_argument("--columns", metavar="[T,]X[,Y,Z]", help="a clock and one to three channels, by name or from 1")
    parser.add_argument("--observed", metavar="ROLES", help="what the channels show: x, y, z or x^2, as in x,z")
    parser.add_argument("--dt", type=number, help="time between samples, in Lorenz units if you know it")
    add_parameters(parser, "the file's, or else fitted")
    parser.add_argument("--noise", type=number, default=0.0, help="size of the measurement noise (default: estimated)")
    parser.add_argument("--run", type=int, metavar="N", help="which of several runs to describe, from 1")
    parser.add_argument(
        "--learn",
        type=fraction,
        metavar="FRACTION",
        help="use no equations: learn a rule from this first part of the data, and score it on the rest; "
        f"with `{FROM_OTHER_RUNS}`, score each run after learning from the others",
    )
    parser.add_argument(
        "--sensor",
        metavar="POLYNOMIAL",
        help="warn at its positive peaks, or with '|POLYNOMIAL|' at those of either sign (default: Q13-Q5)",
    )
    parser.add_argument("--json", action="store_true", help="print JSON, with every switch and warning")
    add_plot(parser)
    return parser


def main(arguments: Sequence[str]) -> int:
    parser = make_parser()
    given = parser.parse_args(arguments)
    options = Options(
        given.columns,
        given.dt,
        given_parameters(given),
        given.noise,
        given.observed,
        given.run,
        given.learn,
        given.sensor,
    )
    check_plot(parser, given.plot)
    if given.plot and given.plot.resolve() == given.file.resolve():
        parser.error("--plot would overwrite the data")
    try:
        with ProgressLine() as progress:
            detection = analyse(given.file, options, progress)
    except DataError as error:
        raise DataError(f"{given.file}: {error}") from None
    # Imported late, so that a bad option or file is refused at once.
    from ..detector.output.document import as_json
    from ..detector.output.text import as_text

    print(json.dumps(as_json(detection), indent=1) if given.json else as_text(detection))
    if given.plot:
        from ..detector.output.plot import as_figure
        from ..present.style import save_figure, use_style

        use_style()
        save_figure(as_figure(detection), [given.plot])
    return 0
