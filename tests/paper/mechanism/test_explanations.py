"""The tests of the paper's explanations, against another integrator, and against cases whose answer is known."""

import numpy as np
import pytest
import sympy as sp
from judging import numbers_from
from scipy.stats import kurtosis

from lorenz_invariants import Point, invariants, simulate
from lorenz_invariants.algebra.flow import COORDINATES, at
from lorenz_invariants.config.detection import Explanations
from lorenz_invariants.paper.mechanism.cases import BY_LOBE
from lorenz_invariants.paper.mechanism.classes import class_study
from lorenz_invariants.paper.mechanism.heat_flux import heat_flux_study, polynomial_fits
from lorenz_invariants.paper.mechanism.imitation import imitations, integrated_monomials
from lorenz_invariants.paper.mechanism.samples import follow, values_of
from lorenz_invariants.paper.mechanism.spikes import spike_study
from lorenz_invariants.paper.mechanism.study import mechanism_studies
from lorenz_invariants.stats.loops import lobe_of_loops


@pytest.fixture(scope="module")
def followed():
    return follow(Point(), simulate(Point(), [[-4, -6, 15], [3, 5, 20]], 400, ["Q13", "Q13-Q5"]))


def by_sympy(expression, states):
    return sp.lambdify(COORDINATES, at(expression, Point()))(*states.T)


def test_shared_monomials_give_sympys_values(foreign_run):
    states, Qs = foreign_run[1][:5000], [K.Q for K in invariants().values()]
    np.testing.assert_allclose(values_of(Qs, Point(), states), [by_sympy(Q, states) for Q in Qs], atol=1e-6)


def test_the_classes_agree_with_another_integrators_run_and_with_symmetry(followed, foreign_run):
    classes = class_study(Point(), followed, 0.1, 2.25)
    # The flow is symmetric. A run of 300 is not, and that scatters the kurtosis of a Q of mixed parity by a quarter.
    both_ways = np.concatenate([foreign_run[1], foreign_run[1] * [-1, -1, 1]])
    theirs = [kurtosis(by_sympy(K.Q, both_ways), fisher=False) for K in invariants().values()]
    assert classes.kurtosis.values == pytest.approx(theirs, rel=0.25)
    assert abs(classes.skewness[classes.parity == "odd"]).max() < 0.5
    assert classes.skewness.sel(invariant=[5, 13]).values == pytest.approx([-1.66, -2.73], abs=0.15)  # Table III


def test_at_a_switch_p_is_minus_beta_z(followed):
    typical = spike_study(Point(), followed, "Q13", 2.25).typical.sel(moment="switches")
    heights = np.concatenate([np.interp(run.crossings.time, times, states[:, 2]) for run, times, states in followed])
    assert typical.sel(watched="x") < 1e-8
    assert float(typical.sel(watched="p")) == pytest.approx(8 / 3 * np.median(heights), rel=0.01)


def test_the_share_of_Q13_that_p_squared_explains_is_another_integrators(followed, foreign_run):
    K, states = invariants()[13], foreign_run[1]
    correlation = np.corrcoef(by_sympy(K.Q, states), by_sympy(K.p**2, states))[0, 1]
    dominance = heat_flux_study(Point(), followed, 1).dominance
    assert float(dominance.sel(scale="with the best coefficient")) == pytest.approx(100 * correlation**2, abs=3)
    assert dominance.sel(scale="with its printed coefficient") <= dominance.max()


def test_without_chaos_every_number_is_missing_and_none_is_zero():
    settings = Explanations(
        signal="Q13", multiplier=2.25, precursor="Q13-Q5", threshold=1.5, thresholds=[2], separation=0.3, epsilon=0.1
    )
    resting = simulate(Point(rho=10), [[1, 1, 1], [2, 2, 2]], 150, ["Q13", "Q13-Q5"])
    classes, mechanism = mechanism_studies(Point(rho=10), resting, settings, 1)
    assert numbers_from(classes=classes.assign(spiral_kurtosis=classes.kurtosis), mechanism=mechanism) == {}


def test_a_threshold_for_each_lobe_suits_every_parity_and_a_signal_from_another_run_tells_nothing(followed):
    classes = class_study(Point(), followed, 0.1, 2.25)
    measured, blind = classes.sensing_errors.sel(protocol=BY_LOBE).transpose("case", ...)
    assert measured.max() < 2 < classes.misjudged.sel(invariant=17) and blind.min() > 30
    gated = classes.error_in_window.sel(case="control")
    assert (gated == 100).all() and classes.time_in_window.sel(window=0.1) == pytest.approx(11.6, abs=1.5)


def test_the_fitted_polynomial_recovers_an_integral_that_is_one(foreign_run):
    x, y, z = foreign_run[1][:30_000].T.reshape(3, 2, -1)
    exact, unrelated = (
        -(z**2),
        np.random.default_rng(0).standard_normal(z.shape).cumsum(axis=-1),
    )  # dz²/dt = 2z(xy − βz)
    explained = polynomial_fits(np.array([exact, unrelated]), integrated_monomials(x * y, z)).explained
    assert explained[..., 0].min() > 99.9 and explained[..., 1].max() < 30


def test_a_sum_of_targets_is_explained_as_if_it_had_a_fit_of_its_own(foreign_run):
    x, y, z = foreign_run[1][:30_000].T.reshape(3, 2, -1)
    parts, weights = np.array([x * x, x * y * z]), np.array([[50.0, 1.0], [-30.0, 1.0]])
    monomials = integrated_monomials(x * y, z)
    together, alone = (next(imitations(one, monomials, 20)) for one in (parts, np.tensordot(weights, parts, 1)))
    assert together.explained_of_sums(weights) == pytest.approx(alone.explained())


def test_the_control_has_no_flux_so_it_misses_a_v_that_only_the_flux_gives(followed):
    """With y scrambled in time, y² is noise. With x set to keep xy, the flux is what it was."""
    scrambled = []
    for one in followed:
        x, y, z = one.states.T
        other_y = np.random.default_rng(0).uniform(5, 6, len(y))
        scrambled.append(one._replace(states=np.column_stack([x * y / other_y, other_y, z])))
    found = heat_flux_study(Point(), scrambled, 1).sel(span=20, degree=4)
    assert found.likeness_without_flux < 50 < found.polynomial_likeness.sel(memory="v13")


def test_the_lobe_of_each_loop_is_the_sign_of_x_at_its_top(followed):
    for run, times, states in followed:
        x_at_tops = np.interp(run.z_maxima.time, times, states[:, 0])
        assert (lobe_of_loops(run) == (x_at_tops > 0)).all()
