"""In words, what was assumed about a run, and what should make its reader careful."""

import numpy as np

from ...algebra.point import PARAMETERS
from ...recordings.recording import Recording, Segment
from ..identification.model import Channel
from ..identification.system import IdentifiedSystem
from ..instrument import FULL_STATE, has_sign
from ..note import Note, caution, listed, on_columns_left_out, on_dropouts
from ..runs.sampling import lorenz_times, median_step, usual_step
from ..scoring.scores import Scores
from ..warning.calibration import Calibration
from ..warning.streaming import longest_step

_LOOSE = 0.05  # a standard error over its parameter
_NOTABLE_ERROR_RATE = 0.02  # of the loops; on clean data it is under a thousandth
_POOR, _FEWEST_POOR = 0.25, 4  # misses and false alarms, over the switches and in number, that chance does not explain
_NEARLY_ALL = 0.9  # of the samples


def _on_long_steps(run: Segment, system: IdentifiedSystem) -> list[Note]:
    """They are bridged, but may hide a peak."""
    times = lorenz_times(run, system)
    steps, usual = np.diff(times), usual_step(times)
    is_even = (np.abs(steps / usual - 1) < 0.05).mean() > 0.9
    is_long = steps > (1.5 * usual if is_even else longest_step(system.point))
    spans_a_dropout = np.diff(np.searchsorted(run.dropouts, run.places)) > 0
    if not len(long := np.flatnonzero(is_long & ~spans_a_dropout)):
        return []
    if len(long) == 1:
        return [Note(f"A long step in time was bridged, before {run.place(long[0] + 1)}.")]
    return [Note(f"{len(long)} long steps in time were bridged; the first is before {run.place(long[0] + 1)}.")]


def _on_the_clock(recording: Recording, system: IdentifiedSystem) -> list[Note]:
    if system.sources["speed"] != "fit":
        return []
    step, kind = median_step(recording.run.times), recording.clock.kind
    fitted = f"{step * system.model.speed:.4g}"
    if kind == "count":
        return [Note(f"The file has no clock. Times are in Lorenz time, at the fitted step of {fitted}.")]
    if kind in ("given", "stated"):
        whose = "the given dt" if kind == "given" else "the file's dt"
        return [
            caution(
                f"By {whose} the step is {step:g}, but in Lorenz time it looks like {fitted}. The fit uses {fitted}, "
                f"and the times are still reported by {whose}."
            )
        ]
    return [
        Note(f"The clock is not in Lorenz time: its step of {step:.4g} looks like {fitted}. Times stay in its unit.")
    ]


def _roles(recording: Recording, channels: tuple[Channel, ...]) -> str:
    return listed([f"{recording.labels[channel.column]} as {channel.role}" for channel in channels])


def _on_roles(recording: Recording, system: IdentifiedSystem, roles_are_given: bool) -> list[Note]:
    model, notes = system.model, []
    is_misnamed = any(recording.named.get(c.role, c.column) != c.column for c in model.channels)
    is_as_expected = model.roles == FULL_STATE and model.columns == [0, 1, 2] and not is_misnamed
    if system.sources["roles"] == "fit" and not is_as_expected:
        notes.append(Note(f"The best fit takes {_roles(recording, model.channels)}."))
    for rival in system.rivals:
        text = f"The data fit equally well with {_roles(recording, rival.channels)}."
        if not roles_are_given and len(rival.channels) == len(recording.labels):
            text += f" If that is what they are, give --observed {','.join(c.role for c in sorted(rival.channels))}."
        notes.append(caution(text))
    if unused := [label for column, label in enumerate(recording.labels) if column not in model.columns]:
        notes.append(Note(f"None of this run's x, y and z was found in {listed(unused)}."))
    if unseen := [axis for axis in FULL_STATE if axis not in model.roles]:
        text = f"A Kalman filter estimates {listed(unseen)}. No warning is raised while it first settles."
        if "x" in unseen and has_sign(model.roles):
            text += " The switches are those of the estimated x."
        notes.append(Note(text))
    return notes


