import numpy as np
import pytest
import sympy as sp

from lorenz_invariants.stats.measurement import Control, Measurement
from lorenz_invariants.stats.quantities import Sampled, named_numbers
from lorenz_invariants.verdicts.conclusions import qualifier, standing
from lorenz_invariants.verdicts.criteria import rounding_range
from lorenz_invariants.verdicts.judge import judge
from lorenz_invariants.verdicts.ledger import Claim


def around(centre, count=200):
    return Sampled(float(centre), centre + np.linspace(-1, 1, count))


def judged(measured, comparable=True, cases=None, **claim):
    claim = {"id": "a", "statement": "", "place": "", "kind": "ensemble", "evidence": "We have [[a .1f]]."} | claim
    values = {"readings" if isinstance(measured, dict) else "value": measured}
    return judge(Claim(**claim), Measurement(**values, control=cases), comparable, named_numbers({"a": measured}))


@pytest.mark.parametrize(
    ("printed", "expected"),
    [("0.150", (0.1495, 0.1505)), ("5.6e5", (5.55e5, 5.65e5)), ("-2", (-2.5, -1.5)), ("0.4..0.5", (0.35, 0.55))],
)
def test_printed_rounding(printed, expected):
    assert rounding_range(printed) == pytest.approx(expected)


@pytest.mark.parametrize("count", [199, 399, 1000])
def test_the_range_holds_99_percent_of_new_runs_for_a_skewed_distribution(count):
    draws = np.random.default_rng(count).exponential(size=(300, count))
    low, high = np.array([Sampled(1, row).interval for row in draws]).T
    assert np.mean(np.exp(-low) - np.exp(-high)) == pytest.approx(0.99, abs=0.0015)


@pytest.mark.parametrize(
    ("measured", "claim", "verdict"),
    [
        (around(10), {"paper": "10.9"}, "reproduced"),
        (around(10.04), {"paper": "11.1"}, "not reproduced"),
        (around(10.06), {"paper": "11.1"}, "reproduced"),
        (around(10, count=198), {"paper": "10"}, None),
        ({"one": around(10), "two": around(20)}, {"paper": "10"}, "depends on reading"),
        ({"one": around(10), "two": around(20)}, {"paper": "15"}, "not reproduced"),
        ({"one": around(10), "two": around(np.nan)}, {"paper": "10"}, "reproduced"),
        (24.4, {"kind": "about", "paper": "27"}, "reproduced"),
        (24.2, {"kind": "about", "paper": "27"}, "not reproduced"),
        (around(0.1), {"kind": "about", "paper": "0.4..0.5"}, "reproduced"),
        ({"one": around(10), "two": around(20)}, {"paper": "25"}, "not reproduced"),
        ([around(10), around(20)], {"rows": ["a", "b"], "paper": ["10", "25"]}, "not reproduced"),
        (0.0846, {"kind": "rounded", "paper": "0.8", "corrected": "0.085"}, "misprint"),
        (0.5, {"kind": "rounded", "paper": "0.8", "corrected": "0.085"}, "not reproduced"),
        (sp.sympify("x - y"), {"kind": "exact", "paper": "y - x", "corrected": "negated"}, "misprint"),
        (sp.sympify("x**2 - 1"), {"kind": "exact", "paper": "(x - 1)*(x + 1)"}, "reproduced"),
        (around(0.5), {"kind": "bound", "paper": "> 1"}, "not reproduced"),
        (True, {"kind": "exact", "paper": "True"}, "reproduced"),
        (False, {"kind": "exact", "paper": "Yes"}, "not reproduced"),
        (11.0, {"kind": "exact", "paper": "11"}, "reproduced"),
        (around(-10), {"paper": "10", "corrected": "negated"}, "misprint"),
        (float("nan"), {"kind": "bound", "paper": "< 1"}, None),
    ],
)
def test_verdicts(measured, claim, verdict):
    assert judged(measured, **claim)["verdict"] == verdict


@pytest.mark.parametrize(
    ("measured", "claim", "cause"),
    [
        (around(10), {"paper": "10"}, None),
        (around(10), {"paper": "20"}, "contradicted"),
        (around(10), {"paper": "20", "unstated": "a step"}, "protocol unstated"),
        (around(10), {"kind": "bound", "paper": "> 20", "unstated": "a step"}, "contradicted"),
        (around(10), {"paper": "20", "unstated": "a step", "better": "lower"}, "better than printed"),
        ({"one": around(10), "two": around(30)}, {"paper": "20", "better": "lower"}, "contradicted"),
    ],
)
def test_causes(measured, claim, cause):
    assert judged(measured, **claim)["cause"] == cause


