"""The claims about the kurtosis and skewness of Q5 and Q13: Sec. VII B and Table III."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ...stats.measurement import Measurement, measures, prepares, quotes
from ...stats.quantities import Readings, Value, by_reading, quantity

_FAR_TAIL = 5  # standard deviations


def _excess(kurtosis: xr.DataArray) -> xr.DataArray:
    """Of Q13 over Q5, in percent."""
    return 100 * (kurtosis.sel(signal="Q13") / kurtosis.sel(signal="Q5") - 1)


@prepares("below_chaos")
def runs_below_chaos(spiral: xr.Dataset) -> xr.Dataset:
    """The runs at ρ = 23 under each reading. Sec. VII B states the window, so only the start and the transient vary."""
    stated = spiral.isel(case=spiral.usual_duration).sortby("transient")
    stated = stated.isel(case=np.argsort(~stated.usual_transient.values, kind="stable"))
    names = [f"near the origin, transient {transient:g}" for transient in stated.transient.values]
    stated = stated.rename(case="reading").assign_coords(reading=names)

    def joined(near_origin: xr.DataArray, anywhere: xr.DataArray) -> xr.DataArray:
        return xr.concat([near_origin, anywhere.expand_dims(reading=["from anywhere"])], "reading")

    switching = 100 * (stated.status == "still switching").mean("realization")
    return xr.Dataset(
        {
            "kurtosis": joined(stated.run_kurtosis, spiral.run_anywhere_kurtosis),
            "skewness": joined(stated.run_skewness, spiral.run_anywhere_skewness),
            "switching": joined(switching, spiral.anywhere_switching),
        }
    )


@measures("kurtosis-chaotic")
def kurtosis_in_chaos(moments: xr.Dataset) -> Measurement:
    """Table III at ρ = 28: κ is 8.2 and 15.8."""
    return Measurement(quantity(moments.run_kurtosis.sel(regime="chaotic")))


@measures("skewness-chaotic")
def skewness_in_chaos(moments: xr.Dataset) -> Measurement:
    """Table III at ρ = 28: S is −1.66 and −2.73."""
    return Measurement(quantity(moments.run_skewness.sel(regime="chaotic")))


@measures("kurtosis-excess")
def excess_of_kurtosis(moments: xr.Dataset) -> Measurement:
    """Sec. VII B: in chaos, the kurtosis of Q13 is 93 % above that of Q5."""
    return Measurement(quantity(_excess(moments.run_kurtosis.sel(regime="chaotic"))))


@measures("heavy-tails")
def time_in_far_tails(moments: xr.Dataset) -> Measurement:
    """Sec. VII B: the tails of Q13 reach beyond five standard deviations."""
    bin_width = float(moments.standardised[1] - moments.standardised[0])
    tails = moments.density.sel(regime="chaotic", signal="Q13").where(abs(moments.standardised) > _FAR_TAIL)
    return Measurement(100 * bin_width * float(tails.sum()))


@measures("kurtosis-prechaotic")
def kurtosis_below_chaos(below_chaos: xr.Dataset) -> Measurement:
    """Table III at ρ = 23: κ is 28.1 and 28.3."""
    return Measurement(readings=by_reading(below_chaos.kurtosis))


@measures("skewness-prechaotic")
def skewness_below_chaos(below_chaos: xr.Dataset) -> Measurement:
    """Table III at ρ = 23: S is −0.16 and −0.44."""
    return Measurement(readings=by_reading(below_chaos.skewness))


@measures("kurtosis-alike")
def ratio_of_kurtoses_below_chaos(below_chaos: xr.Dataset) -> Measurement:
    """Sec. VII B: at ρ = 23 the two kurtoses are practically equal."""
    kurtosis = below_chaos.kurtosis
    return Measurement(readings=by_reading(kurtosis.sel(signal="Q13") / kurtosis.sel(signal="Q5")))


@measures("kurtosis-falls")
def least_fall_of_kurtosis(below_chaos: xr.Dataset, moments: xr.Dataset) -> Measurement:
    """Sec. VII B: the kurtosis is higher at ρ = 23 than in chaos. If so, even the smaller difference is positive."""
    fall = below_chaos.kurtosis.mean("realization") - moments.kurtosis.sel(regime="chaotic")
    return Measurement(readings=by_reading(fall.min("signal")))


@measures("prechaotic-escapes")
def runs_that_escape(below_chaos: xr.Dataset) -> Measurement:
    """Sec. VII B: at ρ = 23, quiet spells are broken by sudden escapes."""
    return Measurement(readings=by_reading(below_chaos.switching))


class MomentNumbers(NamedTuple):
    kurtosis_by_window: Readings
    """Kurtosis below the onset of chaos, also for windows that the paper rules out"""
    skewness_by_window: Readings
    """Skewness below the onset of chaos, also for windows that the paper rules out"""
    prechaotic_kurtosis_excess: Value
    """Excess of the kurtosis of Q13 over that of Q5, below the onset of chaos (%)"""
    fall_of_mean_kurtosis: float
    """Mean kurtosis below the onset of chaos less that in chaos, the smaller of Q5's and Q13's"""
    escaping_runs: int
    """Number of runs below the onset of chaos that still switch lobes"""
    spiral_closed_form: float
    """Kurtosis of a decaying spiral in closed form, for the paper's window"""


@quotes
def moment_numbers(moments: xr.Dataset, spiral: xr.Dataset) -> MomentNumbers:
    chaotic, below = moments.sel(regime="chaotic"), moments.sel(regime="prechaotic")
    is_usual = (spiral.usual_transient & spiral.usual_duration).values
    windows = zip(spiral.transient.values, spiral.duration.values, strict=True)
    names = np.array([f"transient {transient:g}, window {duration:g}" for transient, duration in windows])
    others = spiral.assign_coords(case=names).isel(case=~is_usual).rename(case="reading")

    def by_window(name: str) -> Readings:
        return {str(names[is_usual][0]): quantity(below[name])} | by_reading(others[name])

    return MomentNumbers(
        kurtosis_by_window=by_window("run_kurtosis"),
        skewness_by_window=by_window("run_skewness"),
        prechaotic_kurtosis_excess=quantity(_excess(below.run_kurtosis)),
        fall_of_mean_kurtosis=float((below.kurtosis - chaotic.kurtosis).min()),
        escaping_runs=int((below.status == "still switching").sum()),
        spiral_closed_form=float(spiral.closed_form[is_usual][0]),
    )
