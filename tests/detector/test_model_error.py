"""Imperfect data get the ordinary model and honest errors, and other systems are still refused."""

from dataclasses import replace

import numpy as np
import pytest
from chaos import THIRD_ORDER, adaptive_steps, even_run, lorenz, start_near
from scipy.interpolate import CubicHermiteSpline
from support import slow

from lorenz_invariants import Point, detect, trajectory
from lorenz_invariants.detector.analysis import analyse
from lorenz_invariants.detector.identification.discrepancy import predictable_squares, reported_error
from lorenz_invariants.detector.identification.model import Channel, Model
from lorenz_invariants.detector.options import Options
from lorenz_invariants.detector.runs import cuts
from lorenz_invariants.detector.skill import imperfect

TRUTH = {"sigma": 11.3, "rho": 30.0, "beta": 2.43}
START = [-4, -6, 15]
TIMES = np.arange(1500) / 50


def made(kind, strength):
    """Only for kinds that call neither SciPy nor the C library, whose rounding depends on the CPU."""
    start, random = np.array(start_near(START)), np.random.default_rng(0)
    return TIMES, kind(imperfect.Experiment(tuple(TRUTH.values()), start, TIMES, strength, random))


def loosely_solved():
    """As by MATLAB's ode23 or SciPy's RK23, which interpolate between their steps with a cubic."""
    flow = lorenz(**TRUTH)
    times, states = adaptive_steps(flow, START, TIMES[-1], THIRD_ORDER, 5e-4)
    return TIMES, CubicHermiteSpline(times, states, np.transpose(flow(*states.T)))(TIMES)


def one_variable_at_a_time(experiment):
    """The library's kind of that name, with its exponentials rounded to what every CPU agrees on."""
    rates = np.array([TRUTH["sigma"], 1, TRUTH["beta"]])
    return experiment.stepped(lambda _, q, h: q + experiment.slope(q) * (-np.expm1(-rates * h) / rates).round(10))


def errors_off(result):
    """By how many standard errors each parameter that has one misses the truth."""
    errors = result["fit"]["standard_errors"]
    assert set(errors) == set(TRUTH)
    return [abs(result["parameters"][name] - TRUTH[name]) / error for name, error in errors.items() if error]


def is_in_lorenz_units(result):
    return all((channel["scale"], channel["offset"]) == (1, 0) for channel in result["channels"].values())


def test_only_what_the_state_predicts_counts_as_discrepancy():
    random = np.random.default_rng(0)
    states, noise = random.normal(size=(2, 2000, 3))
    planted = 0.5 * states[:, :1] * states[:, 1:2]
    assert predictable_squares(noise, states) < 20
    assert predictable_squares(noise * np.abs(states), states) < 60  # noise whose size varies is still noise
    assert predictable_squares(noise + planted, states) == pytest.approx(3 * np.square(planted).sum(), rel=0.15)


def test_an_error_spans_the_free_estimate_or_is_withheld():
    assert reported_error(10, [10], [0.001]) == 0.01
    assert reported_error(10, [10, 13], [1e-6, 1e-6]) == 1
    assert reported_error(10, [10], [0.2]) is None and reported_error(10, [200], [0.001]) is None


def test_retiming_changes_only_the_damping_of_y():
    def slopes(model, values):
        (sigma, rho, beta), (x, y, z) = model.parameters, values / model.gains
        return model.speed * model.gains * [sigma * (y - x), x * (rho - z) - y, x * y - beta * z]

    model, values = Model((10, 28, 3), tuple(map(Channel, range(3), "xyz"))), np.array([2.0, 5.0, 20.0])
    assert slopes(model.retimed(4), values) - slopes(model, values) == pytest.approx([0, -3 * 5, 0])


def test_error_in_the_model_does_not_send_the_fit_away(run):
    _, states = made(imperfect.noisy_slopes, 0.7)
    result = run(states)
    assert is_in_lorenz_units(result) and result["lorenz_dt"] == pytest.approx(0.02, rel=0.03)
    assert result["parameters"] == pytest.approx(TRUTH, rel=0.05) and max(errors_off(result), default=0) < 3
    assert len(result["switches"]) == np.diff(states[:, 0] < 0).sum()


def test_a_loose_solver_widens_the_errors_and_a_tight_one_does_not(run):
    loose, tight = run(*loosely_solved()), run(*even_run(lorenz(**TRUTH), START, 50, 1500)[:2])
    for result in (loose, tight):
        assert is_in_lorenz_units(result) and result["time_unit"] == "Lorenz"
        assert len(errors_off(result)) == 3 and max(errors_off(result)) < 3
    assert tight["fit"]["standard_errors"]["sigma"] < 1e-3 < loose["fit"]["standard_errors"]["sigma"] < 0.3


@slow
def test_units_that_are_not_lorenzs_are_found_despite_error_in_the_model(run):
    times, states = loosely_solved()
    result = run(times, 1.1 * states)
    assert result["channels"]["x"]["scale"] == pytest.approx(1.1, rel=0.01)
    assert len(errors_off(result)) == 3 and max(errors_off(result)) < 3


