"""One periodic orbit for each word up to a length, in double precision, with the paper's statements tested on it."""

from typing import Any

import numpy as np
import xarray as xr
from scipy.spatial import KDTree

from ..algebra.flow import tabulate
from ..algebra.invariants import TRIAD, invariants
from ..algebra.point import Point
from ..algebra.polynomial import Polynomial
from ..dynamics.integrals import evaluate_all, resets, segment_integrals
from ..stats.ensemble import labels, stacked
from ..storage.datasets import TIME, described
from .errors import NoOrbitError
from .search.kneading import return_map_folds
from .search.shooting import Cycle, find_cycle, from_plain_stock
from .stored import orbit_dataset
from .words import image_of, words_up_to

GALLERY_SIZE = 24
SAME = 1e-11  # fingerprints agree to about 1e-14 of their size when they are equal
_SAMPLES = 1200


def _examine(cycle: Cycle, parts: list[Polynomial], rates: list[Polynomial]) -> dict[str, Any]:
    """Eq. (19) for all 18, the fingerprint of Sec. V B, and the checks that end the reset protocol (Sec. VIII H).

    P varies round an orbit, so a fingerprint needs a section. Ours is the crossing of z = ρ − 1 with the largest |x|.
    """
    path = (cycle.point, cycle.nodes, cycle.durations)
    integrals = segment_integrals(*path, rates)
    triad = [n - 1 for n in TRIAD]
    crossings = resets(*path, [rates[i] for i in triad])
    at_resets = evaluate_all(parts, cycle.point, crossings.states)
    # The last cycle runs on through the end of the period to the first crossing.
    first_crossing_again = crossings.integrals[:1] + integrals.sum(axis=0)[triad]
    steps = np.diff(crossings.integrals, axis=0, append=first_crossing_again)  # Eq. (41)
    along = evaluate_all(parts, cycle.point, cycle.nodes)
    scale = np.abs(along).max(axis=0)
    return {
        "period": cycle.period,
        "start": cycle.nodes[0],
        "floquet_exponent": cycle.floquet_exponent(cycle.jacobians()),
        "fingerprint": along[cycle.outermost],
        "variation": (np.ptp(along, axis=0) / scale).min(),
        "closure": np.abs(integrals.sum(axis=0)) / np.abs(integrals).sum(axis=0),
        "resets": len(steps),
        "reset_sum": (np.abs(steps.sum(axis=0)) / scale).max(),
        "reset_spread": (np.ptp(at_resets, axis=0) / np.abs(at_resets).max(axis=0)).max(),
    }


def _picture(cycle: Cycle) -> np.ndarray:
    states = cycle.sample(_SAMPLES // len(cycle.nodes) + 1)
    return states[np.linspace(0, len(states), _SAMPLES).astype(int) % len(states)]


def _neighbours(words: list[str], fingerprints: np.ndarray) -> dict[str, xr.Variable]:
    """Distances between fingerprints, relative to the largest value in any of them."""
    scaled = fingerprints / np.abs(fingerprints).max()
    place = {word: i for i, word in enumerate(words)}
    own = np.arange(len(words))
    images = np.array([place.get(image_of(word), i) for i, word in enumerate(words)])
    to_image = np.where(images == own, np.nan, np.abs(scaled - scaled[images]).max(axis=1))
    # Of the three nearest, one is the orbit itself and one may be its image.
    distances, nearest = KDTree(scaled).query(scaled, k=3, p=np.inf)
    is_related = (nearest == own[:, None]) | (nearest == images[:, None])
    to_other = np.where(is_related, np.inf, distances).min(axis=1)
    return {
        "mirror_distance": described("orbit", to_image, "from the mirror image's fingerprint; NaN if that is itself"),
        "nearest_distance": described("orbit", to_other, "from the nearest fingerprint of any other orbit"),
        "same_within": described("", SAME, "distance below which two fingerprints count as equal"),
    }


def _cycle_of(word: str, point: Point, earlier: dict[str, Cycle]) -> Cycle:
    """Where the map folds, a word and its mirror image may lead to unrelated orbits. Both then get the first one's."""
    if return_map_folds(point):
        if image := earlier.get(image_of(word)):
            return image.spelt_as(word)
        for spelling in sorted({word, image_of(word)}):
            if cycle := from_plain_stock(spelling, point):
                return cycle.spelt_as(word)
    return find_cycle(word, point)


def catalogue(point: Point, length: int) -> xr.Dataset:
    parts = [tabulate(invariants()[n].P) for n in TRIAD]
    rates = [tabulate(invariant.Q) for invariant in invariants().values()]
    by_word: dict[str, Cycle] = {}
    absent = {}
    for word in words_up_to(length):
        try:
            by_word[word] = _cycle_of(word, point, by_word)
        except NoOrbitError as reason:
            absent[word] = str(reason)
    cycles = list(by_word.values())
    if not cycles:
        raise NoOrbitError(f"no periodic orbit of up to {length} letters was found at {point}")
    found = stacked(_examine(cycle, parts, rates) for cycle in cycles)
    words = [cycle.word for cycle in cycles]
    shown = [cycle for cycle in cycles if cycle.word <= image_of(cycle.word)][:GALLERY_SIZE]
    variables = {
        "start": described("orbit axis", found["start"], "first letter's crossing of z = rho - 1 with dz/dt > 0"),
        "floquet_exponent": described("orbit", found["floquet_exponent"], "leading Floquet exponent", f"1/({TIME})"),
        "variation": described("orbit", found["variation"], "range of P round the orbit over its size, least of three"),
        "closure": described(
            "orbit invariant", found["closure"], "integral of Q round the orbit over that of its size"
        ),
        "resets": described("orbit", found["resets"], "crossings of x = 0 with dx/dt > 0"),
        "reset_sum": described("orbit", found["reset_sum"], "sum of the cycle integrals, relative to P"),
        "reset_spread": described("orbit", found["reset_spread"], "range of P over those crossings, relative to P"),
        **_neighbours(words, found["fingerprint"]),
        "absent_reason": described("absent", np.array(list(absent.values()), dtype=str), "why none was found"),
        "gallery": described("shown sample axis", [_picture(cycle) for cycle in shown], "states round the orbit"),
    }
    coordinates = labels("invariant", invariants(), "number of the invariant") | labels(
        "shown", (cycle.word for cycle in shown), "word of an orbit in the gallery"
    )
    return orbit_dataset(words, found["period"], found["fingerprint"], variables, coordinates)
