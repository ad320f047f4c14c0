"""Faults that make a run unusable, whatever system it comes from."""

import numpy as np

from ...recordings.grid import DataError
from ...recordings.recording import STATE_COLUMNS, Segment, check_length
from ..identification.excerpt import EXAMINED
from ..identification.system import IdentifiedSystem
from ..warning.streaming import longest_step
from .sampling import lorenz_times, usual_step

_LARGEST_VALUE = 1e100  # squares and cubes of anything larger overflow
_OUTLIER_STEPS = 20  # an outlier leaves both neighbours by this many large steps, and by the signal's range besides
_LEAST_AUTOCORRELATION = 0.3  # of neighbouring samples; at six samples to a turn it is still about a half


def outlier_error(run: Segment, sample: int) -> DataError:
    return DataError(f"{run.place(sample)}: the values there lie far from their neighbours; mend or remove them")


def outlier_in(run: Segment, columns: slice) -> DataError | None:
    values = run.values[:EXAMINED, columns]
    if np.abs(values).max() > _LARGEST_VALUE:
        return DataError(f"{run.place(int(np.abs(values).max(axis=1).argmax()))}: the values are too large to be data")
    above_last, above_next = values[1:-1] - values[:-2], values[1:-1] - values[2:]
    excursions = np.where(above_last * above_next > 0, np.minimum(np.abs(above_last), np.abs(above_next)), 0)
    large_step = np.percentile(np.abs(above_last), 95, axis=0)
    signal_range = np.ptp(np.percentile(values, [1, 99], axis=0), axis=0)
    is_outlier = (excursions > _OUTLIER_STEPS * large_step + signal_range).any(axis=1)
    return outlier_error(run, int(is_outlier.argmax()) + 1) if is_outlier.any() else None


def check_values(run: Segment) -> None:
    """Faults that can be seen without a model, and would spoil the search for one."""
    check_length(len(run.times))
    if outlier := outlier_in(run, slice(STATE_COLUMNS)):
        raise outlier
    centred = run.values[:EXAMINED] - run.values[:EXAMINED].mean(axis=0)
    if not np.ptp(centred, axis=0).any():
        raise DataError("the data are not Lorenz-like: they never change")
    covariance, variance = (centred[1:] * centred[:-1]).sum(axis=0), np.square(centred).sum(axis=0)
    if (covariance <= _LEAST_AUTOCORRELATION * variance).all():
        raise DataError(
            "the data are not Lorenz-like: neighbouring samples are nearly unrelated, so they are too coarsely "
            "sampled, or are not a trajectory"
        )


def check_step(run: Segment, system: IdentifiedSystem) -> None:
    step, limit = usual_step(lorenz_times(run, system)), longest_step(system.point)
    if step > limit:
        raise DataError(
            f"the data are too coarsely sampled: the step is {step:g} in Lorenz time, and at most {limit:.3g} will do"
        )
