"""Whatever a message recommends is tried here, and must help."""

import json
import re

import numpy as np
import pytest
from chaos import even_run, rossler
from support import slow

from lorenz_invariants.cli.main import main


def solved(flow, start, rate, samples):
    """Without the first ten units of time."""
    return even_run(flow, start, rate, 10 * rate + samples).states[10 * rate :]


def chen():
    return solved(lambda x, y, z: [35 * (y - x), -7 * x - x * z + 28 * y, x * y - 3 * z], [1, 1, 20], 50, 4500)


def chua():
    def flow(x, y, z):
        diode = -5 / 7 * x - 3 / 14 * (abs(x + 1) - abs(x - 1))
        return [15.6 * (y - x - diode), x - y + z, -28 * y]

    states = solved(flow, [0.7, 0, 0], 12, 4500)
    return (states - states.min(axis=0)) / np.ptp(states, axis=0)


@pytest.fixture
def command(tmp_path, capsys):
    def run(data, *options):
        np.save(tmp_path / "data.npy", data)
        failed = main(["detect", str(tmp_path / "data.npy"), "--json", *options])
        printed = capsys.readouterr()
        return printed.err if failed else json.loads(printed.out)

    return run


@pytest.mark.parametrize("system", [chen, chua])
def test_another_system_that_reverses_is_sent_to_learning(system, command):
    states = system()[:, [2, 1, 0]] if system is chen else system()  # Chen's z comes first, and must be passed over
    refusal = command(states)
    (advice,) = re.findall(r"(--\w+) (\S+)", refusal)
    result = command(states, *advice)
    scores = result["scores"]
    assert advice == ("--learn", "0.5") and f"{scores['hits']} of the {len(result['switches'])} switches" in refusal
    assert scores["misses"] + scores["false_alarms"] < 0.5 * len(result["switches"])
    signed = states[len(states) // 2 :, 1 if system is chen else 0] - result["rule"]["centre"]
    far_out = signed[np.abs(signed) > signed.std() / 4]  # a shallower dip past the centre need not count
    assert np.diff(far_out < 0).sum() <= len(result["switches"]) <= np.diff(signed < 0).sum()


@slow
def test_a_system_that_does_not_reverse_gets_no_advice(command):
    states = solved(rossler, [1, 5, 0], 5, 1000)
    assert "--" not in command(states, "--sigma", "10", "--rho", "28", "--beta", "8/3")
    assert "no column reverses" in command(states, "--learn", "0.5")


@pytest.mark.parametrize("wrong", [["--rho", "45"], ["--columns", "1,4,3,2"]])
def test_an_option_that_the_data_contradict_is_to_be_left_out(wrong, command, foreign_run):
    data = np.column_stack(foreign_run[:2])[:2000:2]
    refusal = command(data, *wrong)
    assert f"Without {wrong[0]}, the data are accepted" in refusal
    accepted = command(data)
    assert accepted["scores"]["hits"] >= len(accepted["switches"]) - 1 > 0


def test_notes_offer_no_option_but_another_run(command, foreign_run):
    runs = foreign_run[1][:4000:2, :1].reshape(2, 1000, 1) + np.zeros((2, 1000, 2))
    runs[..., 1] = np.arange(1000) * 3.5  # a clock in another unit
    (advice,) = re.findall(r"(--\w+) ?(\w*)", " ".join(command(runs)["notes"]))
    followed = command(runs, *advice)
    assert followed["run"] == 2 and "--" not in " ".join(followed["notes"])
