"""The modified flows and their integrator, against NumPy, SciPy and the kernel."""

import os
import subprocess
import sys

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from lorenz_invariants import Point, evaluate, simulate, trajectory
from lorenz_invariants.paper.saddle_index.criterion import FAMILIES
from lorenz_invariants.paper.saddle_index.flows import Flow, field, measured_rates, modified
from lorenz_invariants.paper.saddle_index.integrator import lyapunov_exponent, sampled_run
from lorenz_invariants.paper.saddle_index.runs import Precursor, run_of

LORENZ = Flow(*Point().floats)
START = np.array([1.0, 2.0, 8.0])
STEP, SPACING = 0.005, 0.01
END_OF_A_LONG_RUN = """
from lorenz_invariants.algebra.point import Point
from lorenz_invariants.paper.saddle_index.flows import modified
from lorenz_invariants.paper.saddle_index.integrator import sampled_run
print(sampled_run(modified(Point(), "less friction", 20, 0.5), [1, 2, 8], 200, 0.005)[0, -1].hex())
"""


def eigenvalues(flow):
    jacobian = np.transpose([field(flow, *nudge) for nudge in 1e-9 * np.eye(3)]) / 1e-9
    return np.sort(np.linalg.eigvals(jacobian[:2, :2])), jacobian[2, 2]


@pytest.mark.parametrize("point", [Point(), Point(14, 38, 2)])
@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("index", [0.25, 1.1, 7])
def test_a_flow_has_the_index_asked_for(point, family, index):
    flow = modified(point, family, 5, index)
    (strong, unstable), weak = eigenvalues(flow)
    assert (-strong / unstable, weak) == pytest.approx((index, -float(point.beta)))
    assert measured_rates(flow) == pytest.approx((unstable, strong))


def test_each_family_keeps_something_else_of_the_origin():
    (strong, unstable), _ = eigenvalues(LORENZ)
    contraction, escape, friction = (measured_rates(modified(Point(), family, 5, 0.5)) for family in FAMILIES)
    assert contraction.unstable == pytest.approx(unstable)
    assert escape.strong == pytest.approx(strong)
    assert friction.unstable * friction.strong == pytest.approx(unstable * strong)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_flow_differs_from_lorenzs_only_inside_its_ball(family):
    flow = modified(Point(), family, 10, 0.5)
    assert field(flow, 6.0, 1.0, 8.0) == field(LORENZ, 6.0, 1.0, 8.0)
    assert field(flow, 6.0, 1.0, 7.9) != field(LORENZ, 6.0, 1.0, 7.9)
    assert field(flow, 6.0, 1.0, 7.9) == pytest.approx(field(LORENZ, 6.0, 1.0, 7.9), abs=0.05)


def test_the_unchanged_flow_follows_the_kernel_to_fourth_order():
    exact = trajectory(Point(), START, [1])[0]
    coarse, fine = (abs(sampled_run(LORENZ, START, 1, step)[:, -1] - exact).max() for step in (STEP, STEP / 4))
    assert coarse < 1e-3
    assert fine < coarse / 100


@pytest.mark.parametrize("family", FAMILIES)
def test_a_modified_flow_follows_scipy(family):
    flow = modified(Point(), family, 20, 0.5)
    exact = solve_ivp(lambda _, state: field(flow, *state), (0, 1), START, "DOP853", rtol=1e-11, atol=1e-11).y[:, -1]
    assert sampled_run(flow, START, 1, STEP)[:, -1] == pytest.approx(exact, abs=0.01)
    assert sampled_run(LORENZ, START, 1, STEP)[:, -1] != pytest.approx(exact, abs=0.1)


def test_events_between_samples_are_the_kernels():
    start, duration = [-4.0, -6.0, 15.0], 10
    samples = trajectory(Point(), start, SPACING * np.arange(1001)).T
    ours = run_of(LORENZ, samples, SPACING, Precursor.named("Q13-Q5", Point()))
    (exact,) = simulate(Point(), start, duration)
    signal, exact_signal = ours.signals["same polynomial"], exact.signals["Q13-Q5"]
    assert len(exact.crossings.time) > 1
    assert ours.crossings.time == pytest.approx(exact.crossings.time, abs=1e-3)
    assert ours.z_maxima.time == pytest.approx(exact.z_maxima.time, abs=1e-3)
    assert signal.extrema.time == pytest.approx(exact_signal.extrema.time, abs=2e-3)
    assert signal.extrema.value == pytest.approx(exact_signal.extrema.value, abs=0.01 * exact_signal.deviation)
    assert (signal.mean, signal.deviation) == pytest.approx((exact_signal.mean, exact_signal.deviation), rel=0.01)


def test_the_signal_of_the_same_definition_is_the_fall_of_P_in_the_modified_flow():
    flow, step = modified(Point(), "less friction", 20, 0.5), 1e-4
    samples = sampled_run(flow, START, 1, step)
    fall = -np.gradient(evaluate("P13-P5", Point(), samples.T), 2 * step, edge_order=2)
    signals = Precursor.named("Q13-Q5", Point()).along(flow, samples)
    assert signals["same definition"] == pytest.approx(fall, abs=1e-3 * fall.std())
    assert signals["same polynomial"] != pytest.approx(fall, abs=1e-2 * fall.std())


def test_the_lyapunov_exponent_is_sprotts_in_chaos_and_zero_on_a_stable_orbit():
    assert lyapunov_exponent(LORENZ, tuple(START), 5000.0, STEP) == pytest.approx(0.9056, abs=0.02)
    assert lyapunov_exponent(LORENZ._replace(rho=160.0), tuple(START), 5000.0, STEP / 5) == pytest.approx(0, abs=0.02)


@pytest.mark.parametrize("compiler", [{"NUMBA_CPU_NAME": "generic"}, {"NUMBA_DISABLE_JIT": "1"}])
def test_a_chaotic_run_is_the_same_bits_on_a_generic_cpu_and_in_plain_python(compiler):
    other = subprocess.check_output([sys.executable, "-c", END_OF_A_LONG_RUN], env=os.environ | compiler, text=True)
    assert other.strip() == sampled_run(modified(Point(), "less friction", 20, 0.5), START, 200, STEP)[0, -1].hex()
