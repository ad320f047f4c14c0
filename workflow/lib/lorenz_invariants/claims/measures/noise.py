"""Noise and the reset protocol."""

from collections.abc import Callable

import numpy as np
import xarray as xr

from ..values import Quantities, quantity


def measure(noise: xr.Dataset, reset: xr.Dataset) -> Quantities:
    noisy, quiet = noise.isel(epsilon=0), noise.isel(epsilon=1)
    # A repeat differs from our estimate √2 times as much as a bootstrap sample does.
    repeats = noisy.D * (noisy.resampled_D / noisy.D) ** np.sqrt(2)

    def ladder(statistic: Callable[[xr.DataArray, xr.DataArray], xr.DataArray], *variants: str) -> Quantities:
        def at(values: xr.DataArray, step: float, name: str) -> xr.DataArray:
            return statistic(values.sel(step=step, invariant=name), values.sel(step=step, invariant="K13"))

        return {
            f"step {step:g}{', printed Q5' * (name != 'K5')}": quantity(
                at(repeats, step, name), at(noisy.D, step, name)
            )
            for name in variants
            for step in noise.step.values
        }

    ito, ratios = noise.ito.sel(invariant=["K5", "K13"]), noisy.D / noisy.D.sel(invariant="K13")
    half = reset.sizes["time"] // 2
    growth = (reset.variance[:, half:].mean("time") / reset.variance[:, half // 2 : half].mean("time")).mean(
        "invariant"
    )
    open_loop = reset.variance.sel(protocol="open loop", invariant="K5")[half // 5 :]
    return {
        "diffusivity-K5": ladder(lambda five, _: five, "K5", "K5 printed"),
        "diffusivity-K13": ladder(lambda _, thirteen: thirteen, "K5"),
        "diffusivity-ratio": ladder(lambda five, thirteen: five / thirteen, "K5", "K5 printed"),
        "ito": quantity(ito),
        "ito-ratio": float(ito[0] / ito[1]),
        "largest-ratio": float(ratios.sel(invariant=["K5", "K5 printed"]).max()),
        "noiseless-diffusivity": float(quiet.D.sel(invariant="K5")[-1]),
        "coarsest-step": float(noise.step[-1]),
        "random-walk": float(np.polyfit(np.log(open_loop.time), np.log(open_loop.fillna(1)), 1)[0]),
        "reset-bounds-drift": float(growth.sel(protocol="reset")),
        "open-loop-growth": float(growth.sel(protocol="open loop")),
        "reset-spares-detector": bool(reset.detector_change == 0),
        "z-at-separatrix": quantity(reset.z_at_reset),
    }
