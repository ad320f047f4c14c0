"""A result as JSON. Every key is written here and nowhere else; docs/detect.md says what each means."""

from typing import TYPE_CHECKING, Any

from ...algebra.point import PARAMETERS
from ...recordings.recording import Refusal
from ..note import Note
from ..result import ByEquations, ByLearning, Detection, LearningScores, RunResult
from ..runs.sampling import instrument_of, median_step
from ..scoring.scores import Rate, Scores, rates

if TYPE_CHECKING:
    from ..learning.regression import Linear

Json = dict[str, Any]
_FORMAT_VERSION = 1
_IN_EACH_RUN = ("samples", "parameters", "noise", "scores", "baselines")


def _digits(value: float, count: int) -> float:
    return float(f"{value:.{count}g}")


def _scores(scores: Scores | None) -> Json | None:
    return scores._asdict() if scores else None


def _cautions(notes: list[Note]) -> list[str]:
    return [note.text for note in notes if note.is_caution]


def _by_equations(run: RunResult, method: ByEquations) -> Json:
    recording, system = run.recording, method.system
    model, sources, clock = system.model, system.sources, recording.clock
    integrator = instrument_of(recording.run, system).integrator
    forecast_errors = None
    if system.forecast_errors:
        lorenz, linear = system.forecast_errors
        forecast_errors = {"lorenz": round(float(lorenz), 4), "linear": round(float(linear), 4)}
    return {
        "columns": {"t": clock.description} | {c.role: recording.labels[c.column] for c in model.channels},
        "samples": len(recording.run.times),
        "dt": run.step,
        "lorenz_dt": _digits(median_step(recording.run.times) * model.speed, 4),
        "time_unit": "Lorenz" if run.is_in_lorenz_time else "file",
        "channels": {
            c.role: {"scale": _digits(c.gain, 5), "offset": _digits(c.offset, 5), "noise": c.noise}
            for c in model.channels
        },
        "integrator": {"method": integrator.method, "step": _digits(integrator.step, 4) or None},
        "sources": {
            "columns": sources["roles"],
            "lorenz_dt": "fit" if sources["speed"] == "fit" else "given" if clock.kind == "given" else "file",
            "scale": sources["gain"],
            "offset": sources["offset"],
            "noise": sources.get("noise", "fit"),
            "integrator": "fit",
        },
        "parameters": dict(zip(PARAMETERS, system.point.floats, strict=True)),
        "parameter_sources": {name: sources[name] for name in PARAMETERS},
        "fit": {
            "standard_errors": dict(system.errors),
            "misfit": round(system.misfit, 4),
            "noise": _digits(system.noise, 2),
            "process_noise": _digits(system.process_noise, 2),
            "forecast_errors": forecast_errors,
        },
        "noise": max(channel.noise for channel in model.channels),
        **({"sensor": method.sensor} if method.sensor else {}),
        "threshold": method.threshold,
        "scores": _scores(run.scores),
        "z_maximum_rule": {"threshold": method.z_threshold, "scores": _scores(method.z_scores)},
    }


def _rate(rate: Rate | None) -> Json | None:
    return (
        {"count": rate.cases, "of": rate.total, "rate": rate.share, "interval": list(rate.interval)} if rate else None
    )


def _learning_scores(found: LearningScores) -> Json:
    def with_rates(scores: Scores) -> Json:
        shares = rates(scores, found.loops)._asdict()
        return {"scores": _scores(scores), "rates": {name: _rate(rate) for name, rate in shares.items()}}

    baselines = {"never": with_rates(found.never), "last_peak": with_rates(found.last_peak)}
    return {"loops": found.loops, **with_rates(found.learnt), "baselines": baselines}


def _by_learning(run: RunResult, method: ByLearning) -> Json:
    rule, labels = method.rule, run.recording.labels
    trigger, channel = rule.trigger, rule.trigger.channel

    def terms(linear: "Linear") -> dict[str, float]:
        return linear.terms(trigger.input_names(labels))

    further = {f"channel {count}": labels[column] for count, column in enumerate(trigger.further_columns, 2)}
    return {
        "columns": {"t": run.recording.clock.description, "x": labels[channel.column], **further},
        "samples": len(run.recording.run.times),
        "dt": run.step,
        **dict.fromkeys(("parameters", "parameter_sources", "fit", "threshold", "z_maximum_rule")),
        "noise": _digits(channel.noise, 2),
        "rule": {
            "centre": channel.centre,
            "smoothing": channel.smoothing,
            "loop_period": trigger.loop_period,
            "share_of_peak": trigger.share_of_peak,
            "log_odds": terms(rule.log_odds),
            "log_latency": terms(rule.log_latency),
            "peak_threshold": rule.peak_threshold,
            "switches_learnt_from": rule.switches_learnt_from,
        },
        "scored_from": float(run.trace.times[0]),
        **_learning_scores(method.scores),
    }


def _description(run: RunResult) -> Json:
    return _by_equations(run, run.method) if isinstance(run.method, ByEquations) else _by_learning(run, run.method)


def _line(number: int, run: RunResult | Refusal) -> Json:
    line = {"run": number, "origin": run.origin}
    if isinstance(run, Refusal):
        return line | {"error": str(run.error)}
    description = _description(run)
    return line | {
        "switches": len(run.switches),
        "warnings": len(run.warnings),
        **{key: description[key] for key in _IN_EACH_RUN if key in description},
        "cautions": _cautions(run.notes),
    }


def as_json(detection: Detection) -> Json:
    run, usable = detection.chosen, detection.usable
    all_runs = {
        "count": len(usable),
        "switches": sum(len(each.switches) for each in usable),
        "warnings": sum(len(each.warnings) for each in usable),
        "scores": _scores(detection.total_scores()),
    }
    if isinstance(run.method, ByLearning):
        all_runs |= _learning_scores(detection.total_learning_scores())
    return {
        "format_version": _FORMAT_VERSION,
        **_description(run),
        "notes": [note.text for note in detection.notes],
        "cautions": _cautions(detection.notes),
        "switches": run.switches.tolist(),
        "warnings": [
            {
                "time": warning.time,
                "expected_switch": warning.expected_switch,
                "interval": warning.interval if run.has_intervals else None,
                "amplitude": warning.amplitude,
            }
            for warning in run.warnings
        ],
        "run": detection.number,
        "runs": [_line(number, each) for number, each in enumerate(detection.runs, 1)],
        "all_runs": all_runs,
    }
