"""The sentence that goes with a verdict. The record holds no such words."""

import pytest

from lorenz_invariants.stats.measurement import Measurement
from lorenz_invariants.verdicts.judge import judge
from lorenz_invariants.verdicts.ledger import Claim


def judged(values, **fields):
    claim = Claim(id="a", statement="", place="", kind="bound", **fields)
    return judge(claim, Measurement(readings=dict(zip("abcde", values, strict=False))), comparable=True, numbers={})


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ([1], "We find the same."),
        ([1, 1, None], "We find the same under both readings."),
        ([-1, -1, -1], "We find otherwise under all 3 readings."),
        ([1, -1, 1, 1], "It holds under 3 of 4 readings (a; c; d)."),
        ([1, -1, 1, 1, 1], "It holds under 4 of 5 readings (a; c; d; …)."),
        ([None], "No verdict: too few runs were usable."),
    ],
)
def test_the_reason_counts_the_readings_that_gave_a_result(values, reason):
    assert judged(values, paper="> 0")["reason"] == reason


def test_a_table_is_described_by_its_best_reading():
    found = judged([[-1, -1], [1, -1]], rows=["x", "y"], paper=["> 0", "> 0"])
    assert found["reason"] == "It holds in 1 of 2 rows under the best of 2 readings (b)."