def test_a_scheme_that_only_looks_like_eulers_is_covered(run):
    result = run(made(one_variable_at_a_time, 1)[1][:, 0])
    assert result["integrator"]["method"] == "Euler" and abs(result["parameters"]["sigma"] - TRUTH["sigma"]) > 0.3
    assert len(errors_off(result)) == 3 and max(errors_off(result)) < 3


@slow
def test_clean_z_from_near_the_origin(run):
    result = run(trajectory(Point(**TRUTH), [0.01, 0, -1], 0.08 * np.arange(1500))[:, 2])
    assert result["parameters"] == pytest.approx(TRUTH, rel=1e-3) and result["integrator"]["method"] == "exact"
    assert len(errors_off(result)) == 3 and max(errors_off(result)) < 3


def test_strong_process_noise_is_measured_and_warned_through(run):
    result = run(*made(imperfect.white_forcing, 1))
    assert is_in_lorenz_units(result) and result["integrator"]["method"] == "exact"
    assert result["fit"]["process_noise"] == pytest.approx(5, rel=0.15) and max(errors_off(result), default=0) < 3
    assert result["scores"]["hits"] > 0.6 * len(result["switches"]) > 5


@pytest.mark.parametrize(("a", "b", "c", "d", "axis"), [(35, 3, 28, -7, 1), (36, 3, 20, 0, 0)], ids=["Chen", "Lü"])
def test_close_relatives_are_refused(run, a, b, c, d, axis):
    def flow(x, y, z):
        return a * (y - x), d * x - x * z + c * y, x * y - b * z

    states = even_run(flow, [-3, 2, 20], 50, 1500).states[250:]
    with pytest.raises(ValueError, match="not Lorenz-like"):
        run(states[:, axis])


def test_one_noisy_channel_that_settles_has_nothing_to_predict(run):
    x = trajectory(Point(rho=14), [1, 1, 1], np.arange(1500) / 50)[:, 0]
    with pytest.raises(ValueError, match="nothing to predict"):
        run(x + 0.05 * np.random.default_rng(0).normal(size=len(x)))


def test_the_kicks_of_data_assimilation_are_no_joins_but_a_join_still_is(foreign_run, tmp_path, monkeypatch):
    times, truth = foreign_run[0][:3000], foreign_run[1][:3000]
    random, states = np.random.default_rng(0), [truth[0]]
    for first in range(0, len(times), 10):
        *forecast, last = trajectory(Point(), states.pop(), times[:11])
        observation = foreign_run[1][first + 10] + 2 * random.normal(size=3)
        states += [*forecast, (last + observation) / 2]
    np.save(tmp_path / "analyses.npy", np.column_stack([times, states[:-1]]))
    (found,) = analyse(tmp_path / "analyses.npy", Options()).runs
    far_out = np.abs(truth[:, 0]) > 10  # nearer to zero, an analysis may stray to the wrong side
    on_left = (np.searchsorted(found.switches, times[far_out]) % 2 == 1) ^ (truth[0, 0] < 0)
    assert np.array_equal(on_left, truth[far_out, 0] < 0)

    whole, system = found.recording.run, found.method.system
    join, values = np.abs(whole.values[:, 1]).argmax(), whole.values.copy()
    values[join:, :2] *= -1
    assert [cut.sample for cut in cuts.find_cuts(replace(whole, values=values), system)] == [join]
    monkeypatch.setattr(cuts, "_USUAL_KICKS", 0)
    monkeypatch.setattr(cuts, "_FEW_CUTS", np.inf)  # or so many cuts may be refused outright
    assert cuts.find_cuts(whole, system)


def test_the_rounding_of_a_clean_fit_lies_well_inside_its_error(run, foreign_run):
    result = run(foreign_run[0][:2000], foreign_run[1][:2000])
    assert abs(result["parameters"]["beta"] - 8 / 3) < 1.5 * result["fit"]["standard_errors"]["beta"] < 1e-4


def test_a_fit_of_the_start_alone_says_so(run, foreign_run):
    x = foreign_run[1][::4, 0]
    assert "would not see a later change" in " ".join(run(x[:2500])["notes"])
    assert "later change" not in " ".join(run(x[:1000])["notes"])


def test_a_relative_of_which_one_column_passes_is_refused_or_doubted(run, tmp_path):
    def rucklidge(x, y, z):
        return -2 * x + 6.7 * y - y * z, x, y * y - z

    states = even_run(rucklidge, [1, 0, 4.5], 10, 1500).states
    assert "another system" in " ".join(run(states[:, 1])["cautions"])
    np.savetxt(tmp_path / "named.csv", states, delimiter=",", header="x,y,z", comments="")
    with pytest.raises(ValueError, match="not Lorenz-like: of the columns called x, y and z"):
        detect(tmp_path / "named.csv")
