"""Verify the hypotheses of the theorem of docs/atlas-proof.md for one chain: Bounds 6 to 10, under the same letters."""

import math
from dataclasses import dataclass

import numpy as np

from ..errors import NotProvedError
from .bounds import MARGIN, Step, bound_steps
from .chain import Chain, following
from .frames import Frames, Triangular, frames_along
from .multiplier import Multiplier, enclose_multiplier
from .rounding import IDENTITY, UNIT, norm, require, require_moderate, times, total, up
from .series import SeriesSums, expand

RADII = (2.0**-22, 2.0**-27)  # r, tried in this order
_INVERSE_DEFECT = 2.0**-20
_PRODUCT = 3 * UNIT  # the rounding of a product of 3 × 3 matrices, relative to their norms


@dataclass(frozen=True)
class FastProof:
    """A hyperbolic orbit with the word exists, and these enclose it."""

    period_lower: float
    period_upper: float
    crossings: np.ndarray  # a row of (x, y) for each letter
    crossing_errors: np.ndarray  # for each letter, a bound on the error of both
    radius: float  # r: of the tube about the chain's nodes in which the orbit is the only one
    multiplier: Multiplier


def _inverse_norms(frames: Frames) -> np.ndarray:
    """Bound 6: each Mᵢ is invertible, and this bounds the norm of its exact inverse."""
    defect = IDENTITY - times(frames.inverse, frames.axes)
    size = norm(frames.inverse)
    require(up(norm(defect) + _PRODUCT * size * frames.axes_norm) <= _INVERSE_DEFECT, "the axes are independent")
    return up(size * (1 + 2 * _INVERSE_DEFECT))


def _computed_mismatch(chain: Chain, series: SeriesSums, frames: Frames) -> np.ndarray:
    """Bound 7: how far each step's computed derivative in (τ, a, b), which is X, lies from Mᵢ₊₁Tᵢ."""
    triangles = frames.linear.matrices
    in_time = frames.pace * following(chain.velocity)
    derivative = np.concatenate([in_time[:, None], times(series.jacobian, frames.plane)], axis=1)
    computed = norm(derivative - times(following(frames.axes), triangles))
    derivative_size = np.abs(in_time).max(axis=0) + norm(series.jacobian) * frames.plane_norm
    return up(computed + _PRODUCT * (derivative_size + following(frames.axes_norm) * norm(triangles)))


def bound_solution(linear: Triangular, sizes: np.ndarray) -> np.ndarray:
    """Bound 8: Λ is invertible, and if every |gᵢ| ≤ `sizes`, then |Λ⁻¹g| is at most this, entry by entry."""
    _, a, b = linear.worst_case(1.01 * sizes)  # a guess, with room for the strict inequalities below
    require_moderate(a, b, sizes)
    require((a > 0) & (b > 0), "the orbit is a saddle")
    require(up(np.abs(linear.squeeze) * b + sizes) < following(b), "one direction contracts")
    require(up(following(a) + np.abs(linear.shear) * b + sizes) < np.abs(linear.stretch) * a, "one direction expands")
    return np.array([up(sizes + np.abs(linear.lag_a) * a + np.abs(linear.lag_b) * b), a, b])


def _require_itinerary(word: str, chain: Chain, frames: Frames, step: Step) -> None:
    """Bound 10: the orbit rises through the section at the letters' nodes and nowhere else, on the word's lobes."""
    x, _, w = chain.nodes
    letters = chain.is_letter
    require((w[letters] == 0) & (frames.plane[2][:, letters] == 0), "the letters lie on the section")
    beside_letter = letters | following(letters)
    far_away = np.abs(w) > step.box[2]
    starts_above, ends_below = w > MARGIN, following(w) < -MARGIN
    no_rise_through = far_away | step.falling | (step.rising & (starts_above | ends_below))
    require(np.where(beside_letter, step.rising, no_rise_through), "it rises through the section at the letters alone")
    require(np.abs(x[letters]) > step.box[0, letters], "each letter has a definite lobe")
    require("".join(np.where(x[letters] < 0, "L", "R")) == word, f"the itinerary is {word}")
    require((word + word).find(word, 1) == len(word), "the period is the least one")


def prove_within(radius: float, word: str, chain: Chain, series: SeriesSums, frames: Frames) -> FastProof:
    """`series` must be the chain's own expansion. The frames may be anything: poor ones fail, or widen the result."""
    require_moderate(frames.axes, frames.inverse, frames.pace, frames.linear.matrices)
    require(frames.pace > 0, "the flow moves")
    leeway, overrun = up(frames.plane_norm * radius), up(frames.pace * radius)
    step = bound_steps(chain.field, series, chain.nodes, chain.durations, following(chain.nodes), leeway, overrun)
    into_axes = following(_inverse_norms(frames))
    computed_mismatch = _computed_mismatch(chain, series, frames)

    def mismatch(step: Step) -> np.ndarray:
        """Bound 7: η, for the solutions that `step` covers."""
        from_flow = frames.pace * step.velocity_error + step.jacobian_error * frames.plane_norm
        return up(into_axes * (computed_mismatch + from_flow))

    # Bound 9: Newton's map is a contraction of the ball, and its fixed point is the orbit.
    first_step = bound_solution(frames.linear, up(into_axes * step.miss))  # Y
    contraction = bound_solution(frames.linear, mismatch(step))  # Z
    require(contraction <= 0.5, "Newton's map contracts")
    require(first_step <= radius / 2, "Newton's map keeps to the ball")
    errors = up(first_step + contraction * (2 * first_step.max()))
    duration_errors = up(frames.pace * errors[0])
    node_errors = up(times(np.abs(frames.plane), errors[1:, None]).max(axis=(0, 1)))
    period_error = up(total(duration_errors) + UNIT * chain.period)

    _require_itinerary(word, chain, frames, step)

    # The orbit is now known far better than to the radius, and so is the derivative along it.
    multiplier = enclose_multiplier(frames.linear, mismatch(step.narrowed(node_errors, duration_errors)))

    return FastProof(
        period_lower=math.nextafter(chain.period - period_error, -math.inf),
        period_upper=math.nextafter(chain.period + period_error, math.inf),
        crossings=chain.nodes[:2, chain.is_letter].T,
        crossing_errors=node_errors[chain.is_letter],
        radius=radius,
        multiplier=multiplier,
    )


def prove(word: str, chain: Chain) -> FastProof:
    """That a locally unique, hyperbolic periodic orbit with this word lies near the chain, or NotProvedError."""
    require(chain.nodes.dtype == chain.durations.dtype == np.float64, "the chain is in double precision")
    require(chain.is_letter.dtype == bool, "the letters are marked by flags")
    with np.errstate(all="ignore"):  # whatever is not finite fails a hypothesis
        series = expand(chain.field, chain.nodes, chain.durations)
        frames = frames_along(chain, series.jacobian)
        for radius in RADII[:-1]:
            try:
                return prove_within(radius, word, chain, series, frames)
            except NotProvedError:
                continue
        return prove_within(RADII[-1], word, chain, series, frames)
