"""The numbers that workflow/report/findings/convection.yaml quotes."""

from collections.abc import Sequence

import xarray as xr

from ...stats.quantities import Numbers
from .criterion import MARGIN, QUOTED_LEAD, Comparison, comparisons, errors_of, rate


def _calls(cases: Sequence[Comparison]) -> Numbers:
    return {
        "cases": len(cases),
        "adds": sum(case.adds for case in cases),
        "adds-nothing": sum(case.adds_nothing for case in cases),
        "undecided": sum(not (case.adds or case.adds_nothing) for case in cases),
        "own-gain": sum(case.own_gain for case in cases),
        "ahead-of-plain": sum(case.plain.low > 0 for case in cases),
        "behind-plain": sum(case.plain.high < 0 for case in cases),
        "most-saved": max((case.flux for case in cases), key=lambda saved: saved.value),
        "most-saved-on-plain": max((case.plain for case in cases), key=lambda saved: saved.value),
        "highest-bound": max(case.flux.high for case in cases),
    }


def _errors(study: xr.Dataset, measurement: str, lead: float) -> dict[str, float]:
    case = study.sel(measurement=measurement, lead=lead)
    return {
        sensor: rate(errors_of(case, sensor), case.reversals.values).value for sensor in case.sensor.values.tolist()
    }


def _model(study: xr.Dataset) -> dict[str, dict[str, float]]:
    drifts = {name: study.sel(invariant=name) for name in study.invariant.values.tolist()}
    return {
        "clean": _errors(study, "clean", QUOTED_LEAD),
        "noisy": _errors(study, "noisy", QUOTED_LEAD),
        "early": _errors(study, "noisy", lead=1),
        "drift": {name: float((one.drift_rms**2).mean() ** 0.5) for name, one in drifts.items()},
        "mean-drift": {name: float(one.drift_mean.mean()) for name, one in drifts.items()},
    }


def measure(**studies: xr.Dataset) -> Numbers:
    cases = [case for study in studies.values() for case in comparisons(study, studies.values())]
    models = {name: _model(study) for name, study in studies.items()}
    noisy = [model["noisy"] for model in models.values()]
    early = [model["early"] for model in models.values()]
    return {
        "models": len(studies),
        "reversals": sum(int(study.reversals.sum()) for study in studies.values()),
        "noise": 100 * float(next(iter(studies.values())).noise),
        "margin": MARGIN,
        "all": _calls(cases),
        "short": _calls([case for case in cases if case.lead <= QUOTED_LEAD]),
        "long": _calls([case for case in cases if case.lead > QUOTED_LEAD]),
        "most-clean-errors-of-Q13": max(model["clean"]["Q13"] for model in models.values()),
        "flux-beats-polynomials": sum(errors["flux"] < min(errors["Q13"], errors["dS"]) for errors in noisy),
        "flux-beats-integrals": sum(
            errors["flux"] < min(errors["anomaly"], errors["squared anomaly"]) for errors in noisy
        ),
        "squared-anomaly-beats-flux": sum(errors["squared anomaly"] < errors["flux"] for errors in early),
        "least-drift": min(model["drift"]["K13"] for model in models.values()),
    } | models
