"""The runs that other tests rely on are right, and have the same bits everywhere."""

import hashlib

import chaos
import numpy as np
import pytest
from chaos import EIGHTH_ORDER, THIRD_ORDER, adaptive_steps, even_run, lorenz
from support import dop853

START = [-4.0, -6.0, 15.0]


@pytest.fixture
def usual_start(monkeypatch):
    monkeypatch.setattr(chaos, "START", 0)


def checksum(*arrays):
    return hashlib.sha256(b"".join(array.astype("<f8").tobytes() for array in arrays)).hexdigest()[:16]


def test_the_shared_run_is_scipys_until_chaos_parts_them(foreign_run):
    times, states, zeros = foreign_run
    theirs = dop853(states[0], 5, t_eval=times[:501], events=lambda _, q: q[0])
    assert states[:501] == pytest.approx(theirs.y.T, abs=1e-8)
    assert zeros[zeros < 5] == pytest.approx(theirs.t_events[0], abs=1e-9)
    assert np.array_equal(np.searchsorted(times, zeros) - 1, np.flatnonzero(np.diff(states[:, 0] < 0)))


@pytest.mark.parametrize("method", [EIGHTH_ORDER, THIRD_ORDER], ids=["8", "3"])
def test_adaptive_steps_follow_scipy(method):
    times, states = adaptive_steps(lorenz(), START, 1, method, 1e-9)
    assert states[-1] == pytest.approx(dop853(states[0], times[-1]).y[:, -1], abs=1e-5)


@pytest.mark.skipif(chaos.START != 0, reason="the checksum is of the usual start")
def test_the_bits_of_the_shared_run(foreign_run):
    assert checksum(*foreign_run) == "ab99421fe64315ce"


def test_the_bits_of_adaptive_steps(usual_start):
    assert checksum(*adaptive_steps(lorenz(), START, 60, EIGHTH_ORDER, 1e-6)) == "69ecc905fe56d069"
    assert checksum(*adaptive_steps(lorenz(), START, 60, THIRD_ORDER, 1e-3)) == "1130d96e554db750"


def test_another_start_gives_another_run(usual_start, monkeypatch):
    usual = even_run(lorenz(), START, 100, 2)
    monkeypatch.setattr(chaos, "START", 1)
    assert usual.states[0].tolist() == START and np.abs(even_run(lorenz(), START, 100, 2).states[0] - START).max() > 1
