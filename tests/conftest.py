import os

import numpy as np
import pytest
from support import ROOT, Checkout, dop853

# One compiled kernel for all tests and the jobs that they start.
os.environ.setdefault("LORENZ_INVARIANTS_CACHE", str(ROOT / ".pytest_cache/kernel"))


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    """The smoke run with its extensions, under a path with spaces and with an empty HOME. Do not change it."""
    checkout = Checkout(tmp_path_factory.mktemp("run") / "a path with spaces")
    checkout.output = checkout.run("all", "extensions", HOME=str(tmp_path_factory.mktemp("home")), PYTHONHASHSEED="1")
    return checkout


@pytest.fixture
def copy(finished, tmp_path):
    return Checkout(tmp_path / "copy", finished)


@pytest.fixture
def fresh(tmp_path):
    return Checkout(tmp_path / "fresh")


@pytest.fixture(scope="session")
def foreign_run():
    """Times, states and zeros of x from SciPy: data that the detector's own integrator had no part in."""
    times = np.arange(30_001) / 100
    run = dop853([-4.0, -6.0, 15.0], times[-1], tolerance=1e-9, t_eval=times, events=lambda _, q: q[0])
    return times, run.y.T, run.t_events[0]
