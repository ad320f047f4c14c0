"""When we say that the gap has vanished. All but MOST_STIFFNESS was fixed before any modified flow was run.

Sec. VII F predicts that "the gap should vanish" in "modified systems" with ν = |λs|/λu < 1, and names none.

Flows. Lorenz's flow is changed inside a ball round the origin, in each of FAMILIES and RADII, so that ν takes each of
    INDICES. Each such flow has a twin, in which ν is changed by the same factor the other way. A flow counts only if
    it is `admitted`.
Measure. `gap_width`, of the events of all runs of one flow together.
Test. The gap has vanished if that width is under a mark of VANISHED_BELOW.
Readings. Each family, each radius of NEIGHBOURHOODS, each ν < 1, each of SIGNALS, each of the project's readings of an
    event, each of EMPTINESS, and each mark. The prediction is contradicted only if the gap vanishes under none.
    The wider ball is reported beside them: it tests the prediction, but cannot show that the origin is the cause.
Twins. They cannot count against the prediction. But where a gap vanishes in the twin too, ν < 1 is not the cause.
Controls. The unchanged flow must keep its gap. And in each flow the gap must vanish if the spikes of one run are timed
    against the switches of another: the wait from an unrelated moment has a density that only falls, so it has no gap.
"""

import numpy as np

from ..precursors.edges import depleted_spans

# The first changes λs alone, the second λu alone, and the third both, with their directions, at a fixed product.
FAMILIES = ("weaker contraction", "faster escape", "less friction")

# The change fades with distance: it is half as strong at 0.74 of the radius, and nil beyond the radius. The foci are
# 30 away, so in a ball of 20 it has halved by halfway to them. We call that the largest neighbourhood of the origin.
NEIGHBOURHOODS = (5.0, 10.0, 15.0, 20.0)
RADII = (*NEIGHBOURHOODS, 25.0)

# Far under 1, where an effect should be plain, and close on either side, where it should set in. Lorenz's ν is 1.93.
INDICES = (0.25, 0.5, 0.9, 1.1)

# ΔS is −d(P13 − P5)/dt. In another flow one may keep the polynomial, or that definition. They differ only in the ball.
SIGNALS = ("same polynomial", "same definition")

# Both are those of the claim `gap-depleted`: a gap vanishes when it fails the test that finds it in Lorenz's flow.
EMPTINESS = (1, 0.2)  # the percentage of the events that a gap may hold: Secs. IX and VII F
VANISHED_BELOW = (0.35, 0.2)  # the width printed for the canonical point, and a second mark

LEAST_SLOW_SHARE = 0.01  # as for every claim on the gap: a threshold that leaves fewer slow events is no reading
INDEX_TOLERANCE = 1e-3  # relative: far above the error of a numerical Jacobian, and far below the steps of INDICES
LEAST_LYAPUNOV = 0.1  # Lorenz's flow has 0.9. A periodic orbit has 0, give or take a few hundredths in a finite time
LEAST_SWITCH_RATE = 0.1  # in unit time. Lorenz's flow has 0.57
# Added after the first runs, of which it bars none. The origin's fastest rate times the step: much beyond this,
# Runge–Kutta throws a run out of the ball, and that passes for chaos.
MOST_STIFFNESS = 1.0


def admitted(intended: float, measured: float, lyapunov: np.ndarray, switch_rate: np.ndarray) -> bool:
    """Whether a flow has the intended ν, and every one of its runs is still chaotic and switches lobes."""
    has_index = abs(measured / intended - 1) < INDEX_TOLERANCE
    return bool(has_index and (lyapunov > LEAST_LYAPUNOV).all() and (switch_rate > LEAST_SWITCH_RATE).all())


def gap_width(latency: np.ndarray, further_loops: np.ndarray) -> list[float]:
    """The longest nearly empty span of latency, wherever it lies, for each of EMPTINESS.

    Only the paper's two populations count: the events that switch at once, and those that make one more loop.
    Later ones are sparse, and the spaces between them would pass for a gap even where the paper's has closed.
    """
    counted = further_loops <= 1
    slow = further_loops == 1
    if not slow.any() or slow.sum() < LEAST_SLOW_SHARE * counted.sum():
        return [np.nan] * len(EMPTINESS)
    return depleted_spans(latency[counted], EMPTINESS)
