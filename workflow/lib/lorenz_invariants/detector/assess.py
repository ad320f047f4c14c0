"""From one identified run to warnings and their scores, beside those of the classical rule."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..algebra.point import loop_time
from ..progress import Progress
from ..recordings.recording import Segment
from .identification.system import IdentifiedSystem, NotLorenzLikeError
from .instrument import has_sign
from .output import notes as wording
from .result import ByEquations, RunResult, Trace
from .runs.identify import IdentifiedRun
from .runs.sampling import instrument_of, lorenz_times, usual_step
from .scoring.scores import INTERVALS_FAILED, score
from .scoring.switches import NOISE_MARGIN, find_switches
from .warning.calibration import Calibration
from .warning.streaming import PRECURSOR, Detector, SwitchWarning

_CHUNK = 2**18  # samples between two reports of progress
_LARGEST_NOISE_MARGIN = 0.3  # of the spread of x; a wider margin would hide a brief visit to the other lobe


class _Watch(NamedTuple):
    calibration: Calibration
    warnings: list[SwitchWarning]


def _rescaled(warning: SwitchWarning, factor: float) -> SwitchWarning:
    earliest, latest = warning.interval
    interval = factor * earliest, factor * latest
    return SwitchWarning(factor * warning.time, factor * warning.expected_switch, interval, warning.amplitude)


def _watch(run: Segment, system: IdentifiedSystem, sensor: str, time_unit: float, progress: Progress) -> _Watch:
    """`time_unit` is one unit of Lorenz time, in the unit that the warnings are to have."""
    seen = instrument_of(run, system)
    try:
        detector = Detector(
            seen.step,
            system.point,
            seen.noise,
            sensor,
            observed=seen.roles,
            integrator=seen.integrator,
            model_error=seen.model_error,
        )
    except ValueError as error:  # calibration finds nothing to predict
        raise NotLorenzLikeError(str(error)) from None
    times, samples, warnings = lorenz_times(run, system), system.model.samples(run.values), []
    for first in range(0, len(times), _CHUNK):
        chunk = slice(first, first + _CHUNK)
        warnings += detector.update(times[chunk], samples[chunk])
        progress(f"warning from {sensor}", min(chunk.stop / len(times), 1))
    return _Watch(detector.calibration, [_rescaled(warning, time_unit) for warning in warnings])


def _best_x(run: Segment, system: IdentifiedSystem) -> np.ndarray:
    """x as measured if it is clean, and otherwise as the filter estimates it."""
    model = system.model
    samples = model.samples(run.values)
    if model.roles[0] == "x" and not model.noise[0]:
        return samples[:, 0]
    from .filter.kalman import KalmanFilter

    times = lorenz_times(run, system)
    x = KalmanFilter(system.point, instrument_of(run, system))(times, samples)[:, 0]
    if model.roles[0] == "y":  # while the filter searches, its x may flip; by Eq. (1), x simply trails y
        y, sigma = samples[:, 0], float(system.point.sigma)
        x[0] = y[0]
        for n in range(1, np.searchsorted(times, times[0] + loop_time(system.point))):
            target = (y[n - 1] + y[n]) / 2
            x[n] = target + (x[n - 1] - target) * np.exp(-sigma * (times[n] - times[n - 1]))
    return x


def _switches(run: Segment, system: IdentifiedSystem, times: np.ndarray) -> np.ndarray:
    x = _best_x(run, system)
    noise = max(system.noise, system.model.noise[0])
    noise_margin = min(NOISE_MARGIN * noise, _LARGEST_NOISE_MARGIN * x.std())
    return find_switches(times, x, max(noise_margin, system.switch_margin))


def assess(
    identified: IdentifiedRun, given_noise: float, roles_are_given: bool, sensor: str | None, progress: Progress
) -> RunResult:
    """A `given_noise` of 0 leaves the noise as it was identified. Without a `sensor`, ΔS is watched."""
    recording, system, earlier_notes = identified
    notes = [*wording.on_the_fit(recording, system, given_noise, roles_are_given), *earlier_notes]
    if given_noise:
        given = system.model.with_channels(noise=given_noise)
        system = replace(system, model=given, sources=system.sources | {"noise": "given"})
    run, model = recording.run, system.model

    # Times stay on the file's clock. Where it has none, they are in the estimated Lorenz time.
    tick = float(f"{model.speed:.4g}") if recording.clock.kind == "count" else 1.0
    times, time_unit = run.times * tick, tick / model.speed
    precursor = _watch(run, system, sensor or PRECURSOR, time_unit, progress)
    classical = _watch(run, system, "z", time_unit, progress)
    loop_period = precursor.calibration.loop_period * time_unit

    switches, scores, z_scores = np.empty(0), None, None
    if signed := has_sign(model.roles):
        switches = _switches(run, system, times)
        scores = score(precursor.warnings, switches, loop_period, times[-1])
        z_scores = score(classical.warnings, switches, classical.calibration.loop_period * time_unit, times[-1])

    shown = model.channels[0]
    result = RunResult(
        recording=recording,
        method=ByEquations(system, precursor.calibration.threshold, classical.calibration.threshold, z_scores, sensor),
        trace=Trace(
            recording.labels[shown.column], times, run.values[:, shown.column], shown.offset if signed else None
        ),
        step=usual_step(times),
        loop_period=loop_period,
        warnings=precursor.warnings,
        switches=switches,
        scores=scores,
        notes=notes + wording.on_the_scores(scores, precursor.calibration),
    )
    if system.rough:
        return result.without_intervals(wording.on_a_rough_fit(system))
    return result.without_intervals(INTERVALS_FAILED) if scores and scores.intervals_fail() else result
