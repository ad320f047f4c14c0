"""How a run was sampled, on the file's clock and in Lorenz time."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...algebra.point import loop_time
from ...recordings.recording import Segment
from ..identification.system import IdentifiedSystem
from ..instrument import FULL_STATE, Instrument

_FIRST_SAMPLES = 1000  # they set the step, so that cutting a file short does not change the calibration
_LONG_GAP = 10  # usual steps
_NEGLIGIBLE_JITTER = 1e-4  # steps


def median_step(times: np.ndarray) -> float:
    return float(np.median(np.diff(times[:_FIRST_SAMPLES])))


def usual_step(times: np.ndarray) -> float:
    """To three digits, so that like runs share a calibration."""
    return float(f"{median_step(times):.3g}")


def lorenz_times(run: Segment, system: IdentifiedSystem) -> np.ndarray:
    return run.times if system.model.speed == 1 else run.times * system.model.speed


def turns(run: Segment, system: IdentifiedSystem) -> float:
    return (run.times[-1] - run.times[0]) * system.model.speed / loop_time(system.point)


def instrument_of(run: Segment, system: IdentifiedSystem) -> Instrument:
    model = system.model
    return Instrument(
        step=usual_step(lorenz_times(run, system)),
        noise=tuple(model.noise.tolist()),
        roles=model.roles,
        filtered=model.roles != FULL_STATE or bool(model.noise.any()),
        integrator=model.integrator(float(f"{median_step(run.times):.5g}")),
        model_error=model.model_error,
    )


def with_even_steps(run: Segment) -> Segment:
    """A clock that was printed with few decimals seems to jitter. Its even steps are put back."""
    times = run.times
    numbers = np.arange(len(times)) + np.searchsorted(run.dropouts, run.places)
    step = (times[-1] - times[0]) / (numbers[-1] - numbers[0])
    even = times[0] + step * (numbers - numbers[0])
    jitter = np.abs(times - even).max()
    if not _NEGLIGIBLE_JITTER * step < jitter < step:
        return run
    last_digit = 10 ** np.ceil(np.log10(jitter / 1.01))
    was_rounded = np.allclose(times / last_digit, np.round(times / last_digit), rtol=0, atol=1e-3)
    return replace(run, times=even) if was_rounded and last_digit < step else run


def cut_at_long_gaps(run: Segment) -> list[Segment]:
    """For when there is no fit to say how long a gap may be."""
    steps = np.diff(run.times)
    return run.cut((np.flatnonzero(steps > _LONG_GAP * np.median(steps)) + 1).tolist())


def longest_first(runs: Iterable[Segment]) -> list[Segment]:
    """An order that depends on the runs' contents alone, and not on their places in the file."""
    return sorted(runs, key=lambda run: (-len(run.times), run.values[:_FIRST_SAMPLES].tobytes()))
