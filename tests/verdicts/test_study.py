"""The ledger, and verdicts from the smoke run's stored results, judged as if its settings were the paper's."""

import copy
import re
from collections import defaultdict
from decimal import Decimal

import numpy as np
import pytest
from judging import FIRST_SCREEN, INDEX, LEDGER, as_if_at_the_papers_settings, measured_on
from support import ROOT

from lorenz_invariants.paper.results import FILES
from lorenz_invariants.paper.selfchecks import self_checks
from lorenz_invariants.report.macros import macro_name
from lorenz_invariants.stats.measurement import Measurement
from lorenz_invariants.storage.files import read_json
from lorenz_invariants.storage.yaml_files import read_yaml
from lorenz_invariants.verdicts.measuring import Caller
from lorenz_invariants.verdicts.prose import paths_in

CLAIMS = {claim.id: claim for claim in LEDGER.claims}


@pytest.fixture(scope="module")
def measured(smoke_results):
    return measured_on(smoke_results)


@pytest.fixture(scope="module")
def outcome(measured):
    return as_if_at_the_papers_settings(measured)


def changes(before, after, key):
    return {old["id"]: (old[key], new[key]) for old, new in zip(before, after, strict=True) if old[key] != new[key]}


def test_a_changed_result_changes_its_verdicts_and_its_standing_and_no_others(smoke_results, outcome):
    results = smoke_results
    classes, algebra = results["classes"].copy(deep=True), copy.deepcopy(results["algebra"])
    algebra["orderings"][12]["parity"] = "mixed"
    classes.error_in_window.loc[{"case": "measured"}] = 99.0
    altered = as_if_at_the_papers_settings(measured_on(results | {"classes": classes, "algebra": algebra}))
    flipped = changes(outcome.claims, altered.claims, "verdict")
    deciding = {"parity-P13", "error-only-at-switches", "class-error-only-at-switches"}
    assert {flipped[name] for name in deciding} == {("not reproduced", "reproduced")}
    assert {CLAIMS[name].conclusion for name in flipped} == {"family", "noise-mechanism"}
    # The claims now pass, and their controls show only that they can: a broken case is needed too.
    assert changes(outcome.conclusions, altered.conclusions, "standing") == {"noise-mechanism": ("fails", "undecided")}


def test_every_deciding_claim_lists_our_choices_and_every_formalisation_among_them_has_a_control(outcome):
    deciding = [claim for claim in outcome.claims if claim["decides"]]
    assert not [claim["id"] for claim in deciding if claim["choices"] is None]
    assert not [claim["id"] for claim in deciding if claim["choices"] and len(claim["readings"]) < 2]
    ours = [claim for claim in deciding if claim["source"] == "our formalisation"]
    assert len(ours) > 25 and not [claim["id"] for claim in ours if not (claim["choices"] and claim["control"])]


def test_every_claims_number_has_a_macro_and_no_label_names_a_claim_whose_value_it_lacks(finished):
    claims = {claim["id"]: claim for claim in read_json(finished.results / "claims.json")}
    lines = re.findall(
        r"\\(Lorenz\w+)\}\{\\ensuremath\{(.*)\}\}% .*? \[(.*)\]$",
        (finished.results / "numbers.tex").read_text("utf-8"),
        re.MULTILINE,
    )
    values = {name: float(re.sub(r"\\times ?10\^\{(.*)\}", r"e\1", text)) for name, text, _ in lines}
    assert len(values) == len(lines)
    # Half a unit of the last digit. The final zeros of a whole number may only fill its places.
    units = {name: Decimal(str(value)).normalize().as_tuple().exponent for name, value in values.items()}

    def rounded(name):
        return pytest.approx(values[name], abs=0.501 * 10.0 ** units[name] if values[name] else np.inf)

    for claim in claims.values():
        if type(claim["measured"]) in (int, float):
            assert claim["measured"] == rounded(macro_name(f"claim/{claim['id']}"))
    for name, _, label in lines:
        if claim := claims.get(label.split("/")[0]):
            rows = [row for reading in claim["readings"].values() for row in reading]
            own = [value for row in rows for value in (row["measured"], *(row["interval"] or ()))]
            assert rounded(name) in own, label


