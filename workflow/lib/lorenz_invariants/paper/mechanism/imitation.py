"""Sec. VIII E, step 3: how nearly a v is the time integral of some polynomial in two anomalies, fitted to it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .samples import STEP

DEGREES = (2, 3, 4)  # from that of p_III² in the flux to that of any Q
_POWERS = [(i, total - i) for total in range(max(DEGREES) + 1) for i in range(total + 1)]


class Imitation(NamedTuple):
    """On the axes (target, sample), over the held-out stretches, one after another."""

    wanted: np.ndarray
    fitted: np.ndarray

    def explained(self) -> np.ndarray:
        """The percent of each target's variance."""
        return 100 * (1 - (self.wanted - self.fitted).var(axis=1) / self.wanted.var(axis=1))

    def explained_of_sums(self, weights: np.ndarray) -> np.ndarray:
        """The same for each row's weighted sum of the targets. The fit is linear, so no sum needs one of its own."""

        def variance(parts: np.ndarray) -> np.ndarray:
            return ((weights @ np.cov(parts)) * weights).sum(axis=1)

        return 100 * (1 - variance(self.wanted - self.fitted) / variance(self.wanted))


def stretches(values: np.ndarray, span: float) -> np.ndarray:
    """From the axes (…, run, sample) to (…, stretch, sample), each less its mean, as v has a free constant."""
    length = min(round(span / STEP), values.shape[-1])
    cut = values[..., : values.shape[-1] // length * length].reshape(*values.shape[:-2], -1, length)
    return cut - cut.mean(axis=-1, keepdims=True)


def integral(rate: np.ndarray) -> np.ndarray:
    """By the trapezoid rule, up to a constant."""
    return STEP * (np.cumsum(rate, axis=-1) - rate / 2)


def integrated_monomials(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Of the anomalies of two quantities, on the axes (monomial, run, sample), with the lowest degrees first."""
    anomalies = [(values - values.mean()) / values.std() for values in (first, second)]
    first_to, second_to = (np.cumprod([np.ones_like(one), *[one] * max(DEGREES)], axis=0) for one in anomalies)
    return np.array([integral(first_to[i] * second_to[j]) for i, j in _POWERS])


def imitations(targets: np.ndarray, monomials: np.ndarray, span: float) -> Iterator[Imitation]:
    """For each of DEGREES. Coefficients are fitted on half of the runs, and tried on the rest."""
    (terms, held_out_terms), (wanted, held_out) = (
        [stretches(half, span).reshape(len(half), -1) for half in np.array_split(values, 2, axis=1)]
        for values in (monomials, targets)
    )
    overlaps, projections = terms @ terms.T, terms @ wanted.T
    for degree in DEGREES:
        used = sum(i + j <= degree for i, j in _POWERS)
        coefficients = np.linalg.lstsq(overlaps[:used, :used], projections[:used])[0]
        yield Imitation(held_out, coefficients.T @ held_out_terms[:used])
