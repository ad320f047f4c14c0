"""Table V, and the exponent's trends."""

import numpy as np
import xarray as xr

from ...algebra.point import PARAMETERS
from ...config.scaling import NAMED_READINGS
from ...stats.quantities import Control, Family, Quantities, Rows, controls, quantity
from ...stats.readings import readings_of, varied
from ..precursors.events import EXCURSIONS, SEPARATED_PEAKS
from .readings import fit_name
from .table5 import Printed, printed_rows

_CLEAR_STEP = 3  # standard errors, beyond which a step of the mean exponent is not chance
_QUOTED = ("r2-bin-everywhere", "rises-with-beta", "falls-with-rho")
# For each claim, the surrogates on which it must hold and fail.
_CASES = {
    **dict.fromkeys(("latency-predicted", "r2-bin-everywhere"), ("printed exponent", "scrambled")),
    "exponent-within-error": ("printed exponent", "printed trends"),
    **dict.fromkeys(
        ("rises-with-beta", "falls-with-rho", "sigma-not-monotonic"), ("printed trends", "printed exponent")
    ),
}


def _variation(values: xr.DataArray) -> xr.DataArray:
    """The coefficient of variation along a sweep, in percent."""
    count = values.sizes["point"]
    spread = values.std("point", skipna=False) * np.sqrt(count / max(count - 1, 1))
    return 100 * spread / values.mean("point", skipna=False)


def _rise(values: xr.DataArray) -> xr.DataArray:
    """From each point of a sweep to the next."""
    return values.shift(point=-1) - values


def _in_table_order(values: xr.DataArray, scaling: xr.Dataset, table5: Printed) -> xr.DataArray:
    """With NaN for a row that our sweep lacks."""
    rows = printed_rows(scaling, table5)
    shared = values.isel(point=list(rows)).assign_coords(point=list(rows.values()))
    return shared.reindex(point=range(len(table5["points"]))).assign_coords(point=table5["points"])


def _readings(sensitivity: xr.Dataset) -> Quantities:
    cases = sensitivity.stated_n.stack(case=("threshold", "trim", "weighted"))
    names = [fit_name(*case) for case in cases.case.values]
    n = sensitivity.n
    return {
        "other-n": {name: quantity(cases.isel(case=i)) for i, name in enumerate(names)},
        "least-n": float(n[0].min()),
        "greatest-n": float(n[0].max()),
        "readings-of-n": n[0].size,
        "readings-rising-with-beta": int((n[min(1, len(n) - 1)] > n[0]).sum()),
        "readings-falling-with-rho": int((n[-1] < n[0]).sum()),
    }


def _centre(scaling: xr.Dataset) -> xr.Dataset:
    return scaling.isel(point=int(scaling.on_line.all("parameter").argmax("point")))


def _least_at(n: xr.DataArray) -> xr.DataArray:
    return n.fillna(np.inf).swap_dims(point="sigma").idxmin("sigma")


def _lines(scaling: xr.Dataset) -> list[xr.Dataset]:
    """The sweeps of σ, ρ and β."""
    return [scaling.isel(point=scaling.on_line.sel(parameter=name).values) for name in PARAMETERS]


def _rises_and_falls(line: xr.Dataset, standard_errors: float) -> xr.DataArray:
    variance = line.n_sd**2 / line.run_n.count("realization")
    margin = standard_errors * np.sqrt(variance + variance.shift(point=-1)) if standard_errors else 0
    return (_rise(line.n) > margin).any("point") & (_rise(line.n) < -margin).any("point")


def _least_in_sweep(values: xr.DataArray) -> xr.DataArray:
    return values.min("point", skipna=False)


def deciding(scaling: xr.Dataset) -> Family:
    """What the conclusions assert. A trend has two senses: each step or the overall power; any turn or a clear one."""
    sigma, rho, beta = _lines(scaling)

    def power_of(parameter: str) -> dict[str, Quantities]:
        return {"fitted power": quantity(scaling.run_trend.sel(parameter=parameter))}

    clear_turn = {f"beyond {_CLEAR_STEP} standard errors": quantity(_rises_and_falls(sigma, _CLEAR_STEP))}
    return Family(
        {
            "latency-predicted": quantity(_least_in_sweep(scaling.run_r2_raw)),
            "r2-bin-everywhere": quantity(_least_in_sweep(scaling.run_r2_bin)),
            "exponent-within-error": quantity(_centre(scaling).run_n),
            "rises-with-beta": varied(quantity(_rise(beta.n).min("point")), power_of("beta")),
            "falls-with-rho": varied(quantity(_rise(rho.n).max("point")), power_of("rho")),
            "sigma-not-monotonic": varied(quantity(_rises_and_falls(sigma, standard_errors=0)), clear_turn),
        }
    )


