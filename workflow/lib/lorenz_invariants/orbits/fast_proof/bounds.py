"""What the exact flow does in one Taylor step: Bounds 1 to 5 of docs/atlas-proof.md, under the same letters.

The computed polynomial is taken as exact, and Gronwall's inequality turns its defect into a distance from the true
solution. So no error has to be followed through the recurrence, nor from one step to the next.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from .field import VELOCITY_ROUNDINGS, Field
from .rounding import UNIT, require, require_moderate, up
from .series import ORDER, RECURRENCE_ROUNDINGS, SeriesSums

MARGIN = 2.0**-10  # of the box round a step


@dataclass(frozen=True)
class Step:
    """All but `miss` hold for every start within `leeway` of the node and every duration within `overrun`."""

    durations: np.ndarray  # h
    leeway: np.ndarray  # ℓ
    overrun: np.ndarray  # θ
    box: np.ndarray  # R: along each axis, the solution stays this near to the node
    lipschitz: np.ndarray  # L
    speed: np.ndarray  # S
    growth: np.ndarray  # g
    path_defect: np.ndarray  # D
    tangent_defect: np.ndarray  # E
    gap: np.ndarray  # γ
    velocity_rounding: np.ndarray  # of a computed f
    jacobian_rounding: np.ndarray  # of the sum V(1)
    rising: np.ndarray  # whether dw/dt > 0 throughout
    falling: np.ndarray  # whether dw/dt < 0 throughout

    @property
    def miss(self) -> np.ndarray:
        """Bound 3: from the node itself, and after exactly the duration, the solution ends this near to the target."""
        return up(self.gap + self.growth * self.path_defect)

    @cached_property
    def drift(self) -> np.ndarray:
        """Bound 4: Δ, between the solution and the polynomial."""
        return up(self.growth * (self.leeway + self.path_defect) + self.overrun * self.speed)

    @property
    def jacobian_error(self) -> np.ndarray:
        """Bound 5: between the solution's Jacobian and the computed one."""
        from_drift = 2 * self.durations * self.drift * self.growth
        from_overrun = self.overrun * self.lipschitz
        return up(self.growth * (self.tangent_defect + from_drift + from_overrun) + self.jacobian_rounding)

    @property
    def velocity_error(self) -> np.ndarray:
        """Bound 5: between f at the solution's end and the computed f at the target."""
        return up(self.lipschitz * (self.drift + self.gap) + self.velocity_rounding)

    def narrowed(self, leeway: np.ndarray, overrun: np.ndarray) -> Self:
        """For those of the solutions that also keep to these limits. The box and its constants still hold for them."""
        return replace(self, leeway=np.minimum(self.leeway, leeway), overrun=np.minimum(self.overrun, overrun))


def _defects(
    series: SeriesSums, durations: np.ndarray, majorant: np.ndarray, lipschitz: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Bound 2: D and E, the integrals of what the path and the tangents lack of solving their equations."""
    rounding = RECURRENCE_ROUNDINGS * UNIT
    path_tail = (lipschitz * series.last[0] + series.overlap[0]) / (ORDER + 1)
    tangent_tails = (lipschitz * series.last[1:] + 2 * series.overlap[1:]) / (ORDER + 1)
    tangent_sizes = 1 + series.reach[1:].max(axis=1)
    path = up(durations * (rounding * majorant + path_tail))
    tangents = up(durations * (rounding * lipschitz * tangent_sizes + tangent_tails).sum(axis=0))
    return path, tangents


def _gap(series: SeriesSums, nodes: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """Bound 3: from the polynomial's exact end to the target."""
    stride = nodes - targets
    rounding = UNIT * (np.abs(stride) + ORDER * series.reach[0])
    return up((np.abs(stride + series.change[0]) + rounding).max(axis=0))


def bound_steps(
    field: Field,
    series: SeriesSums,
    nodes: np.ndarray,
    durations: np.ndarray,
    targets: np.ndarray,
    leeway: np.ndarray,
    overrun: np.ndarray,
) -> Step:
    """`series` is the expansion at these nodes and durations. It raises NotProvedError where a step is too long."""
    require_moderate(np.array(field), nodes, durations, targets, series.reach, leeway, overrun)
    require(min(field.sigma, field.beta, abs(field.sink)) > 2.0**-60, "no parameter underflows")
    require(overrun < durations, "every step runs forwards")

    # Bound 1: the box, and the field within it.
    box = up(series.reach[0] + MARGIN)
    sizes = up(np.abs(nodes) + box)
    majorant, lipschitz = up(field.majorant(sizes)), up(field.lipschitz(sizes))
    velocity, velocity_rounding = field.velocity(nodes), up(VELOCITY_ROUNDINGS * UNIT * majorant)
    speed = up(np.abs(velocity).max(axis=0) + velocity_rounding + lipschitz * box.max(axis=0))
    exponent = up(lipschitz * (durations + overrun))
    require(exponent <= 1.5, "the steps are short enough")
    growth = up(1 + exponent + exponent * exponent)  # at least its exponential, up to 1.5
    climb_error = up(sizes[0] * box[1] + sizes[1] * box[0] + field.beta * box[2] + velocity_rounding)

    path_defect, tangent_defect = _defects(series, durations, majorant, lipschitz)
    step = Step(
        durations=durations,
        leeway=leeway,
        overrun=overrun,
        box=box,
        lipschitz=lipschitz,
        speed=speed,
        growth=growth,
        path_defect=path_defect,
        tangent_defect=tangent_defect,
        gap=_gap(series, nodes, targets),
        velocity_rounding=velocity_rounding,
        jacobian_rounding=(ORDER + 1) * UNIT * (1 + series.reach[1:].sum(axis=0).max(axis=0)),
        rising=velocity[2] > climb_error,
        falling=velocity[2] < -climb_error,
    )
    # Bound 4: the true solutions stay near the polynomial, and so in the box.
    require(up(step.drift + step.gap) < MARGIN, "each step ends at the next node")
    return step
