"""The three models, against closed forms, a published threshold and SciPy."""

from functools import cache
from itertools import islice

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from lorenz_invariants.algebra.flow import COORDINATES, at
from lorenz_invariants.algebra.invariants import signal
from lorenz_invariants.algebra.point import velocity
from lorenz_invariants.extensions.convection.drift import drift, invariant_along
from lorenz_invariants.extensions.convection.models import MODELS, EightModes, FiveModes, Thermosyphon
from lorenz_invariants.extensions.convection.runs import Probes, loop_length, simulate, states_from


def steady_five_modes(r, b=8 / 3, d=19 / 3):
    Z = r - 1
    X = np.sqrt(b * (Z - d / 2 + np.sqrt(Z**2 + d**2 / 4)))
    Y1 = X * Z / (d + X**2 / b)
    return np.array([X, X, Z, Y1, X * Y1 / (2 * b)])


def settled(model, time):
    start = np.full(model.modes, 0.01)
    return solve_ivp(lambda _, state: model.velocity(state), (0, time), start, "LSODA", rtol=1e-9, atol=1e-12).y[:, -1]


@pytest.mark.parametrize(("speed", "h"), [(0.5, (11 - 55 / 8 + 20 / 16) / 9), (1, 1), (1.728, 1.2)])
def test_the_thermosyphon_settles_to_its_steady_flow(speed, h):
    g = 1 + 0.148 * h
    model = Thermosyphon(beta=g + speed**2 / g)
    state = settled(model, 100)
    assert state == pytest.approx([speed, speed, speed**2 / g], rel=1e-6)
    assert model.heat_flux(state) == pytest.approx(speed**2, rel=1e-6)  # the wall supplies what the flow carries


def test_five_modes_settle_to_their_steady_convection():
    model = FiveModes(r=8)
    state = settled(model, 40)
    assert state == pytest.approx(steady_five_modes(8), rel=1e-6)
    assert model.heat_flux(state) == pytest.approx(1 + 2 * state[0] * state[1] / (8 / 3 * 8), rel=1e-6)


@pytest.mark.parametrize(("r", "chaotic"), [(42.4, False), (43.4, True)])
def test_five_modes_turn_chaotic_near_shens_42_9(r, chaotic):
    """A run from rest lands near the steady roll. Below the onset it spirals in, and above it out."""
    Z = simulate(FiveModes(r), 1, 400, 1200, np.random.default_rng(1)).z[0]
    assert (Z[600:].max() > Z[:600].max()) == chaotic


def test_eight_modes_settle_to_lorenzs_steady_roll():
    model = EightModes(R=27)  # ρ = 4
    state = settled(model, 30)
    assert np.abs(model.lowest_modes(state)) == pytest.approx([np.sqrt(8), np.sqrt(8), 3], rel=1e-6)
    assert model.heat_flux(state) == pytest.approx(1 + 2 * (1 - 1 / 4), rel=1e-6)


def test_the_nonlinear_terms_of_eight_modes_conserve_energy_and_the_variance_of_temperature():
    model = EightModes()
    state = np.random.default_rng(1).standard_normal((8, 20))
    quadratic = (model.velocity(state) + model.velocity(-state)) / 2
    assert np.abs(quadratic).min() > 0
    assert (state * quadratic)[:4].sum(axis=0) == pytest.approx(0, abs=1e-11)
    assert (state * quadratic)[4:].sum(axis=0) == pytest.approx(0, abs=1e-11)


def test_the_plate_of_eight_modes_supplies_what_both_rolls_carry():
    model = EightModes()
    state = _, _, u, v, m, n, s, w = np.random.default_rng(1).standard_normal((8, 20))
    m[:], n[:] = u * s / (2 * model.p), -v * w / (4 * model.q)
    assert model.velocity(state)[4:6] == pytest.approx(np.zeros((2, 20)), abs=1e-12)
    assert model.heat_flux(state) == pytest.approx(1 + 2 * (v * w / model.q - u * s / model.p) / model.k)


@pytest.mark.parametrize(
    ("model", "lowest"), [(Thermosyphon(K=0), [0, 1, 2]), (FiveModes(), [0, 1, 2]), (EightModes(), [2, 4, 6])]
)
def test_without_its_further_terms_each_model_is_its_lorenz_system(model, lowest):
    state = np.zeros((model.modes, 10))
    state[lowest] = np.random.default_rng(1).standard_normal((3, 10))
    expected = velocity(*model.lowest_modes(state), *model.lorenz.floats)
    assert model.lowest_modes(model.velocity(state)) / model.clock == pytest.approx(np.array(expected))


# Where 20 loops from rest end. They are written out, since over so many SciPy's rounding would depend on the CPU.
ON_THE_ATTRACTOR = {
    Thermosyphon: [9.4754, 10.3311, 29.1877],
    FiveModes: [-3.3329, 2.3548, 35.447, -4.8051, 12.6257],
    EightModes: [0.3682, 0.0391, 2.0468, 1.7055, -0.2165, -0.0262, -0.0497, 0.1204],
}


@cache
def two_loops(model):
    """From a state on the attractor, by SciPy."""
    times = model.step * np.arange(150)
    start = ON_THE_ATTRACTOR[type(model)]
    options = {"t_eval": times, "rtol": 1e-11, "atol": 1e-13}
    return solve_ivp(lambda _, state: model.velocity(state), (0, times[-1]), start, "DOP853", **options).y


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_the_integrator_agrees_with_scipy(model):
    theirs = two_loops(model)
    ours = np.stack(list(islice(states_from(model, theirs[:, 0]), 150)), axis=-1)
    assert np.abs(model.lowest_modes(ours - theirs)).max() < 1e-4 * np.abs(model.lowest_modes(theirs)).max()


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_k_changes_by_the_work_of_the_further_terms(model):
    """dK/dt = ∇P · (the model's velocity − Lorenz's), which needs no Q."""
    states = two_loops(model)
    modes = model.lowest_modes(states)
    further = model.lowest_modes(model.velocity(states)) - model.clock * np.array(
        velocity(*modes, *model.lorenz.floats)
    )
    P = at(signal("P13"), model.lorenz).as_poly(*COORDINATES)
    gradient = [
        sum(float(c) * np.prod(modes.T**powers, axis=1) for powers, c in P.diff(q).terms()) for q in COORDINATES
    ]
    expected = np.trapezoid((gradient * further).sum(axis=0), dx=model.step)

    K, _ = invariant_along(Probes(*modes[:, None], flux=None), model, 13)
    assert K[0, -1] - K[0, 0] == pytest.approx(expected, rel=0.01)


def test_k_does_not_drift_on_lorenzs_own_equations():
    model = Thermosyphon(K=0)
    probes = simulate(model, 4, 300, 500, np.random.default_rng(1))
    assert drift(probes, model, 13, loop_length(probes.z)).rms.max() < 1e-3
