"""Every run with its system, which is identified from that run alone.

The one exception is a batch in which every run is too short to be fitted alone. Those are fitted together, and their
answers say so.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...progress import Progress
from ...recordings.grid import FEWEST_SAMPLES, DataError
from ...recordings.recording import Recording, Refusal
from ..identification.excerpt import EXAMINED, pace
from ..identification.system import Given, IdentifiedSystem, clean_system, parameter_sources
from ..instrument import FULL_STATE
from ..note import Note, caution
from .checks import check_step, check_values
from .cuts import Cut, find_cuts
from .sampling import cut_at_long_gaps, longest_first, turns, with_even_steps
from .side_by_side import in_columns, move_together, shifted_layouts, without_outlying_columns

FEWEST_TURNS = 4  # from fewer, too many systems would pass for Lorenz's
# Four turns hold at least so many paces, of x or of z. A run with fewer needs no fit to be called too short.
_FEWEST_PACES, _FEWEST_PACES_OF_Z = 24, 36
_POOLED = (
    "This run is too short to be fitted alone. Its parameters, units and noise were fitted to all the short runs "
    "together, and the answer holds only if they share them."
)


class IdentifiedRun(NamedTuple):
    recording: Recording
    system: IdentifiedSystem
    notes: tuple[Note, ...] = ()


class ShortRun(NamedTuple):
    recording: Recording
    system: IdentifiedSystem | None  # its own, if it is clean enough to have one
    notes: tuple[Note, ...] = ()


Outcome = IdentifiedRun | ShortRun | Refusal


def _if_clean(recording: Recording, given: Given) -> IdentifiedSystem | None:
    if len(recording.labels) < 3 or recording.clock.kind == "count" or given.roles not in (None, FULL_STATE):
        return None
    run, parameters = recording.run, given.parameters
    roles = "given" if recording.chosen else "file" if len(recording.named) == 3 else "fit"
    sources = parameter_sources(run, parameters) | {"roles": roles}
    return clean_system(run, range(3), {**run.stated, **parameters}, sources)


def _fitted(recording: Recording, given: Given) -> IdentifiedSystem:
    from ..identification.general import general_system  # numba is slow to start, and clean data do not need it

    return general_system(recording, given.parameters, given.roles)


def _is_plainly_short(recording: Recording) -> bool:
    """Even its fastest column goes round only a few times."""
    values = recording.run.values
    fewest = _FEWEST_PACES_OF_Z if len(recording.labels) >= len(FULL_STATE) else _FEWEST_PACES
    return all(len(values) < fewest * pace(column) for column in values[:EXAMINED].T if column.std())


def _alone(recording: Recording, given: Given, *, fit_if_short: bool = False) -> Outcome:
    """A run that looks too short is spared its fit at first, since a batch may hold thousands of them."""
    try:
        check_values(recording.run)
        system = _if_clean(recording, given)
        if not system and not fit_if_short and _is_plainly_short(recording):
            return ShortRun(recording, None)
        if not system:
            system = _fitted(recording, given)
        check_step(recording.run, system)
    except DataError as error:
        return Refusal(recording.run.origin, error)
    if turns(recording.run, system) < FEWEST_TURNS:
        return ShortRun(recording, None if system.forecast_errors else system)
    return IdentifiedRun(recording, system)


def _parts(whole: IdentifiedRun, cuts: Sequence[Cut], given: Given, progress: Progress) -> list[Outcome]:
    recording, system, _ = whole
    first_cut = f"At {recording.run.place(cuts[0].sample)}: {cuts[0].reason}"
    others = f", as they were at {len(cuts) - 1} more places" if len(cuts) > 1 else ""
    notes = (Note(f"{first_cut}. The data were cut into runs there{others}."),)
    parts: list[Outcome] = []
    for run in recording.run.cut([cut.sample for cut in cuts]):
        progress(f"fitting {len(cuts) + 1} parts", len(parts) / (len(cuts) + 1))
        part = replace(recording, run=run)
        if len(run.times) >= FEWEST_SAMPLES and turns(run, system) < FEWEST_TURNS:
            outcome: Outcome = IdentifiedRun(part, system)  # finding the cuts has held it to this fit
        else:
            outcome = _alone(part, given)
        parts.append(outcome if isinstance(outcome, Refusal) else outcome._replace(notes=notes))
    return parts


def _cut_up(whole: Outcome, given: Given, progress: Progress) -> list[Outcome]:
    if not isinstance(whole, IdentifiedRun):
        return [whole]
    try:
        cuts = find_cuts(whole.recording.run, whole.system)
    except DataError as error:
        return [Refusal(whole.recording.run.origin, error)]
    return _parts(whole, cuts, given, progress) if cuts else [whole]


def _side_by_side(first: IdentifiedRun, given: Given, progress: Progress) -> list[Outcome]:
    """Other columns are a run if, taken alone, they show the same variables.

    A rough fit may take y for x, so it counts only beside another that is rough, and that moves on its own.
    """
    recording, system, _ = first
    own = sorted(system.model.columns)
    used, found = set(own), {}
    for columns in shifted_layouts(recording, own):
        progress("fitting further columns", columns[0] / len(recording.labels))
        other = _alone(in_columns(recording, columns), given) if used.isdisjoint(columns) else None
        if not isinstance(other, IdentifiedRun) or other.system.model.roles != system.model.roles:
            continue
        if not other.system.rough or (system.rough and not move_together(recording, own, columns)):
            found[columns[0]] = other
            used |= set(columns)
    if not found:
        return [first]
    runs = found | {own[0]: _alone(in_columns(recording, own), given)}
    return [runs[column] for column in sorted(runs)]


def identify(recording: Recording, given: Given, progress: Progress) -> list[Outcome]:
    """What the file marks as one run may prove to be several."""
    recording = without_outlying_columns(replace(recording, run=with_even_steps(recording.run)))
    whole = _alone(recording, given)
    runs = _side_by_side(whole, given, progress) if isinstance(whole, IdentifiedRun) else [whole]
    outcomes = [part for run in runs for part in _cut_up(run, given, progress)]
    if all(isinstance(outcome, Refusal) for outcome in outcomes):  # one bad stretch need not sink those beyond a gap
        stretches = cut_at_long_gaps(recording.run)
        if len(stretches) > 1 and max(len(run.times) for run in stretches) >= FEWEST_SAMPLES:
            alone = (_alone(replace(recording, run=run), given) for run in stretches)
            parts = [part for run in alone for part in _cut_up(run, given, progress)]
            if any(isinstance(part, IdentifiedRun) for part in parts):
                return parts
    return outcomes


def _layout(recording: Recording) -> tuple[object, ...]:
    return len(recording.labels), recording.clock.kind, *sorted(recording.run.stated.items())


def _pooled_system(short: Sequence[Recording], given: Given) -> IdentifiedSystem | None:
    if len(short) < 2:
        return None
    first, *others = longest_first(recording.run for recording in short)
    together = next(replace(each, companions=tuple(others)) for each in short if each.run is first)
    try:
        system = _fitted(together, given)
        check_step(first, system)
    except DataError:
        return None
    return system if sum(turns(run, system) for run in together.runs) >= FEWEST_TURNS else None


def _without_help(run: ShortRun, given: Given) -> IdentifiedRun | Refusal:
    outcome = _alone(run.recording, given, fit_if_short=True)
    if isinstance(outcome, ShortRun):
        error = DataError(f"the data are too short: they make fewer than the {FEWEST_TURNS} turns that a fit needs")
    elif isinstance(outcome, Refusal):
        error = DataError(f"{outcome.error}. They may be too short, with fewer than {FEWEST_TURNS} large oscillations")
    else:
        return outcome._replace(notes=run.notes)
    return Refusal(run.recording.run.origin, error)


def with_short_runs_settled(
    outcomes: Sequence[Outcome], given: Given, progress: Progress
) -> list[IdentifiedRun | Refusal]:
    """A short run is accepted only in company: with its own fit if it is clean, or in a batch of short runs."""
    long = [run for run in outcomes if isinstance(run, IdentifiedRun)]
    short = [run for run in outcomes if isinstance(run, ShortRun)]
    known_turns = sum(turns(recording.run, system) for recording, system, _ in (*long, *short) if system)
    batches = {_layout(run.recording) for run in short if not run.system} - {_layout(run.recording) for run in long}
    pooled = {
        layout: _pooled_system([run.recording for run in short if _layout(run.recording) == layout], given)
        for layout in batches
    }

    settled: list[IdentifiedRun | Refusal] = []
    for done, run in enumerate(outcomes):
        progress(f"fitting {len(short)} short runs", done / len(outcomes))
        if not isinstance(run, ShortRun):
            settled.append(run)
        elif run.system and known_turns >= FEWEST_TURNS:
            settled.append(IdentifiedRun(run.recording, run.system, run.notes))
        elif (shared := pooled.get(_layout(run.recording))) and turns(run.recording.run, shared) < FEWEST_TURNS:
            settled.append(IdentifiedRun(run.recording, shared, (*run.notes, caution(_POOLED))))
        else:
            settled.append(_without_help(run, given))
    return settled
