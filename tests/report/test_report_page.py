"""What the page holds, without a browser."""

import re
import shlex
from collections import Counter

import pytest
from judging import FIRST_SCREEN
from support import ROOT

from lorenz_invariants.report.first_screen import first_screen
from lorenz_invariants.report.report_page import command, topics
from lorenz_invariants.report.values import as_text, difference
from lorenz_invariants.storage.files import read_json
from lorenz_invariants.storage.yaml_files import read_yaml
from lorenz_invariants.verdicts.prose import WITHHELD
from lorenz_invariants.verdicts.study import Outcome

OUTLINE = read_yaml(ROOT / "workflow/report/page/outline.yaml", as_text=True)


def test_every_exhibit_is_there_once_and_every_link_has_one_target(judged, finished):
    page = judged.path.read_text(encoding="utf-8")
    ids = Counter(re.findall(r' id="([^"]*)', page))
    assert set(ids.values()) == {1} and set(re.findall(r'href="#([^"]*)', page)) <= set(ids)
    for kind, pattern in (("figure", "figures/*.png"), ("table", "tables/*.csv")):
        assert {f"{kind}-{path.stem}" for path in finished.results.glob(pattern)} <= set(ids)
    assert page.count("<img") == len(list(finished.results.glob("figures/*.png")))
    assert len(page.encode()) < 6e6


def test_the_page_says_that_the_run_differs_from_the_record_and_where(judged):
    page = judged.path.read_text(encoding="utf-8")
    assert page.count("This run differs from the repository") == 2 and "claim degree: measured: nothing → 4" in page


def test_a_point_of_the_first_screen_is_withheld_once_its_grounds_change():
    grounds = {"standings": {"gap": "holds"}, "verdicts": {"gap": "reproduced"}}
    point = {"lead": "Yes.", "text": "It is [[n .1f]]. [[if n > 1]]", "link": "gap"} | grounds

    def shown(standing="holds", verdict="reproduced", n=2.14):
        outcome = Outcome([{"id": "gap", "verdict": verdict}], [{"id": "gap", "standing": standing}], {})
        (found,) = first_screen({"paper": "", "found": [point]}, outcome, {"n": n})["found"]
        return found["lead"], found["text"]

    assert shown() == ("Yes.", "It is 2.1.")
    for lead, text in (shown(standing="fails"), shown(verdict=None), shown(n=0.5)):
        assert not lead and WITHHELD in text


def test_the_readme_opens_with_the_same_findings_and_picture():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert all(f"**{point['lead']}**" in readme for point in FIRST_SCREEN["found"])
    assert (ROOT / re.search(r'<img src="([^"]*)', readme)[1]).exists()


def test_a_conclusion_that_the_outline_lacks_is_named(judged):
    with pytest.raises(ValueError, match="heat-flux"):
        topics(OUTLINE["topics"][:-1], judged.outcome)


def test_a_claims_command_computes_its_data_again_and_judges_it(copy):
    claim = next(claim for claim in read_json(copy.results / "claims.json") if claim["id"] == "kurtosis-falls")
    arguments = shlex.split(command(claim, "results/smoke"))[2:]
    assert {"moments", "spiral", "claims"} <= set(jobs := copy.plan(*arguments)) and "events" not in jobs


@pytest.mark.parametrize(
    ("ours", "expected"),
    [
        ("-({})", "−(printed)"),
        ("{} + x", "(printed) + $x$"),
        ("-({}) - 2*y^2", "−(printed) − $2 y^{2}$"),
        ("{} - x - y", "(printed) − $(x + y)$"),
    ],
)
def test_a_long_formula_is_shown_by_its_difference(ours, expected):
    printed = " + ".join(f"{n}*x^{n}*z" for n in range(1, 12))
    row = {"is_formula": True, "holds": False, "printed": printed, "measured": ours.format(printed)}
    assert difference(row) == expected
    assert difference(row | {"holds": None}) == ""


def test_a_power_of_ten_as_text():
    assert as_text(r"$-1.2\times10^{-15}$") == "−1.2×10⁻¹⁵"