def test_share_source_evidence_and_comparability():
    found = judged({"a": around(10), "b": around(20), "c": around(30), "d": around(10.5)}, formalised="10")
    assert (found["share"], found["source"]) == (0.5, "our formalisation")
    assert judged(around(10), paper="20")["reason"].endswith("We have 10.0.")
    altered = judged(around(10), comparable=False, paper="10")
    assert (altered["verdict"], altered["paper"], altered["measured"]) == (None, 10, 10)
    assert "not comparable" in altered["reason"]


FOR, AGAINST = judged(around(10), paper="10"), judged(around(10), paper="20")
OPEN, BETTER = judged(around(10), paper="20", unstated="a step"), judged(around(10), paper="20", better="lower")


MOSTLY = judged({"a": 1.0, "b": 2.0, "c": -1.0}, kind="bound", paper="> 0")
HALF = judged({"a": 1.0, "b": -1.0}, kind="bound", paper="> 0")
CERTAIN = judged(around(10), paper="10", by_construction="it is defined so")
UNSOUND = judged(-1.0, kind="bound", formalised="> 0", control={"true_case": "made so"}, cases=Control(true_case=-2.0))


@pytest.mark.parametrize(
    ("deciding", "expected"),
    [
        ([FOR, BETTER], ("holds", None)),
        ([FOR, MOSTLY], ("holds", "under most readings")),
        ([FOR, CERTAIN], ("holds", "by construction")),
        ([FOR, AGAINST], ("holds in part", None)),
        ([FOR, MOSTLY, CERTAIN, AGAINST], ("holds in part", None)),
        ([MOSTLY, AGAINST], ("holds in part", "under most readings")),
        ([CERTAIN, AGAINST], ("holds in part", "by construction")),
        ([OPEN, AGAINST], ("fails", None)),
        ([HALF, AGAINST], ("fails", "under most readings")),
        ([FOR, OPEN], ("undecided", None)),
        ([HALF], ("undecided", None)),
        ([UNSOUND], ("undecided", None)),
        ([OPEN, OPEN | {"reconstruction": {"matches": True}}], ("undecided", None)),
    ],
)
def test_standings(deciding, expected):
    assert (standing(deciding), qualifier(deciding)) == expected


BOTH_CASES = {"true_case": "made true", "broken_case": "made false"}


@pytest.mark.parametrize(
    ("measured", "described", "cases", "expected"),
    [
        (-1.0, BOTH_CASES, Control(3.0, -3.0), ("made true", 3.0, True)),
        (1.0, BOTH_CASES, Control(3.0, -3.0), ("made false", -3.0, True)),
        (1.0, BOTH_CASES, Control(3.0, 2.0), ("made false", 2.0, False)),
        (-1.0, BOTH_CASES, Control({"a": 3.0, "b": -3.0}, -3.0), ("made true", 3.0, False)),
        (-1.0, BOTH_CASES, Control(float("nan"), -3.0), ("made true", None, False)),
        (1.0, {"true_case": "made true"}, Control(3.0), ("made true", 3.0, False)),
        ({"a": 1.0, "b": -1.0}, {"broken_case": "made false"}, Control(None, -3.0), ("made false", -3.0, True)),
    ],
)
def test_a_control_must_go_the_other_way_under_all_its_readings(measured, described, cases, expected):
    found = judged(measured, kind="bound", formalised="> 0", control=described, cases=cases)
    assert tuple(found["control"][key] for key in ("description", "value", "as_expected")) == expected
    assert ("decides nothing" in found["reason"]) != expected[-1]


def test_a_claim_is_contradicted_only_if_its_kindest_pass_mark_fails():
    test = {"kind": "bound", "formalised": "> 80", "other_marks": ["> 50"]}
    kinder, failing = judged({"a": 40.0, "b": 60.0}, **test), judged({"a": 40.0, "b": 45.0}, **test)
    assert (kinder["verdict"], kinder["share"], kinder["cause"]) == ("depends on reading", 0.25, None)
    assert (failing["cause"], failing["kindest"]) == ("contradicted", "b, pass mark > 50")
