"""The compiled filter must be the textbook's."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from lorenz_invariants.detector.filter import textbook
from lorenz_invariants.detector.filter.kalman import Filter


def flow(state, step):
    """SciPy's solution of the equations together with their variational equations."""

    def slopes(_, both):
        x, y, z = both[:3]
        jacobian = np.array([[-10, 10, 0], [28 - z, -1, -x], [y, x, -8 / 3]])
        return [10 * (y - x), x * (28 - z) - y, x * y - 8 / 3 * z, *(jacobian @ both[3:].reshape(3, 3)).ravel()]

    end = solve_ivp(slopes, (0, step), [*state, *np.eye(3).ravel()], "DOP853", rtol=1e-10, atol=1e-10).y[:, -1]
    return end[:3], end[3:].reshape(3, 3)


@pytest.mark.parametrize("roles", ["xyz", "x", "zy"])
def test_the_compiled_filter_is_the_textbooks(foreign_run, roles):
    random, axes = np.random.default_rng(0), ["xyz".index(role) for role in roles]
    rows = np.cumsum(random.integers(1, 5, size=80))
    noise = np.array([0.5, 0.2, 0.8])[: len(roles)]
    samples = foreign_run[1][rows][:, axes] + noise * random.normal(size=(len(rows), len(roles)))
    steps = np.diff(rows, prepend=rows[0]) / 100
    fast = Filter((10.0, 28.0, 8 / 3), list(roles), noise, 0.1, "exact")
    fast.sensors = fast.sensors._replace(lost_beyond=np.inf)  # the textbook does not recover a lost track
    track = fast.follow(steps, np.where(steps > 0, 20, 0), samples)

    belief, states, cost = fast.prior, [], 0
    for step, sample in zip(steps, samples, strict=True):
        if step:
            belief = textbook.forecast(belief, flow, step, np.sqrt(fast.dynamics.process_variance))
        belief, more = textbook.update(belief, sample, np.eye(3)[axes], np.diag(noise**2))
        states.append(belief.mean)
        cost += more
    assert track.states == pytest.approx(np.array(states), abs=1e-4)
    assert (track.innovations**2 / track.variances + np.log(track.variances)).sum() / 2 == pytest.approx(cost, abs=1e-3)
