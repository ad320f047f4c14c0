"""What a file does not say must be worked out, and what is not Lorenz-like must be refused."""

import numpy as np
import pytest
from chaos import even_run, lorenz, rossler, run_from, start_near
from support import slow

CANONICAL = {"sigma": 10, "rho": 28, "beta": 8 / 3}


@pytest.fixture(scope="module")
def short(foreign_run):
    times, states, switches = foreign_run
    return times[:4000:2], states[:4000:2], switches[switches < 39.98]


def assert_predicts(result, switches, tolerance=0.005, settled_from=0):
    errors = np.abs(result["switches"] - switches)
    assert errors[switches > settled_from].max() <= tolerance
    assert result["scores"]["misses"] + result["scores"]["false_alarms"] <= 1
    assert result["scores"]["within_interval"] >= 0.9 * result["scores"]["hits"]


def test_x_alone_without_a_clock(run, short):
    result = run(short[1][:, 0])
    assert (result["lorenz_dt"], result["time_unit"], result["sources"]["lorenz_dt"]) == (0.02, "Lorenz", "fit")
    assert list(result["columns"]) == ["t", "x"] and result["parameters"] == pytest.approx(CANONICAL, rel=1e-3)
    assert_predicts(result, short[2])


def test_other_parameters_units_order_and_clock_at_once(run):
    times, states, switches = even_run(lorenz(14, 38, 3), [5, 5, 30], 50, 1500)
    _, y, z = states.T
    result = run(7 - 0.1 * z, np.sin(times), 1e9 + 60 * times, 3 * y + 100)
    assert result["columns"] == {"t": "column 3", "y": "column 4", "z": "column 1"} and result["dt"] == 1.2
    assert result["parameters"] == pytest.approx({"sigma": 14, "rho": 38, "beta": 3}, rel=1e-3)
    assert result["channels"]["z"] == pytest.approx({"scale": -0.1, "offset": 7, "noise": 0}, rel=1e-3)
    # x is unseen, and in the first turn the filter has yet to find it.
    assert_predicts(result, 1e9 + 60 * switches, tolerance=0.3, settled_from=1e9 + 60 * 0.6)


@slow
def test_a_noisy_intensity_gives_warnings_but_no_scores(run, short):
    _, states, switches = short
    result = run(np.round(states[::2, 0] ** 2 / 2 + np.random.default_rng(0).normal(size=1000)))
    assert list(result["channels"]) == ["x^2"] and result["channels"]["x^2"]["noise"] == pytest.approx(1, abs=0.15)
    assert result["scores"] is None and "cannot be scored" in result["notes"][-1]
    expected = np.array([warning["expected_switch"] for warning in result["warnings"]])
    expected *= 0.04 / result["lorenz_dt"]  # such data fix the unit of time only loosely
    expected = expected[expected < 40]
    assert abs(len(expected) - len(switches)) <= 1 and np.median(np.abs(expected[:, None] - switches).min(1)) < 0.1


def test_a_wrong_dt_is_not_absorbed(run, short):
    result = run(short[1], dt=0.0225)
    assert result["parameters"] == pytest.approx(CANONICAL, rel=1e-3) and "looks like 0.02." in result["notes"][0]
    assert_predicts(result, short[2] * 0.0225 / 0.02)


def stepped(step, count, method, kicks=0):
    def flow(q):
        return np.array([10 * (q[1] - q[0]), q[0] * (28 - q[2]) - q[1], q[0] * q[1] - 8 / 3 * q[2]])

    states, random = [np.array(start_near([-4, -6, 15]))], np.random.default_rng(0)
    for _ in range(count - 1):
        slope = a = flow(q := states[-1])
        if method != "Euler":
            c = flow(q + step / 2 * (b := flow(q + step / 2 * a)))
            slope = (a + 2 * b + 2 * c + flow(q + step * c)) / 6
        states.append(q + step * slope + kicks * np.sqrt(step) * random.normal(size=3))
    return step * np.arange(count), np.array(states)


