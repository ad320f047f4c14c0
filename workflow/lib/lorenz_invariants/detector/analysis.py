"""From a file to the whole answer: read, identify, warn, score."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..algebra.point import PARAMETERS, Number
from ..progress import Progress, silent
from ..recordings.files import read_tables
from ..recordings.grid import DataError, Table
from ..recordings.recording import Recording, Refusal, contents_of
from ..storage.files import PathLike
from .note import Note
from .options import Options

# The numerical modules are imported after reading, so that a bad file is refused at once.
if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from ..algebra.typed import Typed
    from .result import Detection, RunResult

_MOST_TABLES = 4


def _by_equations(
    runs: Sequence[Recording | Refusal], options: Options, progress: Progress
) -> list["RunResult | Refusal"]:
    from .assess import assess
    from .identification.system import Given
    from .runs.identify import Outcome, identify, with_short_runs_settled

    given = Given(options.parameters, options.roles)
    outcomes: list[Outcome] = []
    for done, run in enumerate(runs):
        progress(f"fitting {len(runs)} runs", done / len(runs))
        outcomes += [run] if isinstance(run, Refusal) else identify(run, given, progress if len(runs) == 1 else silent)
    results: list[RunResult | Refusal] = []
    for done, outcome in enumerate(with_short_runs_settled(outcomes, given, progress)):
        progress(f"scoring {len(outcomes)} runs", done / len(outcomes))
        if isinstance(outcome, Refusal):
            results.append(outcome)
            continue
        try:
            results.append(
                assess(
                    outcome,
                    options.noise,
                    bool(given.roles),
                    options.sensor,
                    progress if len(outcomes) == 1 else silent,
                )
            )
        except DataError as error:
            results.append(Refusal(outcome.recording.run.origin, error))
    return results


def _analyse_table(table: Table, options: Options, progress: Progress) -> "Detection":
    runs, reading_notes = contents_of(table, options.columns, options.dt)
    from .runs.choice import choose_run

    results: Sequence[RunResult | Refusal]
    if all(isinstance(run, Refusal) for run in runs):
        results = [run for run in runs if isinstance(run, Refusal)]
    elif options.learn:
        from .learning.study import learn_and_score

        results = learn_and_score(runs, options.learn)
    else:
        with np.errstate(all="ignore"):  # hopeless trial models overflow, and are then discarded
            results = _by_equations(runs, options, progress)
    return choose_run(results, options.run, reading_notes)


def _with_note_on_tables(detection: "Detection", count: int, refusals: Sequence[DataError]) -> "Detection":
    recording = detection.chosen.recording
    taken = f"{recording.run.origin} {', '.join(recording.labels[:3])}".strip()
    text = f"The file holds {count} sets of series, and this one was taken: {taken}."
    if refusals:
        text += f" A likelier one was refused: {refusals[0]}."
    return replace(detection, file_notes=[*detection.file_notes, Note(text, is_caution=bool(refusals))])


def _tables(source: "PathLike | ArrayLike", progress: Progress) -> list[Table]:
    if isinstance(source, str | os.PathLike):
        return read_tables(Path(source), progress)
    from ..recordings.memory import tables_in_memory  # late, so that reading a file needs no pandas

    return tables_in_memory(source)


def analyse(source: "PathLike | ArrayLike", options: Options, progress: Progress = silent) -> "Detection":
    """Of several tables in a file, the first that can be used is taken."""
    tables = _tables(source, progress)
    refusals: list[DataError] = []
    for table in tables[:_MOST_TABLES]:
        try:
            detection = _analyse_table(table, options, progress)
        except DataError as error:
            refusals.append(error)
        else:
            return _with_note_on_tables(detection, len(tables), refusals) if len(tables) > 1 else detection
    from .advice import advice

    remedy = advice(refusals[0], options, trial=partial(_analyse_table, tables[0], progress=progress))
    raise DataError(f"{refusals[0]}. {remedy}" if remedy else str(refusals[0]))


def detect(
    path: "PathLike | ArrayLike",
    *,
    columns: str | None = None,
    dt: float | None = None,
    sigma: Number | None = None,
    rho: Number | None = None,
    beta: Number | None = None,
    noise: float = 0,
    observed: str | None = None,
    run: int | None = None,
    learn: float | str | None = None,
    sensor: "Typed | None" = None,
) -> dict[str, Any]:
    """Warn of the lobe switches in a recording, and score the warnings. What you leave out is worked out from the file.

    Parameters
    ----------
    path : str, Path, array or DataFrame
        A file in any format that `lorenz-invariants detect` reads, or the numbers themselves. A DataFrame's index
        counts as its first column, unless it only numbers the rows.
    columns : str
        A clock and one to three channels, by name or by number from 1, as in "t,x,y,z".
    dt : float
        The time between samples.
    sigma, rho, beta : number or str
        The parameters, in place of the file's or the fitted ones.
    noise : float
        The size of the measurement noise, in the channels' own unit. With 0 it is estimated.
    observed : str
        What the channels show, in their order: any of x, y, z and x^2, as in "x,z".
    run : int
        Which of several runs to describe, counted from 1.
    learn : float or "others"
        Use no equations, but learn a rule from this first part of each run, or from the other runs.
    sensor : str or SymPy expression
        A polynomial to watch in place of ΔS, as for `Detector`.

    Returns
    -------
    dict
        What `lorenz-invariants detect --json` prints, with the `parameters`, `warnings`, `switches` and `scores`.

    Raises
    ------
    ValueError
        If the file cannot be read, the data are not like Lorenz's, or an option is out of range.

    Examples
    --------
    >>> import numpy as np
    >>> from lorenz_invariants import Point, detect, trajectory
    >>> times = np.arange(3000) / 100
    >>> result = detect(np.column_stack([times, trajectory(Point(), [1, 1, 1], times)]))
    >>> result["samples"], round(result["switches"][0], 2)
    (3000, 0.51)
    """
    given = {name: str(value) for name, value in zip(PARAMETERS, (sigma, rho, beta), strict=True) if value is not None}
    if sensor is not None:
        from .warning.peaks import sensor_name

        sensor = sensor_name(sensor)
    detection = analyse(path, Options(columns, dt, given, noise, observed, run, learn, sensor))
    from .output.document import as_json

    return as_json(detection)
