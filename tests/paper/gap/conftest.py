import pytest

from lorenz_invariants import Point
from lorenz_invariants.config.gap import EdgeChoices, GapAnalysis
from lorenz_invariants.paper.gap.study import gap_readings
from lorenz_invariants.paper.gap.sweep import named_sweep

PLAIN = {"bins": 20, "trim": 0, "weighted": False}
SETTINGS = GapAnalysis(
    threshold=1.5,
    separation=0.3,
    bootstrap=20,
    branches=[0.3, 0.45, 0.8],
    fits={"plain": PLAIN, "closest": PLAIN | {"trim": 5, "weighted": True}},
    edges={"plain": {"fast": 99, "slow": 1}, "closest": {"fast": 75, "slow": 1}},
)


@pytest.fixture(scope="session")
def readings(ensembles):
    choices = EdgeChoices(thresholds=[2, 2.5], fast_edges=[50], slow_edges=[25])
    return gap_readings((Point(), ensembles[Point()]), ensembles, "Q13-Q5", 1, SETTINGS, choices)


@pytest.fixture(scope="session")
def gap(readings):
    return named_sweep(readings, seed=1)