def _trends(scaling: xr.Dataset) -> Quantities:
    """Sec. VII G."""
    sigma, rho, beta = _lines(scaling)
    plateau = sigma.isel(point=sigma.sigma.values >= min(8, sigma.sigma.max()))
    quantities = {
        "sigma-minimum": quantity(_least_at(sigma.run_n), _least_at(sigma.n)),
        "sigma-minimum-of-mean": quantity(_least_at(sigma.n)),
        "n-at-largest-sigma": quantity(sigma.run_n.isel(point=-1)),
        "beta-variation": quantity(_variation(beta.run_n / np.sqrt(beta.beta))),
        "rho-variation": quantity(_variation(rho.run_n)),
        "sigma-variation": quantity(_variation(plateau.run_n)),
        "ansatz-factor": quantity(scaling.run_ansatz_factor),
        "ansatz-r2": quantity(scaling.run_ansatz_r2),
    }
    for name in PARAMETERS:
        trend = scaling.sel(parameter=name)
        quantities[f"{name}-exponent"] = quantity(trend.run_trend)
        quantities[f"{name}-exponent-error"] = quantity(trend.run_trend_error)
        quantities[f"{name}-r2"] = quantity(trend.run_trend_r2)
    return quantities


def of_sweep(scaling: xr.Dataset, table5: Printed) -> Quantities:
    """Each quantity under each of the sweep's fits."""
    centre = _centre(scaling)
    quantities = _trends(scaling) | {
        "exponent": quantity(centre.run_n),
        "r2-raw-everywhere": quantity(_least_in_sweep(scaling.run_r2_raw)),
        "t-min-shift": quantity(abs(scaling.t_min - centre.t_min).max("point")),
        "t-min-departure": quantity(100 * abs(scaling.t_min / scaling.t_min.mean("point") - 1).max("point")),
    }
    for name in ("n_error", "t_min", "t_min_error", "r2_bin", "r2_raw"):
        quantities[name.replace("_", "-")] = quantity(centre[f"run_{name}"])
    for name in ("n", "n_error", "r2_bin", "r2_raw"):
        column = _in_table_order(scaling[f"run_{name}"], scaling, table5)
        quantities[f"table5-{name.replace('_', '-')}"] = quantity(column)
    # The paper gives no duration, so only the proportions of its counts can be tested.
    counts = _in_table_order(scaling.run_events, scaling, table5)
    quantities["table5-event-counts"] = quantity(counts)
    printed_total = sum(map(int, table5["events"]))
    quantities["table5-event-proportions"] = quantity(counts * printed_total / counts.sum("point", skipna=False))
    return quantities


def _extremes(values: xr.DataArray) -> Rows:
    return Rows({"least": float(values.min()), "greatest": float(values.max())})


def _controls(made_up: xr.Dataset) -> Quantities:
    found = deciding(made_up)
    return controls(
        {claim: Control(*(readings_of(case, found[claim]) for case in cases)) for claim, cases in _CASES.items()}
    )


def _by_kind(family: xr.Dataset) -> Family:
    """How much hangs on whether the two bursts of |ΔS| in one loop are one event or two."""
    sigma, rho, beta = _lines(family)
    has_trends = (_rise(beta.n).min("point") > 0) & (_rise(rho.n).max("point") < 0) & _rises_and_falls(sigma, 0)
    r2_raw = _least_in_sweep(family.run_r2_raw).mean("realization")
    kinds = {"peaks": family.kind != EXCURSIONS, "excursions": family.kind == EXCURSIONS}
    return Family(
        {
            name: {
                "n": _extremes(_centre(family).n.where(is_own)),
                "r2-raw": _extremes(r2_raw.where(is_own)),
                "with-trends": 100 * float(has_trends.where(is_own).mean()),
            }
            for name, is_own in kinds.items()
        }
    )


def measure(scaling: xr.Dataset, readings: xr.Dataset, sensitivity: xr.Dataset, table5: Printed) -> Quantities:
    """Claims are judged on `fitted`, and those that decide on `any-event`. The rest is for quoting."""
    named, others = of_sweep(scaling, table5), _readings(sensitivity)
    named["exponent"] |= others.pop("other-n")
    family = readings.isel(fit=readings.is_reading)
    of_peaks = family.isel(fit=family.kind == SEPARATED_PEAKS)
    any_event, at_centre = deciding(family), _centre(of_peaks).n
    return {
        **named,
        **others,
        **{name: {fit: any_event[name][fit] for fit in NAMED_READINGS} for name in _QUOTED},
        **_controls(readings.isel(fit=readings.surrogate != "")),
        "sweep-size": scaling.sizes["point"],
        "t-min-range": _extremes(scaling.t_min.sel(fit="plain")),
        "fitted": Family(of_sweep(of_peaks, table5)),
        "any-event": any_event,
        "by-kind": _by_kind(family),
        "least-fitted-n": float(at_centre.min()),
        "greatest-fitted-n": float(at_centre.max()),
    }
