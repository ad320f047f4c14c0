import json

import numpy as np
import pytest
from chaos import EIGHTH_ORDER, adaptive_steps, even_run, lorenz, rossler

from lorenz_invariants.cli.main import main


@pytest.fixture
def detect(tmp_path, capsys):
    def run(times, states, *options):
        np.savetxt(tmp_path / "data.txt", np.column_stack([times, states]))
        failed = main(["detect", str(tmp_path / "data.txt"), "--json", *options])
        printed = capsys.readouterr()
        return printed.err if failed else json.loads(printed.out)

    return run


def test_detect_scores_both_rules_and_plots(foreign_run, detect, tmp_path):
    times, states, switches = foreign_run
    result = detect(times, states, "--rho", "28", "--plot", str(tmp_path / "plot.png"))
    assert result["parameters"] == pytest.approx({"sigma": 10, "rho": 28, "beta": 8 / 3}, rel=1e-4)
    assert result["parameter_sources"] == {"sigma": "fit", "rho": "given", "beta": "fit"} and not result["notes"]
    assert result["switches"] == pytest.approx(switches, abs=1e-3)
    assert min(result["scores"]["hits"], result["z_maximum_rule"]["scores"]["hits"]) >= len(switches) - 1
    assert all(w["time"] < w["interval"][0] < w["expected_switch"] < w["interval"][1] for w in result["warnings"])
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_other_parameters_and_an_adaptive_solvers_own_steps(detect):
    result = detect(*adaptive_steps(lorenz(14, 38, 3), [1, 1, 30], 60, EIGHTH_ORDER, 3e-8))
    assert result["parameters"] == pytest.approx({"sigma": 14, "rho": 38, "beta": 3}, rel=1e-4)
    assert result["scores"]["misses"] <= 1 and result["scores"]["false_alarms"] == 0 < 30 < result["scores"]["hits"]


def test_a_loose_solvers_long_steps_are_bridged_with_a_note(detect):
    times, states = adaptive_steps(lorenz(), [1, 1, 30], 60, EIGHTH_ORDER, 5e-5)
    result = detect(times, states)
    assert np.diff(times).max() > 0.11 and "long steps" in result["notes"][0]
    assert result["scores"]["hits"] >= len(result["switches"]) - 2 > 20


def test_noise_and_nearly_right_parameters_get_a_caution(foreign_run, detect):
    times, states = foreign_run[0][:6000], foreign_run[1][:6000]
    noisy = detect(times, states + 0.2 * np.random.default_rng(0).standard_normal(states.shape))
    assert noisy["fit"]["noise"] == pytest.approx(0.2, abs=0.02) and "measurement noise" in noisy["notes"][-1]
    assert noisy["noise"] > 0 and noisy["scores"]["misses"] + noisy["scores"]["false_alarms"] <= 1
    assert "(10, 28, 2.6667) much better" in detect(times, states, "--rho", "29")["notes"][0]


UNUSABLE = {
    "too short": lambda t, q: (t[:100], q[:100]),
    "too coarsely sampled": lambda t, q: (t[::40], q[::40]),
    "not Lorenz-like: in the best fit": lambda t, q: (t, even_run(rossler, [1, 1, 1], 100, len(t)).states),
    "not a trajectory": lambda t, q: (t, np.random.default_rng(0).normal(size=q.shape)),
    "row 701: the values there lie far": lambda t, q: (t, np.where(t[:, None] == 7, -900, q)),
}


@pytest.mark.parametrize("complaint", UNUSABLE)
def test_unusable_data_are_told_why(complaint, foreign_run, detect):
    assert complaint in detect(*UNUSABLE[complaint](foreign_run[0][:5000], foreign_run[1][:5000]))


def test_a_gap_begins_a_new_run(foreign_run, detect):
    result = detect(*(np.delete(series[:5000], range(1000, 1200), 0) for series in foreign_run[:2]))
    assert [run["samples"] for run in result["runs"]] == [1000, 3800] and "row 1001: a gap of 2.01" in result["notes"][
        0
    ]


def test_a_wrong_order_that_the_user_gives_is_refused(foreign_run, detect):
    complaint = detect(foreign_run[0][:3000], foreign_run[1][:3000], "--columns", "1,4,3,2")
    assert "only if x is column 2, y is column 3, z is column 4" in complaint


@pytest.mark.parametrize(("options", "expected"), [([], "z maximum"), (["--learn", "0.5"], "turns misjudged")])
def test_the_text_and_the_plot_of_several_runs(options, expected, foreign_run, tmp_path, capsys):
    np.savez(tmp_path / "runs.npz", t=foreign_run[0][:3000], u=foreign_run[1][:9000].reshape(3, 3000, 3))
    assert main(["detect", str(tmp_path / "runs.npz"), "--run", "2", "--plot", str(tmp_path / "a.svg"), *options]) == 0
    printed = capsys.readouterr().out
    assert expected in printed and "This is run 2" in printed and (tmp_path / "a.svg").exists()


def test_wrong_parameters_are_refused(foreign_run, detect):
    assert "they do fit (σ, ρ, β) = (10, 28, 2.6667)" in detect(
        foreign_run[0][:3000], foreign_run[1][:3000], "--rho", "45"
    )
