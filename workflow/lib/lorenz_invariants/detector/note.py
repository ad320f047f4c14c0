"""What a note to the reader is, and the wording that the fit and the learnt rule share."""

from typing import NamedTuple

from ..recordings.recording import Recording, Segment

_MOST_LISTED = 6
_MANY_DROPOUTS = 0.1  # of the samples, which only a missing end can exceed


class Note(NamedTuple):
    text: str
    is_caution: bool = False  # it bears on how far the answer can be trusted


def caution(text: str) -> Note:
    return Note(text, is_caution=True)


def listed(words: list[str]) -> str:
    """ "a, b and c", cut short if they are many."""
    if len(words) > _MOST_LISTED:
        return f"{', '.join(words[:_MOST_LISTED])} and {len(words) - _MOST_LISTED} more"
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def on_dropouts(run: Segment) -> list[Note]:
    return [Note(text, len(run.dropouts) > _MANY_DROPOUTS * len(run.times)) for text in run.dropout_notes()]


def on_columns_left_out(recording: Recording) -> list[Note]:
    if not recording.left_out:
        return []
    first, *others = recording.left_out
    columns = f"{len(others) + 1} faulty columns were" if others else "A faulty column was"
    return [caution(f"{columns} left out, so a run may be missing or incomplete: {first}.")]
