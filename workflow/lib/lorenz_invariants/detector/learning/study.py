"""A learnt rule, scored beside two baselines on data that it has not seen."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...recordings.grid import DataError
from ...recordings.recording import Recording, Refusal, Segment
from ..note import Note, caution, listed, on_columns_left_out, on_dropouts
from ..result import ByLearning, LearningScores, RunResult, Trace
from ..runs.checks import check_values
from ..runs.sampling import cut_at_long_gaps, longest_first, usual_step
from ..scoring.scores import INTERVALS_FAILED, Scores, pooled, score
from ..warning.streaming import SwitchWarning
from .channel import Evidence, signed_channel
from .rule import FEWEST_CASES, Rule, learn

_MOST_RULES = 20  # more runs than this are left out in groups
_FEWEST_SAMPLES = 10  # of a run's first part, for it to be learnt from


class _Lesson(NamedTuple):
    rule: Rule
    evidence: Evidence


def _notes(recording: Recording, lesson: _Lesson, scores: Scores) -> list[Note]:
    labels, trigger = recording.labels, lesson.rule.trigger
    channel, notes = trigger.channel, [*on_dropouts(recording.run), *on_columns_left_out(recording)]
    name = labels[channel.column]
    if len(labels) > 1:
        notes.append(Note(f"The switches were taken from {name}."))
    if channel.centre:
        notes.append(Note(f"The values are not centred on zero, so a switch is a crossing of {channel.centre:.4g}."))
    if not lesson.evidence.reverses or lesson.evidence.is_lopsided:
        notes.append(caution(f"The two sides of {name} are not alike, so its crossings may be no real switches."))
    if (stays := lesson.rule.stays_learnt_from) < FEWEST_CASES:
        notes.append(caution(f"The rule has learnt when not to warn from only {stays} turns without a switch."))
    if scores.errors >= max(scores.switches, 1):
        notes.append(caution("The rule makes no fewer errors here than never warning would."))
    if unused := [label for i, label in enumerate(labels) if i not in (channel.column, *trigger.further_columns)]:
        reason = "The rule takes at most three further columns, and no derivative, which may use later samples."
        notes.append(Note(f"Not used: {listed(unused)}. {reason}"))
    if recording.clock.kind == "count":
        notes.append(Note("The file has no clock, so times count samples."))
    return notes


def _assess(recording: Recording, lesson: _Lesson, first: int) -> RunResult:
    """Warnings and scores from the sample `first` on. The samples before it only prime the smoothing and the lags."""
    run, rule = recording.run, lesson.rule
    channel, times = rule.trigger.channel, run.times[first:]
    switches = channel.switches(run)
    switches = switches[switches > times[0]]

    def unseen(warnings: list[SwitchWarning]) -> list[SwitchWarning]:
        return [warning for warning in warnings if warning.time >= times[0]]

    def scored(warnings: list[SwitchWarning]) -> Scores:
        return score(warnings, switches, rule.trigger.loop_period, times[-1])

    warnings = unseen(rule.warnings(run))
    scores = LearningScores(
        loops=sum(loop.seen >= first for loop in channel.loops(channel.smoothed(run))),
        learnt=scored(warnings),
        last_peak=scored(unseen(rule.baseline_warnings(run))).without_intervals(),
        never=scored([]).without_intervals(),
    )
    return RunResult(
        recording=recording,
        method=ByLearning(rule, scores),
        trace=Trace(recording.labels[channel.column], times, run.values[first:, channel.column], channel.centre),
        step=usual_step(run.times),
        loop_period=rule.trigger.loop_period,
        warnings=warnings,
        switches=switches,
        scores=scores.learnt,
        notes=_notes(recording, lesson, scores.learnt),
    )


def _lesson(runs: Sequence[Segment], like: Recording) -> _Lesson:
    evidence = signed_channel(runs, chosen=0 if like.chosen else None, called_x=like.named.get("x"))
    return _Lesson(learn(runs, evidence.channel), evidence)


def _from_first_parts(recordings: Sequence[Recording], fraction: float) -> list[RunResult]:
    firsts = [int(fraction * len(recording.run.times)) for recording in recordings]
    parts = [each.run.part(0, first) for each, first in zip(recordings, firsts, strict=True) if first > _FEWEST_SAMPLES]
    if not parts:
        raise DataError(f"there are too few samples to learn from: {max(firsts)} in that part of the longest run")
    lesson = _lesson(parts, recordings[0])
    return [_assess(recording, lesson, first) for recording, first in zip(recordings, firsts, strict=True)]


def _from_other_runs(recordings: Sequence[Recording]) -> list[RunResult | Refusal]:
    if len(recordings) < 2:
        raise DataError("learning from the other runs needs several runs that can be used, and there is one")
    groups = min(len(recordings), _MOST_RULES)
    lessons: list[_Lesson | DataError] = []
    for left_out in range(groups):
        others = [recording.run for i, recording in enumerate(recordings) if i % groups != left_out]
        try:
            lessons.append(_lesson(others, recordings[0]))
        except DataError as error:
            lessons.append(DataError(f"in the other runs, {error}"))
    results: list[RunResult | Refusal] = []
    for i, recording in enumerate(recordings):
        lesson = lessons[i % groups]
        results.append(
            _assess(recording, lesson, 0) if isinstance(lesson, _Lesson) else Refusal(recording.run.origin, lesson)
        )
    return results


def _checked(runs: Sequence[Recording | Refusal]) -> list[Recording | Refusal]:
    """Cut at gaps. One rule serves them all, so they need the same number of columns."""
    widths = Counter(len(run.labels) for run in runs if isinstance(run, Recording))
    usual_width = max(widths, key=lambda width: (widths[width], width))
    checked: list[Recording | Refusal] = []
    for recording in runs:
        if isinstance(recording, Refusal):
            checked.append(recording)
            continue
        for run in cut_at_long_gaps(recording.run):
            try:
                check_values(run)
                if len(recording.labels) != usual_width:
                    raise DataError(
                        f"{len(recording.labels)} of its columns oscillate, and {usual_width} of the others'"
                    )
                checked.append(replace(recording, run=run))
            except DataError as error:
                checked.append(Refusal(run.origin, error))
    return checked


def learn_and_score(runs: Sequence[Recording | Refusal], how: float | str) -> list[RunResult | Refusal]:
    """`how` is the fraction at the start of every run to learn from, or FROM_OTHER_RUNS."""
    checked = _checked(runs)
    usable = {id(each.run): each for each in checked if isinstance(each, Recording)}
    if not usable:
        return [each for each in checked if isinstance(each, Refusal)]
    # The folds of the cross-validation follow the order of the runs, which must therefore not be the file's.
    ordered = [usable[id(run)] for run in longest_first(each.run for each in usable.values())]
    results: Sequence[RunResult | Refusal]
    results = _from_first_parts(ordered, how) if isinstance(how, float) else _from_other_runs(ordered)
    if pooled([each.scores for each in results if isinstance(each, RunResult) and each.scores]).intervals_fail():
        results = [
            each.without_intervals(INTERVALS_FAILED) if isinstance(each, RunResult) else each for each in results
        ]
    by_recording = dict(zip(map(id, ordered), results, strict=True))
    return [each if isinstance(each, Refusal) else by_recording[id(each)] for each in checked]
