"""What the detector found in a file. `output` turns it into JSON, text or a plot."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..recordings.recording import Recording, Refusal
from .note import Note, caution
from .scoring.scores import Matching, Scores, match, pooled
from .warning.streaming import SwitchWarning

if TYPE_CHECKING:
    from .identification.system import IdentifiedSystem
    from .learning.rule import Rule


class ByEquations(NamedTuple):
    """Warnings from Q13 − Q5 or the user's sensor, beside those of the classical rule on the maxima of z."""

    system: "IdentifiedSystem"
    threshold: float
    z_threshold: float
    z_scores: Scores | None
    sensor: str | None = None  # the user's

    def without_intervals(self) -> "ByEquations":
        return self._replace(z_scores=self.z_scores and self.z_scores.without_intervals())


class LearningScores(NamedTuple):
    """A learnt rule beside its two baselines, on the same loops."""

    loops: int
    learnt: Scores
    last_peak: Scores
    never: Scores


class ByLearning(NamedTuple):
    rule: "Rule"
    scores: LearningScores

    def without_intervals(self) -> "ByLearning":
        return self._replace(scores=self.scores._replace(learnt=self.scores.learnt.without_intervals()))


class Trace(NamedTuple):
    """The column that shows the switches best, as the file has it."""

    label: str
    times: np.ndarray  # in the unit of the result, and only as far as they were scored
    values: np.ndarray
    centre: float | None  # the value between the two lobes, if the column has a sign


@dataclass(frozen=True)
class RunResult:
    """Times are on the file's clock. Without one they are in Lorenz time or, for a learnt rule, in samples."""

    recording: Recording
    method: ByEquations | ByLearning
    trace: Trace
    step: float
    loop_period: float  # a switch must follow a warning within this time
    warnings: list[SwitchWarning]
    switches: np.ndarray
    scores: Scores | None  # None if no channel has a sign
    notes: list[Note]
    has_intervals: bool = True

    @property
    def origin(self) -> str:
        return self.recording.run.origin

    @property
    def is_in_lorenz_time(self) -> bool:
        if isinstance(self.method, ByLearning):
            return False
        return self.recording.clock.kind == "count" or self.method.system.model.speed == 1

    @property
    def time_unit(self) -> str:
        """In words."""
        clock = self.recording.clock
        if clock.kind == "count":
            return "Lorenz time" if self.is_in_lorenz_time else "samples"
        return {"given": "the unit of the given dt", "stated": "the unit of the file's dt"}.get(
            clock.kind, f"the unit of the clock, {clock.description}"
        )

    def missed_switches(self) -> np.ndarray:
        matching = self.matching()
        return np.setdiff1d(self.switches, matching.next_switch[matching.is_hit])

    def matching(self) -> Matching:
        return match(self.warnings, self.switches, self.loop_period, self.trace.times[-1])

    def without_intervals(self, reason: str) -> "RunResult":
        return replace(
            self,
            method=self.method.without_intervals(),
            scores=self.scores and self.scores.without_intervals(),
            notes=[*self.notes, caution(reason)],
            has_intervals=False,
        )


@dataclass(frozen=True)
class Detection:
    """Every run of a file, and the one that the output describes."""

    runs: list[RunResult | Refusal]
    number: int  # from 1
    file_notes: list[Note]

    @property
    def chosen(self) -> RunResult:
        run = self.runs[self.number - 1]
        assert isinstance(run, RunResult)
        return run

    @property
    def usable(self) -> list[RunResult]:
        return [run for run in self.runs if isinstance(run, RunResult)]

    @property
    def notes(self) -> list[Note]:
        return self.chosen.notes + self.file_notes

    def total_scores(self) -> Scores | None:
        scores = [run.scores for run in self.usable if run.scores]
        return pooled(scores) if scores else None

    def total_learning_scores(self) -> LearningScores:
        each = [run.method.scores for run in self.usable if isinstance(run.method, ByLearning)]
        return LearningScores(
            loops=sum(scores.loops for scores in each),
            learnt=pooled([scores.learnt for scores in each]),
            last_peak=pooled([scores.last_peak for scores in each]),
            never=pooled([scores.never for scores in each]),
        )