def test_every_released_macro_is_still_there(finished):
    """The list is that of the smoke run at ea198ad."""
    released = set((ROOT / "tests/verdicts/released-macros.txt").read_text().split())
    assert not released - set(re.findall(r"\\Lorenz(\w+)", (finished.results / "numbers.tex").read_text()))


def test_a_reconstruction_that_matches_changes_no_verdict_or_standing(measured):
    def guessing(ratio):
        guesses = measured.guesses | {"printed-Q5": {"diffusivity-ratio": ratio}}
        return as_if_at_the_papers_settings(measured._replace(claims=claims, guesses=guesses))

    claims = measured.claims | {"diffusivity-ratio": Measurement(4.0)}
    right, wrong = guessing(836.0), guessing(5.0)
    (guess,) = (claim["reconstruction"] for claim in right.claims if claim["id"] == "diffusivity-ratio")
    assert (guess["value"], guess["matches"]) == (836, True)
    assert not changes(right.claims, wrong.claims, "verdict") | changes(
        right.conclusions, wrong.conclusions, "standing"
    )
    assert len(wrong.summary["unexplained"]) == len(right.summary["unexplained"]) + 1


def test_each_claim_has_one_conclusion_and_a_family_shares_its_readings(outcome):
    assert sorted(name for conclusion in outcome.conclusions for name in conclusion["claims"]) == sorted(CLAIMS)
    assert 10 <= len(outcome.conclusions) <= 25
    readings = defaultdict(set)
    for claim in outcome.claims:
        if claim["family"] and not claim["choices"]:
            readings[claim["family"]].add(tuple(claim["readings"]))
    # Events are read at the central point or over the grid, and edges over the grid or over parts of it.
    assert {family: len(found) for family, found in readings.items() if len(found) > 1} == {"events": 2, "edges": 2}
    assert sum(outcome.summary["tally"].values()) == sum(not claim.by_construction for claim in LEDGER.claims)


def test_a_failed_self_check_stops_the_run(smoke_results):
    conservation = copy.deepcopy(smoke_results["conservation"])
    conservation["errors"]["K7"]["largest"] = "1e-3"
    conservation["orbit"]["period"] = "1.5586522107162"
    with pytest.raises(ValueError, match=r"self-check failed.*conserved round the orbit.*published period"):
        self_checks(smoke_results | {"conservation": conservation}, LEDGER.published)


def test_every_number_that_our_words_use_is_measured(measured):
    texts = [claim.evidence + claim.note for claim in LEDGER.claims]
    texts += [conclusion.explanation for conclusion in LEDGER.conclusions] + [
        guess.implies for guess in LEDGER.reconstructions
    ]
    texts += [point["text"] for point in FIRST_SCREEN["found"]]
    missing = paths_in(" ".join(texts)) - set(measured.numbers()) - {f"share/{name}" for name in CLAIMS}
    # The smoke run lacks these steps and windows, and its catalogue and runs are too short.
    assert not [
        path for path in missing if not re.search("step 0.0001|window 400|least-reset-spread|misses-with", path)
    ]


def test_no_text_quotes_a_number_by_its_position():
    texts = [
        text
        for path in ROOT.glob("workflow/report/findings/*.yaml")
        for one in read_yaml(path)["findings"]
        for text in one["text"]
    ]
    assert len(texts) > 10 and not [path for path in paths_in(" ".join(texts)) if re.search(r"/\d(/|$)", path)]


def test_a_claims_data_is_all_that_its_function_needs(smoke_results, outcome):
    """It is read off the parameters, so the function is run here with every other result taken away."""
    by_data = defaultdict(list)
    for claim in outcome.claims:
        by_data[tuple(claim["data"])].append(claim)
    assert () not in by_data
    for data, claims in by_data.items():
        call = Caller(
            INDEX, {name: smoke_results[name] for name in FILES if FILES[name] in data} | {"printed": LEDGER.printed}
        )
        path, name = claims[0]["code"].split(":")
        assert f"def {name}(" in (ROOT / path).read_text(encoding="utf-8")
        assert set(call(INDEX.measures[claims[0]["id"]]).readings) <= set(claims[0]["readings"])