@pytest.mark.parametrize(("method", "step", "count"), [("Euler", 0.01, 6000), ("Runge–Kutta 4", 0.1, 800)])
def test_a_crude_integrator_is_neither_noise_nor_other_parameters(run, method, step, count):
    result = run(*stepped(step, count, method))
    assert result["integrator"] == {"method": method, "step": step} and result["noise"] == 0
    assert result["parameters"] == pytest.approx(CANONICAL, rel=1e-3)
    assert result["scores"]["within_interval"] >= 0.9 * result["scores"]["hits"]
    assert result["scores"]["hits"] > 0.85 * len(result["switches"]) > 20


def test_intervals_are_withheld_from_a_kicked_system(run):
    result = run(*stepped(0.01, 5000, "Runge–Kutta 4", kicks=3))
    assert {warning["interval"] for warning in result["warnings"]} == {None} and len(result["runs"]) == 1
    assert result["scores"]["within_interval"] is None and any("withheld" in note for note in result["notes"])


@pytest.mark.parametrize("channels", [[0], [0, 1, 2]])
def test_unmarked_runs_are_cut_apart_and_a_wrong_value_is_not_a_cut(run, foreign_run, channels):
    times, states, switches = foreign_run
    second = 9000 + np.argmax(np.abs(states[9000:, 0] - states[2000, 0]) > 3)  # so that x itself jumps
    joined = np.concatenate([states[:2000:2], states[second : second + 2000 : 2]])[:, channels]
    result = run(joined, run=2)
    counts = [((times[first] < switches) & (switches < times[first + 1998])).sum() for first in (0, second)]
    assert [line["switches"] for line in result["runs"]] == counts and result["all_runs"]["switches"] == sum(counts)
    assert result["run"] == 2 and len(result["switches"]) == counts[1]
    joined[500, 0] += 9
    with pytest.raises(ValueError, match="sample 501: the values there lie far"):
        run(joined)


def test_a_wrong_value_is_named_even_where_it_makes_the_fit_look_rough(run):
    starts = [-14.807424719411712, -13.441429092677849, 36.84966813101237], [2.53877, 4.47296, 12.0034]
    x = np.concatenate([run_from(lorenz(), start, 50, 1000, substeps=2).states[:, 0] for start in starts])
    x[500] += 9  # to the other lobe, just as the run nears the origin
    with pytest.raises(ValueError, match="sample 501: the values there lie far"):
        run(x)


def test_a_join_that_x_hides_is_seen_in_y_and_z_and_costs_x_alone_no_switch(run):
    first = run_from(lorenz(), [-4, -6, 15], 50, 1000, substeps=2)
    second = run_from(lorenz(), [-14.359152918962078, -11.187363371564132, 37.82492630620536], 50, 1000, substeps=2)
    joined, counts = np.concatenate([first.states, second.states]), [len(first.zeros), len(second.zeros)]
    assert abs(joined[1000, 0] - joined[999, 0]) < 1
    assert [line["switches"] for line in run(joined)["runs"]] == counts
    assert sum(line["switches"] for line in run(joined[:, 0])["runs"]) == sum(counts)


def test_runs_side_by_side(run, foreign_run):
    result = run(foreign_run[1][:2000:2], foreign_run[1][5000:7000:2], dt=0.02)
    assert [line["origin"] for line in result["runs"]] == [
        "in column 1, column 2, column 3",
        "in column 4, column 5, column 6",
    ]


RANDOM = np.random.default_rng(0).normal(size=1000)
IMPOSTORS = {
    "a noisy sine": lambda: np.sin(np.arange(1000) / 5) + 0.1 * RANDOM,
    "a random walk": RANDOM.cumsum,
    "Rössler's x": lambda: even_run(rossler, [1, 5, 0], 5, 1000, substeps=2).states[:, 0],
}


@pytest.mark.parametrize("kind", IMPOSTORS)
def test_one_channel_that_is_not_lorenz_like_is_refused(kind, run):
    with pytest.raises(ValueError, match="not Lorenz-like") as refusal:
        run(IMPOSTORS[kind]())
    assert "--learn" not in str(refusal.value)
