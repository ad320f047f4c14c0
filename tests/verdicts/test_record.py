"""The record of the default run, and the pages that are held to it."""

import json
import re

import numpy as np
import pytest
from judging import LEDGER
from support import ROOT

from lorenz_invariants.report.closing import counted
from lorenz_invariants.report.manual import stale_lines
from lorenz_invariants.stats.measurement import Control, Measurement
from lorenz_invariants.stats.quantities import Sampled
from lorenz_invariants.storage.files import read_json
from lorenz_invariants.verdicts.counts import counts_in_words
from lorenz_invariants.verdicts.judge import judge
from lorenz_invariants.verdicts.ledger import Claim
from lorenz_invariants.verdicts.record import as_text, beside_record, differences, record_of, renewed, with_other_seeds
from lorenz_invariants.verdicts.study import Outcome

RECORD = read_json(ROOT / "config/record.json")
SEEDS = {"2": {"a": "reproduced"}, "3": {"a": "not reproduced"}}


def run(first=2.0, second=3.0, spread=1.0, control=-1.0, mark="> 1", standing="holds", quoted=1e-15, seed=1):
    """The outcome and the entries of a run with one claim, one conclusion and one other number."""
    claim = Claim(id="a", statement="", place="", kind="bound", formalised=mark, control={"broken_case": "made so"})
    readings = {"one": Sampled(first, first + spread * np.linspace(-1, 1, 200)), "two": second}
    judged = judge(claim, Measurement(readings=readings, control=Control(broken_case=control)), True, {})
    summary = {"standings": {}, "tally": {}, "causes": {}, "counts": {}, "unexplained": [], "reconstructions": []}
    conclusion = {"id": "c", "standing": standing, "qualifier": None}
    outcome = Outcome([judged | {"reconstruction": None}], [conclusion], summary)
    return outcome, record_of(outcome, {"error": quoted}, {"seed": seed})


RECORDED = json.loads(as_text(with_other_seeds(run()[1], SEEDS)))


@pytest.mark.parametrize(
    ("change", "moved"),
    [
        ({}, []),
        ({"first": 2.00001, "quoted": 4e-15}, []),
        ({"first": 2.001}, ["claim a: measured", "claim a: range", "claim a: all readings"]),
        ({"second": 3.001}, ["claim a: all readings"]),
        ({"spread": 1.001}, ["claim a: range", "claim a: all readings"]),
        ({"second": 0.5}, ["claim a: verdict", "claim a: readings", "claim a: all readings"]),
        ({"control": -1.001}, ["claim a: control's values"]),
        ({"mark": "> 1.5"}, ["claim a: readings", "claim a: control"]),
        ({"standing": "fails"}, ["conclusion c"]),
        ({"quoted": 1e-52}, ["number error"]),
        ({"quoted": 1e-9}, ["number error"]),
        ({"quoted": np.nan}, ["number error"]),
    ],
)
def test_a_changed_word_or_a_number_beyond_the_tolerance_is_listed(change, moved):
    found = beside_record(*run(**change), RECORDED).summary["record"]
    assert [re.match(r"(claim a: )?[^:]*", line)[0] for line in found["differing"]] == moved
    assert found["agrees"] == (not moved) and ("differs" in found["sentence"]) == bool(moved)


def test_another_seed_is_not_compared_and_an_empty_record_agrees_with_nothing():
    found = beside_record(*run(seed=2, first=5.0), RECORDED).summary["record"]
    assert (found["agrees"], found["differing"]) == (None, ["setting seed: 1 → 2"])
    assert beside_record(*run(), {}).summary["record"]["agrees"] is False


def test_a_claim_is_marked_by_other_seeds_only_while_it_is_as_recorded():
    def marks(**change):
        (claim,) = beside_record(*run(**change), RECORDED).claims
        return claim["marginal"], claim["other_seeds"]

    assert marks() == marks(standing="fails") == (True, {"2": "reproduced", "3": "not reproduced"})
    assert marks(second=3.1) == marks(mark="> 1.5") == (None, {})


def test_a_renewal_changes_only_the_lines_that_moved():
    record = renewed(RECORDED, with_other_seeds(run(first=2.00001, standing="fails")[1], SEEDS))
    assert [str(one) for one in differences(RECORDED, record)] == ['conclusion c: "holds" → "fails"']
    assert set(as_text(record).splitlines()) - set(as_text(RECORDED).splitlines()) == {' "conclusion c": "fails",'}


@pytest.mark.parametrize(
    ("generated", "is_stale"),
    [
        (r"It holds in 7 rows, with 0.35 and $4\times10^{-15}$.", False),
        (r"It holds in 7 rows, with 0.35 and $9\times10^{-16}$.", False),
        (r"It holds in 7 rows, with 0.36 and $4\times10^{-15}$.", True),
        (r"It holds in 8 rows, with 0.35 and $4\times10^{-15}$.", True),
        (r"It fails in 7 rows, with 0.35 and $4\times10^{-15}$.", True),
        (r"It holds in 7 rows, with −0.35 and $4\times10^{-15}$.", True),
        (r"It holds in 7 rows, with 0.35 and $4\times10^{-5}$.", True),
        ("", True),
    ],
)
def test_a_page_may_differ_from_the_run_only_by_round_off(generated, is_stale):
    committed = r"It holds in 7 rows, with 0.35 and $4\times10^{-15}$."
    assert bool(list(stale_lines(f"Title\n{committed}\n", f"Title\n{generated}\n"))) == is_stale


def test_the_record_has_every_claim_and_conclusion_under_four_seeds():
    verdicts = {name.removeprefix("claim ").removesuffix(": verdict") for name in RECORD if name.endswith(": verdict")}
    assert verdicts == {claim.id for claim in LEDGER.claims}
    assert {f"conclusion {one.id}" for one in LEDGER.conclusions} == {name for name in RECORD if "conclusion " in name}
    for claim in verdicts:
        others = RECORD[f"claim {claim}: under other seeds"]
        assert len(others) == 3 and None not in others.values()


@pytest.mark.parametrize("page", ["README.md", "docs/verdicts.md"])
def test_the_pages_give_the_recorded_standings_and_counts(page):
    """`snakemake check_record` compares them whole, but needs the default run."""
    text = (ROOT / page).read_text(encoding="utf-8")
    table = re.findall(r"(?m)^\| (.*) \| ((?:holds|fails|undecided)[^|]*) \|$", text)
    assert dict(table) == {one.statement: RECORD[f"conclusion {one.id}"] for one in LEDGER.conclusions}

    def counts(kind):
        prefix = f"count of {kind}: "
        return {name.removeprefix(prefix): n for name, n in RECORD.items() if name.startswith(prefix)}

    assert counted(counts("standings")) in text
    assert counts_in_words({source: counts(source) for source in ("printed", "our formalisation")}) in text


def test_the_check_fails_on_a_run_that_is_not_the_recorded_one(copy):
    (copy.folder / "docs").mkdir()
    for page in ("README.md", "docs/verdicts.md"):
        (copy.folder / page).write_bytes((ROOT / page).read_bytes())
    assert "setting orbit.digits: 80 → 30" in copy.run("check_record", check=False)
