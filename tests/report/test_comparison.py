"""A run with changed settings, beside the record of the default run."""

import io
import json
import math
import re
from collections import defaultdict

import numpy as np
import pandas as pd
import pytest
from judging import INDEX, LEDGER, measured_on
from scipy import stats
from support import ROOT, slow

from lorenz_invariants.paper.main_numbers import MainNumbers
from lorenz_invariants.report.closing import comparison_lines
from lorenz_invariants.report.comparison import ComparedNumber, as_csv, compare_with_record, for_readers
from lorenz_invariants.report.primer import read_primer
from lorenz_invariants.stats.errors import WithError, mean_over_runs
from lorenz_invariants.storage.files import read_json
from lorenz_invariants.verdicts.index import quoted_name
from lorenz_invariants.verdicts.record import as_text, record_of
from lorenz_invariants.verdicts.study import Outcome, compare_with_paper

USUAL = WithError(9.12, 0.05, 200)
NO_CLAIMS = Outcome([], [], defaultdict(dict))


def run(false_alarms=USUAL, seed=1, rho="28", steps=(0.01, 1.0)):
    quoted = dict.fromkeys(map(quoted_name, MainNumbers._fields), USUAL) | {"main-false-alarms": false_alarms}
    settings = {"seed": seed, "point": {"rho": rho}, "noise": {"steps": list(steps)}}
    return quoted, json.loads(as_text(record_of(NO_CLAIMS, quoted, settings)))


def compared(recorded=None, **changes):
    quoted, entries = run(**changes)
    return compare_with_record(quoted, INDEX.descriptions, entries, recorded or run()[1])


def test_a_clear_change_reaches_the_last_lines_and_the_csv():
    comparison = compared(false_alarms=WithError(2.81, 0.08, 20), rho="32", steps=[1.0])
    lines = comparison_lines(for_readers(comparison))
    assert lines[0].endswith("point.rho 28 → 32; noise.steps [0.01, 1] → [1].") and "1 clearly changed" in lines[1]
    assert re.fullmatch(r" *False alarms.* 9.12 ± 0.05 \(200\) → 2.81 ± 0.08 \(20\)", lines[-1])
    table = pd.read_csv(io.StringIO(as_csv(comparison)), index_col="name")
    row = table.loc["main-false-alarms"]
    assert (row.default, row.default_error, row.value, row.error, row.runs) == (9.12, 0.05, 2.81, 0.08, 20)
    assert row.change == "clearly lower" and table.description["point.rho"] == "28 → 32"


def test_another_seed_is_compared_and_the_default_settings_are_not():
    assert for_readers(compared(seed=2))["settings"] == {"seed": "1 → 2"} and for_readers(compared()) is None


@pytest.mark.parametrize("runs", [4, 200])
def test_chance_alone_marks_next_to_nothing_and_a_real_shift_is_marked(runs):
    random = np.random.default_rng(1)

    def changes(shift, trials):
        pairs = ((random.normal(0, 1, 200), random.normal(shift, 1, runs)) for _ in range(trials))
        return [ComparedNumber("", "", *map(mean_over_runs, pair)).change for pair in pairs]

    assert changes(0, 2000).count("not clear") >= 1990 and set(changes(30, 20)) == {"clearly higher"}


def test_a_change_of_three_errors_is_not_put_down_to_chance():
    shifted = USUAL._replace(value=USUAL.value + 3.2 * math.sqrt(2) * USUAL.error)
    comparison = compared(false_alarms=shifted, rho="32")
    assert for_readers(comparison)["numbers"][1]["change"] == "not clear"
    assert "not clear" in as_csv(comparison) and "“not clear”" in "".join(comparison_lines(for_readers(comparison)))


def test_a_number_without_an_error_is_rough_and_never_marked():
    shown = for_readers(compared(false_alarms=WithError(2.8137, math.nan, 3), rho="32"))["numbers"][1]
    assert (shown["ours"], shown["change"], shown["is_clear"]) == ("≈ 2.8 (3)", "cannot tell", False)


def test_a_record_without_the_numbers_marks_nothing():
    shown = for_readers(compared({"setting seed": 2, "number main-false-alarms": [1.0, 3]}))["numbers"]
    assert {(one["default"], one["change"]) for one in shown} == {("–", "cannot tell")}


def test_the_smoke_run_opens_with_its_comparison(finished, smoke_results):
    table = pd.read_csv(finished.results / "comparison.csv", index_col="name")
    claims = {claim["id"]: claim["measured"] for claim in read_json(finished.results / "claims.json")}
    same = {"false-alarms": "false-positives", "exponent": "exponent", "noise-ratio": "diffusivity-ratio"}
    for name, claim in (same | {"sensitivity": "sensitivity", "grid-gap-width": "gap-width"}).items():
        assert table.value[f"main-{name}"] == pytest.approx(claims[claim]), name
    kurtosis = smoke_results["moments"].run_kurtosis.sel(regime="chaotic", signal="Q13")
    assert table.error["main-kurtosis-Q13"] == pytest.approx(stats.sem(kurtosis.values))
    assert table.change["main-exponent"] == "cannot tell"  # three runs
    assert table.description["detection.realizations"] == "200 → 4"
    page = (finished.results / "report.html").read_text(encoding="utf-8")
    assert page.index("Settings that differ") < page.index("False alarms") < page.index("<img")
    assert "Settings that differ from the default run" in finished.output


@slow
def test_a_changed_point_is_never_called_canonical(smoke_results):
    measured = measured_on(smoke_results)

    def words(rho):
        settings = LEDGER.protocol | {"seed": 1, "point": LEDGER.protocol["point"] | {"rho": rho}}
        outcome = compare_with_paper(measured, LEDGER, INDEX, settings)
        primer = read_primer(ROOT / "workflow/report/page/primer.yaml", outcome.summary["point_has_moved"])
        return repr((outcome, primer.glossary, primer.first_terms, INDEX.descriptions))

    at_28 = re.compile(r"canonical|rho = 28", re.IGNORECASE)
    assert at_28.search(words("28.0")) and not at_28.findall(words("32"))
    whatever_the_point = [
        *ROOT.glob("workflow/report/captions/*/*"),
        *ROOT.glob("workflow/report/findings/*"),
        *ROOT.glob("workflow/report/page/*.j2"),
    ]
    assert not [path for path in whatever_the_point if at_28.search(path.read_text(encoding="utf-8"))]
