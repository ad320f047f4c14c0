"""readings/fit.nc: the latency law at every point of the sweep, under every reading of the fit."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
import xarray as xr

from ...algebra.point import PARAMETERS, Point
from ...config.scaling import BootstrappedLaw, OpenChoices
from ...dynamics.runs import Run
from ...dynamics.seeds import generator
from ...stats.ensemble import labels, over_runs, point_coordinates, stacked
from ...storage.datasets import described
from ..precursors.fits import Protocol
from .batches import NUMBERS, Batch, first_usable, fit_batches
from .bootstrap import BOOTSTRAP, bootstrap_interval
from .controls import control_family, fit_controls
from .readings import described_protocols, fit_family
from .trends import described_trends


def _at_point(
    point: Point, batches: Sequence[Batch], centre: Point, seed: int, law: BootstrappedLaw
) -> dict[str, np.ndarray]:
    """Adds the controls and the bootstrap to the real fits. Each of NUMBERS is on the axes (fit, run)."""
    controls, random = control_family(law), generator(seed, "surrogates", point.name)
    by_batch = []
    for batch in batches:
        by_fit = batch.numbers | fit_controls(batch, controls, point, centre, random)
        by_batch.append(stacked(by_fit.values()))
    return {
        **{name: np.hstack([numbers[name] for numbers in by_batch]) for name in NUMBERS},
        "status": np.hstack([batch.named_status for batch in batches]),
        **bootstrap_interval(first_usable(batches), point, seed, law),
    }


def fit_readings(
    ensembles: Mapping[Point, Iterable[Run]],
    centre: Point,
    signal: str,
    seed: int,
    law: BootstrappedLaw,
    choices: OpenChoices,
    guesses: Mapping[str, Protocol],
) -> xr.Dataset:
    """Sec. VII G lists values of each parameter and counts 16 points, so we vary one at a time about the centre.

    The dimension `fit` holds the readings, then the reconstructions in `guesses`, then the controls.
    """
    family, controls = fit_family(law, choices), control_family(law)
    protocols = {**family, **guesses}
    by_point = []
    for point, runs in ensembles.items():
        batches = fit_batches(runs, signal, protocols, is_centre=point == centre)
        by_point.append(_at_point(point, batches, centre, seed, law))
    found = stacked(by_point)

    names = [*protocols, *controls]
    surrogate_of = [controls[name].surrogate if name in controls else "" for name in names]
    variables = described_trends(ensembles, centre, found["n"])
    for name, (long_name, units) in NUMBERS.items():
        variables |= over_runs(name, "point fit realization", found[name], long_name, units)
    variables |= {
        **{name: described("point named_fit", found[name], long_name) for name, long_name in BOOTSTRAP.items()},
        **described_protocols([*protocols.values(), *(control.protocol for control in controls.values())]),
        "named_status": described("point named_fit realization", found["status"], "ok, or why the run was left out"),
        "is_reading": described("fit", [name in family for name in names], "or else a reconstruction or a control"),
        "surrogate": described("fit", surrogate_of, "a control's made-up latencies"),
    }
    coordinates = (
        point_coordinates(list(ensembles))
        | labels("fit", names, "reading of the fit")
        | labels("parameter", PARAMETERS, "parameter varied")
    )
    return xr.Dataset(variables, coordinates)
