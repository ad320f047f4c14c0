"""A result as text for the terminal: the answer, its cautions and the first warnings, and then the details."""

import math
import textwrap
from collections.abc import Mapping, Sequence

from ...algebra.point import PARAMETERS
from ...recordings.recording import Refusal, run_name
from ..identification.system import IdentifiedSystem
from ..note import listed
from ..result import ByEquations, ByLearning, Detection, LearningScores, RunResult
from ..runs.sampling import median_step
from ..scoring.scores import Rate, Scores, rates
from .glossary import terms_used_in

_WIDTH = 100
_MOST_WARNINGS, _MOST_RUNS = 8, 20
_SOURCES = {"given": "given", "file": "from the file", "fit": "fitted", "assumed": "assumed"}
Lines = list[str]


def _paragraph(text: str, label: str = "") -> Lines:
    indent = " " * len(label)
    wrapped = textwrap.wrap(text, _WIDTH, initial_indent=label, subsequent_indent=indent, break_on_hyphens=False)
    return wrapped or [label]


def _table(rows: Sequence[Sequence[str]], left: Sequence[int] = ()) -> Lines:
    """The columns that are not in `left` are set to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]

    def line(row: Sequence[str]) -> str:
        cells = (cell.ljust(widths[i]) if i in left else cell.rjust(widths[i]) for i, cell in enumerate(row))
        return f"  {'   '.join(cells)}".rstrip()

    return list(map(line, rows))


def _count(number: int, noun: str, plural: str = "") -> str:
    return f"{number or 'no'} {noun if number == 1 else plural or noun + 's'}"


def _time(time: float | None, run: RunResult, extra_digits: int = 0) -> str:
    """To about a thousandth of a turn, whatever the unit."""
    decimals = max(0, 2 + extra_digits - math.floor(math.log10(run.loop_period)))
    return "-" if time is None else f"{time:.{decimals}f}"


def _tally(scores: Scores) -> str:
    if not scores.switches:
        return f"no switch, and {_count(scores.false_alarms, 'false alarm')}"
    switches = _count(scores.switches, "switch", "switches")
    return f"warned of {scores.hits} of {switches}, with {_count(scores.false_alarms, 'false alarm')}"


def _answer(detection: Detection) -> Lines:
    run, several = detection.chosen, len(detection.runs) > 1
    answer = _tally(run.scores) if run.scores else f"{_count(len(run.warnings), 'warning')} of a switch"
    if several:
        answer = f"{run_name(detection.number, run.origin)} of {len(detection.runs)}: {answer}"
    sentences = [f"{answer[0].upper()}{answer[1:]}."]
    if run.scores and run.scores.hits:
        sentences.append(f"On average a warning came {_time(run.scores.lead_time, run)} before its switch.")
    if len(detection.usable) > 1 and (total := detection.total_scores()):
        sentences.append(f"All {len(detection.usable)} usable runs together: {_tally(total)}.")
    if isinstance(run.method, ByEquations):
        meaning = "A switch is a change of the sign of x."
    else:
        meaning = f"A switch is where {run.trace.label} crosses {run.trace.centre:.4g}."
    return _paragraph(" ".join(sentences)) + _paragraph(f"{meaning} Times are in {run.time_unit}.")


def _first_warnings(run: RunResult) -> Lines:
    if not run.warnings:
        return []
    shown, matching = run.warnings[:_MOST_WARNINGS], run.matching()
    columns = {
        "warned at": [_time(warning.time, run) for warning in shown],
        "switch expected": [_time(warning.expected_switch, run) for warning in shown],
    }
    if run.has_intervals:
        columns["95 % interval"] = [" to ".join(_time(end, run) for end in warning.interval) for warning in shown]
    if run.scores:
        firsts = range(len(shown))
        columns["switch came"] = [_time(matching.next_switch[i] if matching.is_hit[i] else None, run) for i in firsts]
        columns["outcome"] = [
            "hit" if matching.is_hit[i] else "pending" if matching.is_pending[i] else "false alarm" for i in firsts
        ]
    is_all = len(shown) == len(run.warnings)
    lines = ["Warnings:" if is_all else f"The first {len(shown)} of {len(run.warnings)} warnings (--json lists all):"]
    lines += _table([list(columns), *zip(*columns.values(), strict=True)])
    if missed := [_time(time, run) for time in run.missed_switches()]:
        lines += _paragraph(
            f"No warning announced the {'switch' if len(missed) == 1 else 'switches'} at {listed(missed)}."
        )
    if run.scores and run.scores.pending:
        lines.append(
            f"The last warning is pending. It expects a switch at {_time(run.warnings[-1].expected_switch, run)}."
        )
    return lines


def _score_rows(rules: Mapping[str, Scores], run: RunResult) -> list[list[str]]:
    each = rules.values()
    rows = [
        ["", *rules],
        ["hits", *(str(scores.hits) for scores in each)],
        ["misses", *(str(scores.misses) for scores in each)],
        ["false alarms", *(str(scores.false_alarms) for scores in each)],
        ["mean lead", *(_time(scores.lead_time, run) for scores in each)],
        ["timing error", *(_time(scores.timing_error, run, extra_digits=1) for scores in each)],
    ]
    if any(scores.within_interval is not None for scores in each):
        inside = ("-" if scores.within_interval is None else str(scores.within_interval) for scores in each)
        rows.append(["hits in their 95 % interval", *inside])
    return rows


def _learning_table(found: LearningScores, run: RunResult) -> Lines:
    def percent(rate: Rate | None) -> str:
        return f"{100 * rate.share:.0f} % ({100 * rate.interval[0]:.0f}-{100 * rate.interval[1]:.0f})" if rate else "-"

    rules = {"learnt rule": found.learnt, "last peak alone": found.last_peak, "never warning": found.never}
    shares = [rates(scores, found.loops) for scores in rules.values()]
    rows = [
        *_score_rows(rules, run),
        ["switches warned of", *(percent(share.warned) for share in shares)],
        ["warnings in vain", *(percent(share.false_alarms) for share in shares)],
        [f"turns misjudged, of {found.loops}", *(percent(share.misjudged) for share in shares)],
    ]
    return [*_table(rows, left=[0]), "  In brackets are 95 % intervals."]


def _scores(run: RunResult) -> Lines:
    if isinstance(run.method, ByLearning):
        return [f"Scores from time {_time(run.trace.times[0], run)} on:", *_learning_table(run.method.scores, run)]
    if not (run.scores and run.method.z_scores):
        return []
    watched = f"sensor {run.method.sensor}" if run.method.sensor else "Q13 - Q5"
    return ["Scores:", *_table(_score_rows({watched: run.scores, "z maximum": run.method.z_scores}, run), left=[0])]


def _runs(detection: Detection) -> Lines:
    def cells(run: RunResult | Refusal) -> list[str]:
        if isinstance(run, Refusal):
            return [*["-"] * 5, "not used"]
        scores = run.scores
        counts = (scores.switches, scores.hits, scores.misses, scores.false_alarms) if scores else "----"
        return [str(len(run.warnings)), *map(str, counts), "caution" if any(n.is_caution for n in run.notes) else ""]

    if len(detection.runs) == 1:
        return []
    header = ["run", "name", "warnings", "switches", "hits", "misses", "false alarms", ""]
    rows = [[str(number), run.origin, *cells(run)] for number, run in enumerate(detection.runs[:_MOST_RUNS], 1)]
    is_all = len(rows) == len(detection.runs)
    lines = ["Runs:" if is_all else f"The first {len(rows)} runs (--json lists all):"]
    lines += _table([header, *rows], left=[1, 7])
    for number, run in enumerate(detection.runs[:_MOST_RUNS], 1):
        if isinstance(run, Refusal):
            lines += _paragraph(f"{run.error}.", f"  Run {number} was not used: ")
    if isinstance(detection.chosen.method, ByLearning):
        lines += [
            "",
            "Scores of all runs together:",
            *_learning_table(detection.total_learning_scores(), detection.chosen),
        ]
    return lines


def _parameter(system: IdentifiedSystem, name: str) -> str:
    value, source = float(getattr(system.point, name)), _SOURCES[system.sources[name]]
    if name not in system.errors:
        return f"{name} = {value:.6g} ({source})"
    if (error := system.errors[name]) is None:
        return f"{name} = {value:.3g} ({source}, but not fixed by the data)"
    decimals = 1 - math.floor(math.log10(error or 1e-300))  # those of the error's second digit
    return f"{name} = {round(value, decimals):.6g} ± {error:.2g} ({source})"


def _what_was_read(run: RunResult) -> Lines:
    recording, method = run.recording, run.method
    labels, samples = recording.labels, f"{len(recording.run.times)}, usually {run.step:g} apart"
    if isinstance(method, ByEquations):
        system = method.system
        columns = [f"{channel.role} from {labels[channel.column]}" for channel in system.model.channels]
        if not run.is_in_lorenz_time:
            samples += f", which is {median_step(recording.run.times) * system.model.speed:.4g} in Lorenz time"
        first, *others = (_parameter(system, name) for name in PARAMETERS)
        details = [f"Parameters: {first}", *(f"{'':12}{other}" for other in others)]
    else:
        trigger = method.rule.trigger
        columns = [
            f"the sign from {run.trace.label}",
            *(f"also {labels[column]}" for column in trigger.further_columns),
        ]
        details = _paragraph(
            f"learnt from {method.rule.switches_learnt_from} switches. Once in each turn, when the distance from "
            f"{run.trace.centre:.4g} has fallen to {trigger.share_of_peak:.0%} of its peak, "
            "warn if this sum is positive:",
            "Rule:       ",
        )
        for name, weight in method.rule.log_odds.terms(trigger.input_names(labels)).items():
            details.append(f"{'':14}{weight:+.3g}" if name == "constant" else f"{'':14}{weight:+.3g} × {name}")
    return [
        *_paragraph("; ".join([f"time from {recording.clock.description}", *columns]), "Columns:    "),
        *_paragraph(samples, "Samples:    "),
        *details,
    ]


def _glossary(text: str) -> Lines:
    terms = terms_used_in(text)
    width = max((len(term) for term, _ in terms), default=0)
    return ["Terms:", *(line for term, meaning in terms for line in _paragraph(meaning, f"  {term:<{width}}  "))]


def as_text(detection: Detection) -> str:
    run, notes = detection.chosen, detection.notes
    sections = [
        _answer(detection),
        [line for note in notes if note.is_caution for line in _paragraph(note.text, "Caution: ")],
        _first_warnings(run),
        _scores(run),
        _runs(detection),
        _what_was_read(run),
        [line for note in notes if not note.is_caution for line in _paragraph(note.text, "Note: ")],
    ]
    sections.append(_glossary(" ".join(line.strip() for section in sections for line in section)))
    return "\n\n".join("\n".join(section) for section in sections if section)
