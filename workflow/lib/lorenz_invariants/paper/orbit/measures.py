"""The claims about periodic orbits: Secs. V, VII A and VIII H."""

from typing import NamedTuple

import xarray as xr

from ...algebra.invariants import TRIAD
from ...orbits.words import switches_after
from ...stats.measurement import Control, Measurement, measures, quotes
from ...stats.quantities import Readings, Rows
from ..results import Document

_LOOSELY_SAME = 1e-6  # relative to the largest constant, as if it were known to six digits
_MOMENTS = {"anywhere on the orbit": "largest", "after one period": "end"}


def _error(conservation: Document, invariant: str, moment: str) -> float:
    return float(conservation["errors"][invariant][moment])


def _derived(conservation: Document) -> list[str]:
    """K1 to K18, without variants such as `K5 printed`."""
    return [name for name in conservation["errors"] if " " not in name]


def _worst_error(conservation: Document, invariants: list[str]) -> dict[str, float]:
    return {
        reading: max(_error(conservation, name, moment) for name in invariants) for reading, moment in _MOMENTS.items()
    }


def _is_nil(differences: xr.DataArray, catalogue: xr.Dataset) -> bool:
    """On every orbit, to the accuracy of the orbits."""
    return bool(differences.max() < catalogue.same_within)


@measures("period")
def period(conservation: Document) -> Measurement:
    """Table II: T ≈ 1.56."""
    return Measurement(float(conservation["orbit"]["period"]))


@measures("conservation")
def largest_conservation_error(conservation: Document) -> Measurement:
    """Abstract: the invariants are conserved to about 10⁻³⁶."""
    return Measurement(
        readings=_worst_error(conservation, _derived(conservation)),
        control=Control(broken_case=_worst_error(conservation, ["K5 printed, negated"])),
    )


@measures("table2")
def errors_of_triad(conservation: Document) -> Measurement:
    """Table II: |K(T) − K(0)| for K5, K11 and K13."""
    return Measurement(Rows({f"K{n}": _error(conservation, f"K{n}", "end") for n in TRIAD}))


@measures("round-off")
def error_at_80_digits(conservation: Document) -> Measurement:
    """Sec. VII A: errors of 10⁻³⁷ are what round-off leaves at 80 digits. If so, ours can be little smaller."""
    return Measurement(_worst_error(conservation, _derived(conservation))["anywhere on the orbit"])


@measures("cycle-integrals")
def cycle_integrals_vanish(catalogue: xr.Dataset) -> Measurement:
    """Eq. (19): ∮ Q dt = 0."""
    return Measurement(_is_nil(catalogue.closure, catalogue))


@measures("on-surfaces")
def orbit_is_on_level_surfaces(surfaces: xr.Dataset, catalogue: xr.Dataset) -> Measurement:
    """Figure 1: the orbit lies where the three surfaces P = c meet. If so, no P changes along it."""
    return Measurement(bool((abs(surfaces.along_orbit) < float(catalogue.same_within) * abs(surfaces.level)).all()))


@measures("section-angle")
def angle_of_level_curves(surfaces: xr.Dataset) -> Measurement:
    """Figure 1: in a well chosen plane, the three level curves cross at one point."""
    return Measurement(float(surfaces.angle))


@measures("fingerprints-distinguish")
def orbits_sharing_a_fingerprint(catalogue: xr.Dataset) -> Measurement:
    """Sec. V B: the Triad's constants tell periodic orbits apart."""

    def sharing(distances: xr.DataArray) -> Readings:
        tolerances = (float(catalogue.same_within), _LOOSELY_SAME)
        return {f"equal within {tolerance:g}": int((distances < tolerance).sum()) for tolerance in tolerances}

    return Measurement(
        readings=sharing(catalogue.nearest_distance), control=Control(broken_case=sharing(catalogue.mirror_distance))
    )


@measures("fingerprint-anywhere")
def fingerprint_is_constant(catalogue: xr.Dataset) -> Measurement:
    """Sec. VIII H: an orbit's fingerprint is c = P, taken at any of its points."""
    return Measurement(
        readings={
            "at any point": _is_nil(catalogue.variation, catalogue),
            "at any reset": _is_nil(catalogue.reset_spread, catalogue),
        }
    )


@measures("reset-sum")
def integrals_between_resets_cancel(catalogue: xr.Dataset) -> Measurement:
    """Sec. VIII H, step 5: round a periodic orbit, Σ Δv = 0."""
    return Measurement(_is_nil(catalogue.reset_sum, catalogue))


@measures("reset-equal")
def P_is_equal_at_resets(catalogue: xr.Dataset) -> Measurement:
    """Sec. VIII H, step 5: on a periodic orbit, P is the same at every reset."""
    return Measurement(_is_nil(catalogue.reset_spread, catalogue))


@measures("section-catches")
def switches_on_the_section(catalogue: xr.Dataset) -> Measurement:
    """Sec. VIII H, step 1: the section x = 0, dx/dt > 0 catches every switch."""
    switches = sum(sum(switches_after(word)) for word in catalogue.word.values)
    return Measurement(100 * int(catalogue.resets.sum()) / switches)


class OrbitNumbers(NamedTuple):
    printed_Q5_error: float
    """Change of K5 round the orbit with Q5 as printed, under the kinder of its two signs"""
    P5_excursion: float
    """Largest departure of P5, round the orbit, from its value on the section"""
    P5_level: float
    """Value of P5 where the orbit crosses the section"""
    catalogue_size: int
    """Number of periodic orbits in the short catalogue"""
    largest_cycle_integral: float
    """Largest integral of a Q round an orbit of the catalogue, over that of |Q|"""
    fingerprints_shared: int
    """Number of orbits that share their fingerprint with one that is not their mirror image"""
    fingerprints_shared_with_mirrors: int
    """Number of orbits that share their fingerprint, counting mirror images too"""
    nearest_fingerprint: float
    """Least distance between the fingerprints of two orbits that are not mirror images"""
    least_variation: float
    """Range of P round an orbit over its size, least in the catalogue"""
    orbits_with_several_resets: int
    """Number of orbits of the catalogue with more than one reset"""
    least_reset_spread: float
    """Range of P over the resets of one orbit, least in the catalogue (% of P)"""


@quotes
def orbit_numbers(conservation: Document, surfaces: xr.Dataset, catalogue: xr.Dataset) -> OrbitNumbers:
    shared = int((catalogue.nearest_distance < catalogue.same_within).sum())
    with_mirrors = int((catalogue.mirror_distance < catalogue.same_within).sum())
    several = catalogue.resets > 1
    return OrbitNumbers(
        printed_Q5_error=min(_error(conservation, name, "end") for name in ("K5 printed", "K5 printed, negated")),
        P5_excursion=float(abs(surfaces.along_orbit.sel(triad=5)).max()),
        P5_level=float(surfaces.level.sel(triad=5)),
        catalogue_size=catalogue.sizes["orbit"],
        largest_cycle_integral=float(catalogue.closure.max()),
        fingerprints_shared=shared,
        fingerprints_shared_with_mirrors=shared + with_mirrors,
        nearest_fingerprint=float(catalogue.nearest_distance.min()),
        least_variation=float(catalogue.variation.min()),
        orbits_with_several_resets=int(several.sum()),
        least_reset_spread=100 * float(catalogue.reset_spread.where(several).min()),
    )
