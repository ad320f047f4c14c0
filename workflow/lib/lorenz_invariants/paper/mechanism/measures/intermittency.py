"""The claims that class III as a whole comes in rarer bursts than class I: Sec. VII B."""

from typing import NamedTuple

import xarray as xr

from ....algebra.invariants import CLASSES
from ....stats.measurement import Control, Measurement, measures, quotes
from ....stats.quantities import Numbers, Readings, named_readings
from .classes import made_up, measured, members, pairs, share_of_pairs

_ALIKE = 0.1  # relative difference, as for every "about" of the paper


@measures("class-kurtosis")
def pairs_in_which_third_is_burstier(eighteen: xr.Dataset) -> Measurement:
    """Sec. VII B: class III has the higher kurtosis, and the heavier tails."""

    def test(heaviness: xr.DataArray) -> Readings:
        first, third = pairs(heaviness)
        return named_readings(share_of_pairs(third - first), tail_measure="{}")

    control = Control(true_case=test(made_up(eighteen.heaviness)))
    return Measurement(readings=test(measured(eighteen.heaviness)), control=control)


@measures("class-skewness")
def pairs_in_which_third_is_more_skewed(eighteen: xr.Dataset) -> Measurement:
    """Sec. VII B: class III has the more negative skewness."""
    first, third = pairs(eighteen.skewness)
    return Measurement(float(share_of_pairs(first - third)))


@measures("class-kurtosis-alike")
def pairs_alike_below_chaos(eighteen: xr.Dataset) -> Measurement:
    """Sec. VII B: at ρ = 23 the two classes have the same kurtosis."""
    first, third = pairs(eighteen.spiral_kurtosis)
    return Measurement(float(share_of_pairs(_ALIKE - abs(third / first - 1))))


class IntermittencyNumbers(NamedTuple):
    mean_kurtosis: Numbers
    """Mean kurtosis of Q over the members of a class"""


@quotes
def intermittency_numbers(eighteen: xr.Dataset) -> IntermittencyNumbers:
    return IntermittencyNumbers({group: float(members(eighteen.kurtosis, group).mean()) for group in CLASSES})
