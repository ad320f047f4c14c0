"""Sec. VIII E: that Q13 is mostly p_III², and v13 therefore an integrated anomaly of the heat flux xy.

The section says it in two ways: v13 "tracks" the integral of p_III², and an experiment would integrate some polynomial
of the flux's anomaly and the temperature. We test each.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import xarray as xr

from ...algebra.flow import x, y, z
from ...algebra.invariants import invariants
from ...algebra.point import Point
from ...dynamics.seeds import generator
from ...stats.ensemble import labels
from ...stats.sensors import random_polynomial
from ...storage.datasets import TIME, described
from .cases import case_labels
from .imitation import DEGREES, imitations, integral, integrated_monomials, stretches
from .samples import STEP, Followed, values_of

SPANS = (20.0, 5.0, 100.0)  # over which v is compared; an anomaly's integral wanders, so a longer one is harsher
_SHOWN = slice(round(SPANS[0] / STEP))  # the samples that are kept for the figure
_BLUR = 0.2  # the size of v13 in the control, relative to the integral that it is added to
_REMEMBERED = ("v13", "v5", "v of P = x^2")
_RANDOM_COUNT = 100


class PolynomialFits(NamedTuple):
    explained: np.ndarray  # percent, on the axes (span, degree, target)
    shown: np.ndarray  # the first target over the first held-out stretch
    shown_fits: np.ndarray  # its imitation there, for each degree


def _explained(target: np.ndarray, source: np.ndarray) -> float:
    """The percent of the variance that the best scale explains, averaged over stretches."""
    return 100 * np.mean((target * source).sum(-1) ** 2 / ((target * target).sum(-1) * (source * source).sum(-1)))


def _tracking(v: np.ndarray, integrated: np.ndarray, span: float) -> list[float]:
    """Of v, and of a control that is the integral itself, blurred by v."""
    target, source = stretches(v, span), stretches(integrated, span)
    control = source + _BLUR * target * source.std(axis=-1, keepdims=True) / target.std(axis=-1, keepdims=True)
    return [_explained(target, source), _explained(control, source)]


def polynomial_fits(targets: np.ndarray, monomials: np.ndarray) -> PolynomialFits:
    first = list(imitations(targets, monomials, SPANS[0]))
    by_span = [first, *(imitations(targets, monomials, span) for span in SPANS[1:])]
    return PolynomialFits(
        explained=np.array([[one.explained() for one in by_degree] for by_degree in by_span]),
        shown=first[0].wanted[0, _SHOWN].copy(),
        shown_fits=np.array([one.fitted[0, _SHOWN] for one in first]),
    )


def _explained_of_random_P(point: Point, states: np.ndarray, monomials: np.ndarray, seed: int) -> np.ndarray:
    """On the axes (degree, P), over the first span. Like P13, each P is cubic and even."""
    random, sample = generator(seed, "heat flux"), states[::100]  # which only sets the size of each term
    drawn = [random_polynomial(3, "even", sample, random).as_coefficients_dict() for _ in range(_RANDOM_COUNT)]
    terms = sorted(drawn[0], key=str)
    weights = np.array([[float(P[term]) for term in terms] for P in drawn])
    targets = values_of(terms, point, states).reshape(len(terms), *monomials.shape[1:])
    return np.array([one.explained_of_sums(weights) for one in imitations(targets, monomials, SPANS[0])])


def _by_fitted_polynomials(point: Point, followed: Sequence[Followed], seed: int) -> xr.Dataset:
    """Whether v is the integral of some polynomial in the anomalies of the flux xy and the temperature z."""
    states = np.concatenate([one.states for one in followed])
    expressions = [x * y, y**2, z, -invariants()[13].P, -invariants()[5].P, -(x**2)]  # each v is −P, up to a constant
    flux, y_squared, temperature, *memories = values_of(expressions, point, states).reshape(6, len(followed), -1)
    # Like xy, the control's y² is quadratic and even. But it is a temperature alone, with no flow to carry heat.
    without_flux = polynomial_fits(np.array(memories[:1]), integrated_monomials(y_squared, temperature))
    monomials = integrated_monomials(flux, temperature)
    with_flux = polynomial_fits(np.array(memories), monomials)
    of_random_P = _explained_of_random_P(point, states, monomials, seed)

    name = "held-out variance explained by the integral of a polynomial in the anomalies of xy and z"
    variables = {
        "polynomial_likeness": described("span degree memory", with_flux.explained, name, "percent"),
        "likeness_without_flux": described(
            "span degree", without_flux.explained[..., 0], "the same for v13, with y^2 in place of xy", "percent"
        ),
        "likeness_of_random_P": described(
            "degree random_P", of_random_P, "the same, with xy, for random even P over the first span", "percent"
        ),
        "v_held_out": described("time", with_flux.shown, "v13 in the first held-out window, less its mean"),
        "v_fitted": described(
            "case degree time", [with_flux.shown_fits, without_flux.shown_fits], "its fit, with xy and with y^2"
        ),
    }
    coordinates = labels("degree", DEGREES, "degree of the polynomial") | labels(
        "memory", _REMEMBERED, "what is imitated"
    )
    return xr.Dataset(variables, coordinates)


def _by_single_integrals(point: Point, followed: Sequence[Followed]) -> xr.Dataset:
    """Whether Q13 is mostly p_III², as Eq. (40) says, and whether v13 therefore tracks the integral of that."""
    K = invariants()[13]
    states = np.concatenate([one.states for one in followed])
    Q, p_squared, flux, v = values_of([K.Q, K.p**2, x * y, -K.P], point, states).reshape(4, len(followed), -1)
    dominance = {
        # Eq. (12) has +p², and the opposite sign to the Q of Eq. (24).
        "with its printed coefficient": 100 * (1 - np.var(-Q - p_squared) / np.var(Q)),
        "with the best coefficient": _explained(Q.ravel() - Q.mean(), p_squared.ravel() - p_squared.mean()),
    }
    integrals = {
        "of p squared": integral(p_squared),
        "of its anomaly": integral(p_squared - p_squared.mean()),
        "of the anomaly of xy": integral(flux - flux.mean()),
    }
    tracking = np.array([[_tracking(v, one, span) for one in integrals.values()] for span in SPANS])

    first_v = v[0, _SHOWN] - v[0, 0]
    scaled = [np.polyval(np.polyfit(one[0, _SHOWN], first_v, 1), one[0, _SHOWN]) for one in integrals.values()]
    variables = {
        "dominance": described("scale", list(dominance.values()), "variance of Q13 that p_III^2 explains", "percent"),
        "tracking": described("span integral case", tracking, "variance of v13 explained", "percent"),
        "likeness": described("integral", tracking[0, :, 0], "the same over the first span", "percent"),
        "v": described("time", first_v, "v13 in the first window"),
        "v_imitated": described("integral time", scaled, "each integral there, at its best scale and offset"),
        "mean_p_squared": described("", p_squared.mean(), "mean of p_III^2"),
    }
    coordinates = (
        labels("scale", dominance, "how p_III^2 is scaled")
        | labels("integral", integrals, "integral")
        | labels("span", SPANS, "time over which v is compared", TIME)
        | labels("time", STEP * np.arange(len(first_v)), "time", TIME)
    )
    return xr.Dataset(variables, coordinates | case_labels())


def heat_flux_study(point: Point, followed: Sequence[Followed], seed: int) -> xr.Dataset:
    return _by_single_integrals(point, followed).merge(_by_fitted_polynomials(point, followed, seed))
