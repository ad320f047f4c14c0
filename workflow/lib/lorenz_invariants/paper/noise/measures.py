"""The claims about the diffusivities D = d Var(K)/dt: Sec. VII C, Eqs. (26) and (27)."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ...stats.measurement import Control, Measurement, measures, quotes
from ...stats.quantities import Readings, Value, by_reading, quantity


class Estimate(NamedTuple):
    repeats: xr.DataArray  # what repeats of the experiment might give
    centre: xr.DataArray


def diffusivity(found: xr.Dataset, invariant: str) -> Estimate:
    own = found.sel(invariant=invariant)
    # A repeat differs from our estimate √2 times as much as a bootstrap sample does.
    return Estimate(own.D * (own.resampled_D / own.D) ** np.sqrt(2), own.D)


def ratio_to_K13(found: xr.Dataset, invariant: str) -> Estimate:
    fragile, sturdy = diffusivity(found, invariant), diffusivity(found, "K13")
    return Estimate(fragile.repeats / sturdy.repeats, fragile.centre / sturdy.centre)


def _by_step(noise: xr.Dataset, suffix: str = "") -> xr.Dataset:
    """With noise, and each step of the scheme as a reading."""
    names = [f"step {step:g}{suffix}" for step in noise.step.values]
    return noise.isel(epsilon=0).rename(step="reading").assign_coords(reading=names)


def _ratios(steps: xr.Dataset) -> Readings:
    """Only the derived Q5 makes readings, since the printed one conserves nothing."""
    return by_reading(*ratio_to_K13(steps, "K5"))


@measures("diffusivity-ratio")
def ratio_of_diffusivities(noise: xr.Dataset) -> Measurement:
    """Sec. VII C: D5/D13 is about 836."""
    return Measurement(readings=_ratios(_by_step(noise)))


@measures("far-sturdier")
def orders_of_robustness(noise: xr.Dataset) -> Measurement:
    """Abstract: under noise, K13 is about a thousand times more robust than K5."""
    steps = _by_step(noise)
    made_up = steps[["control_D", "control_resampled_D"]].rename(
        control_D="D", control_resampled_D="resampled_D", control_invariant="invariant"
    )
    control = Control(true_case=by_reading(*ratio_to_K13(made_up, "K5 rippled")))
    return Measurement(readings=_ratios(steps), control=control)


@measures("diffusivity-K5")
def diffusivity_of_K5(noise: xr.Dataset) -> Measurement:
    """Eq. (26): D5 ≈ 5.6 × 10⁵."""
    return Measurement(readings=by_reading(*diffusivity(_by_step(noise), "K5")))


@measures("diffusivity-K13")
def diffusivity_of_K13(noise: xr.Dataset) -> Measurement:
    """Eq. (27): D13 ≈ 6.7 × 10²."""
    return Measurement(readings=by_reading(*diffusivity(_by_step(noise), "K13")))


@measures("class-III-sturdier")
def advantage_of_K13(noise: xr.Dataset) -> Measurement:
    """Sec. VII C: K13 is the more robust of the two. If so, D5/D13 exceeds 1."""
    return Measurement(readings=_ratios(_by_step(noise)))


class NoiseNumbers(NamedTuple):
    diffusivity_with_printed_Q5: Readings
    """Diffusivity of K5 under noise, with Q5 as the paper prints it"""
    ratio_with_printed_Q5: Readings
    """Ratio D5/D13 of the diffusivities, with Q5 as the paper prints it"""
    ito: Value
    """Diffusivity of an invariant by Itô's formula"""
    ito_ratio: float
    """Ratio D5/D13 of the diffusivities by Itô's formula"""
    largest_ratio: float
    """Largest ratio D5/D13 at any step, with the derived or the printed Q5"""
    noiseless_diffusivity: float
    """Diffusivity of K5 without noise, which is the scheme's own error, at the coarsest step"""
    coarsest_step: float
    """Coarsest time step of the study of noise"""


@quotes
def noise_numbers(noise: xr.Dataset) -> NoiseNumbers:
    noisy, quiet, steps = noise.isel(epsilon=0), noise.isel(epsilon=1), _by_step(noise, ", printed Q5")
    ito = noise.ito.sel(invariant=["K5", "K13"])
    ratios = noisy.D / noisy.D.sel(invariant="K13")
    return NoiseNumbers(
        diffusivity_with_printed_Q5=by_reading(*diffusivity(steps, "K5 printed")),
        ratio_with_printed_Q5=by_reading(*ratio_to_K13(steps, "K5 printed")),
        ito=quantity(ito),
        ito_ratio=float(ito.sel(invariant="K5") / ito.sel(invariant="K13")),
        largest_ratio=float(ratios.sel(invariant=["K5", "K5 printed"]).max()),
        noiseless_diffusivity=float(quiet.D.sel(invariant="K5")[-1]),
        coarsest_step=float(noise.step[-1]),
    )
