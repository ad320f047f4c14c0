"""The claims that the kurtosis of Q depends on the class, in a way that an arbitrary P cannot reproduce.

The *signature* of Sec. VIII C (iii) belongs to a pair: in chaos the first Q has the higher kurtosis, and below chaos
the two are alike.
"""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ....stats.measurement import Control, Measurement, measures, quotes
from ....stats.quantities import Numbers, Readings, named_readings, percent
from ..names import NEAR_COPIES, RANDOM

_ALIKE = 0.1  # relative difference, as for every "about" of the paper
_AS_PRINTED, _ANY = "about the paper's contrast", "any contrast"
_EITHER_ORDER, _AS_DRAWN = "either order", "as drawn"


def _of(signatures: xr.Dataset, *groups: str) -> xr.DataArray:
    return signatures["kurtosis"].isel(sensor=signatures.group.isin(groups).values).drop_vars("group")


def _in_chaos(kurtosis: xr.DataArray) -> xr.DataArray:
    return kurtosis.sel(regime="chaotic", drop=True)


def _own(signatures: xr.Dataset, name: str) -> float:
    return float(_in_chaos(signatures["kurtosis"]).sel(sensor=name))


def _ratios(signatures: xr.Dataset, first: str, second: str) -> xr.DataArray:
    """The ratio of kurtoses in each pair of two different Q, one from each group."""
    ratios = _of(signatures, first) / _of(signatures, second).rename(sensor="partner")
    pairs = ratios.stack(pair=["sensor", "partner"])
    return pairs.isel(pair=pairs.sensor.values != pairs.partner.values)


def _margin(signatures: xr.Dataset, ratios: xr.DataArray) -> xr.DataArray:
    """Positive where a pair shows the signature, for each contrast that may count as one."""
    papers_ratio = _own(signatures, "Q13") / _own(signatures, "Q5")
    least = xr.DataArray([(1 - _ALIKE) * papers_ratio, 1 + _ALIKE], coords={"contrast": [_AS_PRINTED, _ANY]})
    differs_in_chaos = _in_chaos(ratios) - least
    alike_below_chaos = _ALIKE - abs(ratios.sel(regime="prechaotic", drop=True) - 1)
    return differs_in_chaos.clip(max=alike_below_chaos)


def _share_showing(signatures: xr.Dataset, first: str, second: str) -> xr.DataArray:
    """In percent of the pairs. An arbitrary pair has no first member, so either may also play that part."""
    ratios = _ratios(signatures, first, second)
    as_drawn, swapped = _margin(signatures, ratios), _margin(signatures, 1 / ratios)
    margins = xr.concat([as_drawn.clip(min=swapped), as_drawn], "order")
    return percent(margins.assign_coords(order=[_EITHER_ORDER, _AS_DRAWN]), ["pair"])


@measures("signature-of-classes")
def pairs_of_classes_with_signature(signatures: xr.Dataset) -> Measurement:
    """Sec. VIII C (iii): the signature depends on the class. If so, most pairs from classes III and I show it."""

    def test(third: str, first: str) -> Readings:
        return named_readings(_share_showing(signatures, third, first).sel(order=_AS_DRAWN), contrast="{}")

    bursty, smooth = NEAR_COPIES["Q13"], NEAR_COPIES["Q5"]
    control = Control(true_case=test(bursty, smooth), broken_case=test(smooth, smooth))
    return Measurement(readings=test("III", "I"), control=control)


@measures("signature-beyond-random")
def random_pairs_without_signature(signatures: xr.Dataset) -> Measurement:
    """Sec. VIII C (iii): an arbitrary P cannot reproduce the signature. If so, most random pairs lack it."""

    def test(first: str, second: str) -> Readings:
        return named_readings(100 - _share_showing(signatures, first, second), contrast="{}", order="{}")

    readings = {f"{family}, {name}": share for family in RANDOM for name, share in test(family, family).items()}
    bursty, smooth = NEAR_COPIES["Q13"], NEAR_COPIES["Q5"]
    control = Control(true_case=test(smooth, smooth), broken_case=test(bursty, smooth))
    return Measurement(readings=readings, control=control)


@measures("burstier-than-random")
def random_rivals_with_lower_kurtosis(signatures: xr.Dataset) -> Measurement:
    """Sec. VIII C (iii): an arbitrary P cannot reproduce the high kurtosis of Q13. If so, most have a lower one."""

    def test(signal: str, rivals: str) -> float:
        return float(percent(_own(signatures, signal) - _in_chaos(_of(signatures, rivals)), ["sensor"]))

    control = Control(true_case=test("Q13", NEAR_COPIES["Q5"]), broken_case=test("Q5", NEAR_COPIES["Q13"]))
    return Measurement(readings={family: test("Q13", family) for family in RANDOM}, control=control)


class SignatureNumbers(NamedTuple):
    random_burstier: int | float
    """Number of random polynomials whose Q has a higher kurtosis than Q13"""
    random_signature: Numbers
    """Pairs of random polynomials with about the paper's contrast in kurtosis, over the families (%)"""


@quotes
def signature_numbers(signatures: xr.Dataset) -> SignatureNumbers:
    excess = _in_chaos(_of(signatures, *RANDOM)) - _own(signatures, "Q13")
    shares = xr.concat([_share_showing(signatures, family, family) for family in RANDOM], "family")

    def span(order: str) -> Numbers:
        own = shares.sel(contrast=_AS_PRINTED, order=order)
        return {"least": float(own.min()), "greatest": float(own.max())}

    return SignatureNumbers(
        random_burstier=int((excess > 0).sum()) if excess.notnull().all() else np.nan,
        random_signature={order: span(order) for order in (_EITHER_ORDER, _AS_DRAWN)},
    )
