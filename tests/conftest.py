import fcntl
import os

# Each worker has one core, and an idle BLAS pool would spin on the other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from chaos import even_run, lorenz
from support import ROOT, Checkout

from lorenz_invariants.paper.results import FILES
from lorenz_invariants.storage.datasets import load_any

# One compiled kernel for all tests and the jobs that they start.
os.environ.setdefault("LORENZ_INVARIANTS_CACHE", str(ROOT / ".pytest_cache/kernel"))


def pytest_collection_modifyitems(items):
    """The first worker starts the smoke run at once, while the other has tests that need not wait for it."""
    items.sort(key=lambda item: "finished" not in item.fixturenames)


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    """The smoke run with its extensions, under a path with spaces and with an empty HOME. Do not change it.

    The first worker that needs it makes it, for all.
    """
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    with open(shared / "smoke.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        checkout, output = Checkout(shared / "a path with spaces"), shared / "smoke.txt"
        if not output.exists():
            home = str(tmp_path_factory.mktemp("home"))
            output.write_text(checkout.run("all", "extensions", HOME=home, PYTHONHASHSEED="1"), encoding="utf-8")
    checkout.output = output.read_text(encoding="utf-8")
    return checkout


@pytest.fixture(scope="session")
def smoke_results(finished):
    """The results that claims are measured on. Do not change them."""
    return {name: load_any(finished.results / path) for name, path in FILES.items()}


@pytest.fixture
def copy(finished, tmp_path):
    return Checkout(tmp_path / "copy", finished)


@pytest.fixture
def fresh(tmp_path):
    return Checkout(tmp_path / "My Papers")


@pytest.fixture(scope="session")
def foreign_run():
    """Times, states and zeros of x: data that the library's own integrators had no part in."""
    return even_run(lorenz(), [-4, -6, 15], rate=100, samples=30_001)