def _on_units(recording: Recording, system: IdentifiedSystem) -> list[Note]:
    def relation(channel: Channel) -> str:
        scaled = f"{recording.labels[channel.column]} = {channel.gain:.4g} {channel.role}"
        sign = "-" if channel.offset < 0 else "+"
        return f"{scaled} {sign} {abs(channel.offset):.4g}" if channel.offset else scaled

    if system.model.in_lorenz_units:
        return []
    relations = ", ".join(map(relation, system.model.channels))
    return [Note(f"The values are not in Lorenz units. The fit gives {relations}.")]


def _on_parameters(system: IdentifiedSystem) -> list[Note]:
    notes = []
    if assumed := [name for name in PARAMETERS if system.sources[name] == "assumed"]:
        notes.append(Note(f"For {listed(assumed)}, Lorenz's own choice was assumed, as it fits as well as any."))
    if unfixed := [name for name, error in system.errors.items() if error is None]:
        notes.append(caution(f"The data do not fix {listed(unfixed)}, so do not take the values as measurements."))
    elif loose := [
        name for name, error in system.errors.items() if error and error > _LOOSE * getattr(system.point, name)
    ]:
        notes.append(Note(f"The data fix {listed(loose)} only loosely."))
    return notes


def _on_the_span(run: Segment, system: IdentifiedSystem) -> list[Note]:
    last = int(np.searchsorted(run.times, run.times[0] + system.fitted_span))
    if last > _NEARLY_ALL * len(run.times):
        return []
    return [Note(f"The fit used the data up to about {run.place(last)}, and would not see a later change in them.")]


def _on_imitation(system: IdentifiedSystem) -> list[Note]:
    is_unfixed = len(system.errors) == len(PARAMETERS) and not any(system.errors.values())
    if not (system.rough and is_unfixed) or system.model.in_lorenz_units:
        return []
    return [caution("The data may come from another system, which the equations only imitate.")]


def _on_errors(recording: Recording, system: IdentifiedSystem, given_noise: float) -> list[Note]:
    model, notes = system.model, []
    if model.method != "exact":
        step = model.integrator(median_step(recording.run.times)).step
        notes.append(Note(f"The data look like {model.method} steps of {step:.3g}, which the warnings allow for."))
    if system.process_noise:
        notes.append(
            Note(f"The data stray from the equations as if under process noise of {system.process_noise:.2g}.")
        )
    noise = max(channel.noise for channel in model.channels)
    if noise and not given_noise:
        notes.append(Note(f"The data carry measurement noise of about {noise:g}, which was filtered."))
    elif given_noise and not noise / 2 < given_noise < 2 * noise:
        found = f"about {noise:g}" if noise else "none"
        notes.append(caution(f"The given noise of {given_noise:g} was used, but the data seem to carry {found}."))
    return notes


def on_the_fit(recording: Recording, system: IdentifiedSystem, given_noise: float, roles_are_given: bool) -> list[Note]:
    return [
        *on_dropouts(recording.run),
        *on_columns_left_out(recording),
        *_on_long_steps(recording.run, system),
        *map(caution, system.cautions),
        *_on_the_clock(recording, system),
        *_on_roles(recording, system, roles_are_given),
        *_on_units(recording, system),
        *_on_parameters(system),
        *_on_the_span(recording.run, system),
        *_on_imitation(system),
        *_on_errors(recording, system, given_noise),
    ]


def on_a_rough_fit(system: IdentifiedSystem) -> str:
    text = "The data follow the equations only roughly"
    if system.forecast_errors:
        text += f": a forecast half a turn ahead misses by {system.forecast_errors[0]:.0%} of the signal's spread"
    return f"{text}. Expect more misses and false alarms. The 95 % intervals would be too narrow, and are withheld."


def on_the_scores(scores: Scores | None, calibration: Calibration) -> list[Note]:
    notes = []
    if calibration.error_rate > _NOTABLE_ERROR_RATE:
        notes.append(
            caution(f"Even on simulated data like these, {calibration.error_rate:.0%} of the turns are misjudged.")
        )
    if scores is None:
        notes.append(
            caution("No column shows the sign of x, so the switches are unseen, and the warnings cannot be scored.")
        )
    elif not scores.switches:
        notes.append(caution("The data never switch lobes, so no hit can be scored."))
    elif scores.errors >= max(_POOR * scores.switches, _FEWEST_POOR):
        notes.append(caution("With so many misses and false alarms, the warnings are not to be relied on here."))
    return notes
