"""What to try after a refusal. Nothing is recommended unless it has been run on the file, and has helped."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from ..recordings.grid import DataError
from .identification.system import NotLorenzLikeError
from .note import listed
from .options import FROM_OTHER_RUNS, Options
from .result import Detection
from .runs.choice import NoAnswerError

Reanalysis = Callable[[Options], Detection]
_FIRST_HALF = 0.5
_WORTHWHILE = 0.75  # a learnt rule's misses and false alarms, over those of never warning


def _flags_for_the_equations(options: Options) -> list[str]:
    given = [*options.parameters, "observed" if options.observed else "", "noise" if options.noise else ""]
    return [f"--{name}" for name in given if name]


def _fewer_options(options: Options) -> Iterator[tuple[list[str], Options]]:
    if options.parameters:
        yield [f"--{name}" for name in options.parameters], replace(options, parameters={})
    if options.columns or options.observed:
        flags = [f"--{name}" for name in ("columns", "observed") if getattr(options, name)]
        yield flags, replace(options, columns=None, observed=None)


def _on_learning(options: Options, how: float | str, trial: Reanalysis) -> str | None:
    detection = trial(replace(options, parameters={}, observed=None, noise=0, learn=how))
    scores = detection.chosen.scores if options.run else detection.total_scores()
    if not scores or not scores.hits or scores.errors > _WORTHWHILE * scores.switches:
        return None
    replaced = _flags_for_the_equations(options)
    flag = f"--learn {how}, in place of {listed(replaced)}," if replaced else f"--learn {how}"
    return (
        f"{flag} uses no equations, and warns of {scores.hits} of the {scores.switches} switches of "
        f"{detection.chosen.trace.label} that it has not learnt from (false alarms: {scores.false_alarms})"
    )


def _on_fewer_options(options: Options, trial: Reanalysis) -> str | None:
    for flags, fewer in _fewer_options(options):
        with suppress(DataError):
            trial(fewer)
            return f"Without {listed(flags)}, the data are accepted"
    return None


def _on_any_learning(options: Options, trial: Reanalysis) -> str | None:
    for how in (FROM_OTHER_RUNS, _FIRST_HALF):  # the first has more to learn from, where there are other runs
        with suppress(DataError):
            if sentence := _on_learning(options, how, trial):
                return sentence
    return None


def advice(refusal: DataError, options: Options, trial: Reanalysis) -> str | None:
    """One sentence, if the fit refused the data and something helps. `trial` analyses the same data anew."""
    reasons = refusal.reasons if isinstance(refusal, NoAnswerError) else []
    if not any(isinstance(reason, NotLorenzLikeError) for reason in reasons):
        return None
    return _on_fewer_options(options, trial) or _on_any_learning(options, trial)
