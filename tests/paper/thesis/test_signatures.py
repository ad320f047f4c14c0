"""The kurtosis signature, against a foreign trajectory and against its controls."""

import numpy as np
import pytest
from chaos import lorenz, run_from
from judging import measurements_from, numbers_from
from scipy.stats import kurtosis

from lorenz_invariants import Point, simulate
from lorenz_invariants.config.detection import Thesis
from lorenz_invariants.config.moments import Regimes
from lorenz_invariants.dynamics.seeds import settled_states
from lorenz_invariants.paper.thesis.signatures import signature_study

SETTINGS = Thesis(duration=300, random_polynomials=2)
REGIMES = Regimes(prechaotic_rho=23, duration=100, realizations=2)


def kurtosis_of_Q5(states, rho):
    """P5 = y²/2 + βz²/2 − ρxy, differentiated by hand."""
    x, y, z = states.T
    dx, dy, dz = lorenz(rho=rho)(x, y, z)
    return kurtosis(y * dy + 8 / 3 * z * dz - rho * (dx * y + x * dy), fisher=False)


@pytest.fixture(scope="module")
def signatures():
    return signature_study(Point(), simulate(Point(), [[-4, -6, 15], [3, 5, 20]], 60, []), 1, 50, REGIMES, SETTINGS)


def test_the_kurtosis_is_scipys_in_both_regimes(signatures, foreign_run):
    (start,) = settled_states(1, "moments", Point(rho=23), 1, 50)
    spiral = run_from(lorenz(rho=23), start.tolist(), rate=50, samples=5000)
    in_chaos, below = signatures["kurtosis"].sel(sensor="Q5").values
    assert in_chaos == pytest.approx(kurtosis_of_Q5(foreign_run.states, 28), rel=0.15)
    assert below == pytest.approx(kurtosis_of_Q5(spiral.states, 23), rel=0.01)


def test_each_test_passes_its_true_case_and_fails_its_broken_one(signatures):
    found = measurements_from(signatures=signatures)
    assert len(found) == 3
    for name, measurement in found.items():
        true, broken = (
            np.array(list(case.values()) if isinstance(case, dict) else case) for case in measurement.control
        )
        assert (true > 80).all() and (broken < 50).all(), name


def test_without_chaos_no_number_is_given():
    resting = simulate(Point(rho=10), [[1, 1, 1], [2, 2, 2]], 150, [])
    assert not numbers_from(signatures=signature_study(Point(rho=10), resting, 1, 50, REGIMES, SETTINGS))
