"""The claims that the reset bounds the drift, and spares the detector: Sec. VIII H."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ...stats.measurement import Control, Measurement, measures, quotes
from ...stats.quantities import Value, named_readings, quantity

_LATE_PARTS = {"second half": 1 / 2, "last quarter": 1 / 4}


def _late_growth(reset: xr.Dataset, protocol: str) -> dict[str, float]:
    """The variance in the last part of the run over that in its second quarter: 2 or more for a random walk."""
    variance, samples = reset.variance.sel(protocol=protocol), reset.sizes["time"]
    early = variance.isel(time=slice(samples // 4, samples // 2)).mean("time")

    def growth(last: float) -> float:
        late = variance.isel(time=slice(-round(last * samples), None)).mean("time")
        return float((late / early).mean("invariant"))

    return {name: growth(last) for name, last in _LATE_PARTS.items()}


@measures("random-walk")
def power_of_time(reset: xr.Dataset) -> Measurement:
    """Sec. VIII H: with no reset, Var K ∼ t. The first tenth of the run is skipped, as it still shows single loops."""
    variance = reset.variance.sel(protocol="open loop", invariant="K5")
    settled = variance.isel(time=slice(variance.sizes["time"] // 10, None))
    power, _ = np.polyfit(np.log(settled.time), np.log(settled.fillna(1)), 1)
    return Measurement(float(power))


@measures("reset-bounds-drift")
def growth_with_reset(reset: xr.Dataset) -> Measurement:
    """Sec. VIII H: the reset turns a drift without bound into a bounded one."""
    return Measurement(
        readings=_late_growth(reset, "reset"), control=Control(broken_case=_late_growth(reset, "open loop"))
    )


@measures("reset-keeps-K")
def drift_within_a_cycle(reset: xr.Dataset) -> Measurement:
    """Sec. VIII E: under noise, the reset keeps conservation meaningful."""
    return Measurement(
        readings=named_readings(reset.relative_drift, invariant="{}"),
        control=Control(broken_case=float(reset.unconserved_drift)),
    )


@measures("reset-spares-detector")
def precursor_is_unchanged(reset: xr.Dataset) -> Measurement:
    """Sec. VIII H: ΔS is the same whether v is reset or not."""
    return Measurement(bool(reset.detector_change == 0))


@measures("z-at-separatrix")
def mean_z_at_switches(reset: xr.Dataset) -> Measurement:
    """Sec. VII G: as x → 0, z ≈ ρ − 1."""
    return Measurement(float(reset.z_at_reset.mean()))


class ResetNumbers(NamedTuple):
    open_loop_growth: float
    """Late variance of K over its early variance, under noise and with no reset"""
    z_at_resets: Value
    """Height z at which a run crosses x = 0 and is reset"""


@quotes
def reset_numbers(reset: xr.Dataset) -> ResetNumbers:
    return ResetNumbers(
        open_loop_growth=_late_growth(reset, "open loop")["second half"], z_at_resets=quantity(reset.z_at_reset)
    )
