"""Which run the output describes, and what is said about the others."""

from collections.abc import Mapping, Sequence

from ...recordings.grid import DataError
from ...recordings.recording import Refusal, check_run_number, run_name
from ..note import Note, caution, listed
from ..result import Detection, RunResult

_MOST_REASONS = 2


class NoAnswerError(DataError):
    """No run can be used, or not the one that was asked for. `reasons` are those runs' own errors."""

    def __init__(self, message: str, reasons: Sequence[DataError]) -> None:
        super().__init__(message)
        self.reasons = reasons


def _reasons(refused: Mapping[int, Refusal]) -> str:
    """Runs that share a reason are named together."""
    names: dict[str, list[str]] = {}
    for number, refusal in refused.items():
        names.setdefault(str(refusal.error), []).append(run_name(number, refusal.origin))
    groups = list(names.items())
    sentences = [f"For {listed(runs)}: {reason}" for reason, runs in groups[:_MOST_REASONS]]
    if others := [name for _, runs in groups[_MOST_REASONS:] for name in runs]:
        sentences.append(f"Also refused: {listed(others)}")
    return ". ".join(sentences)


def _no_answer(refused: Mapping[int, Refusal], usable: Sequence[str], wanted: int | None) -> NoAnswerError:
    count = len(refused) + len(usable)
    if count == 1:
        return NoAnswerError(str(refused[1].error), [refused[1].error])
    if wanted is None:
        reasons = [refusal.error for refusal in refused.values()]
        return NoAnswerError(f"none of its {count} runs can be used. {_reasons(refused)}", reasons)
    origin, error = refused[wanted]
    others = f"These can be used: {listed(list(usable))}" if usable else "No other run can be used either"
    return NoAnswerError(f"{run_name(wanted, origin)} of {count}: {error}. {others}", [error])


def choose_run(runs: Sequence[RunResult | Refusal], wanted: int | None, reading_notes: Sequence[str]) -> Detection:
    """The `wanted` run, or else the first that can be used."""
    refused = {number: run for number, run in enumerate(runs, 1) if isinstance(run, Refusal)}
    usable = {number: run_name(number, run.origin) for number, run in enumerate(runs, 1) if number not in refused}
    if wanted is not None:
        check_run_number(wanted, len(runs))
    if not usable or wanted in refused:
        raise _no_answer(refused, list(usable.values()), wanted)
    number, notes = wanted or min(usable), list(map(Note, reading_notes))
    if refused:
        names = listed([run_name(other, run.origin) for other, run in refused.items()])
        notes.append(caution(f"{len(refused)} of the {len(runs)} runs could not be used: {names}."))
    if len(runs) > 1:
        text = f"The file holds {len(runs)} runs, which were not joined. This is {usable[number]}"
        others = [other for other in usable if other != number]
        notes.append(Note(f"{text}; --run {others[0]} describes the next." if others and not wanted else f"{text}."))
    return Detection(list(runs), number, notes)
