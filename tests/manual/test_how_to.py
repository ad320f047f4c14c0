"""The guides work when they are followed to the letter."""

import re

import numpy as np
import pytest
from support import ROOT, jobs_in

from lorenz_invariants import read_events
from lorenz_invariants.cli.main import main
from lorenz_invariants.storage.datasets import load, settings_of
from lorenz_invariants.storage.files import read_json


def follow(page, folder):
    """Each block of code goes into the file that the text last named."""
    for text, language, code in re.findall(r"(.*?)```(\w+)\n(.*?)```", page, re.DOTALL):
        if named := re.findall(r"`(workflow/\S+|config/\S+|Snakefile)`", text):
            file = folder / named[-1]
        if language == "diff":
            before = "".join(line[1:] for line in code.splitlines(keepends=True) if line[0] == " ")
            source = file.read_text(encoding="utf-8")
            assert source.count(before) == 1, before
            file.write_text(source.replace(before, re.sub(r"(?m)^.", "", code)), encoding="utf-8")
        elif language != "sh":
            with file.open("a", encoding="utf-8") as opened:
                opened.write(code)


def test_a_rule_and_a_setting_can_be_added_as_described(fresh):
    follow((ROOT / "docs/how-to/add-a-rule.md").read_text(encoding="utf-8"), fresh.folder)
    fresh.run("residence", "--cores", "1", "--config", "residence={long_stay: 2}")
    (events,) = fresh.results.glob("events/detection/*.nc")
    stays = np.concatenate([np.diff(run.crossings.time) for run in read_events(events)])
    assert 0 < load(fresh.results / "extensions/residence.nc").long_share == np.mean(stays > 2)


def test_the_detector_answers_as_the_page_on_ones_own_data_shows(tmp_path, monkeypatch, capsys):
    page = (ROOT / "docs/how-to/use-your-own-data.md").read_text(encoding="utf-8")
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", page, re.DOTALL))
    monkeypatch.chdir(tmp_path)
    exec(blocks["python"], {})
    main(["detect", "run.csv"])
    shown = blocks["text"].split()
    assert capsys.readouterr().out.split()[: len(shown)] == shown


def chosen_as_documented(sweep):
    (code,) = re.findall(r"```python\n(import xarray.*?)```", (ROOT / "docs/outputs.md").read_text("utf-8"), re.DOTALL)
    exec(code.replace('"results/sweeps/scaling.nc"', repr(str(sweep))), names := {})
    return names["chosen"]


def test_a_point_of_a_released_sweep_can_be_chosen_as_described():
    path = ROOT / "tests/storage/format-1-sweep.nc"
    sweep = load(path)
    (place,) = np.flatnonzero(sweep.rho == 32)
    assert chosen_as_documented(path).n.values.tolist() == sweep.n[place].values.tolist()


@pytest.mark.parametrize(("study", "duration"), [("scaling", 1000), ("gap", 500)])
def test_a_sweep_can_be_chosen_from_and_says_how_long_its_runs_were(finished, study, duration):
    chosen = chosen_as_documented(finished.results / f"sweeps/{study}.nc")
    assert "point" not in chosen.dims and (chosen.sigma, chosen.rho, chosen.beta) == (10, 32, 8 / 3)
    assert (settings_of(chosen)[study]["duration"], settings_of(chosen)["transient"]) == (duration, 50)


def test_a_claim_can_be_added_as_described(copy):
    follow((ROOT / "docs/how-to/add-a-claim.md").read_text(encoding="utf-8"), copy.folder)
    assert set(jobs_in(copy.run())) == {"claims", "report_page"}
    claim = read_json(copy.results / "claims.json")[-1]
    caught = load(copy.results / "detection.nc").sensitivity.sel(signal="Q13", k=2.25)
    assert (claim["id"], claim["measured"]) == ("share-missed", pytest.approx(100 - float(caught)))
    assert (claim["code"], claim["data"]) == (
        "workflow/lib/lorenz_invariants/paper/mine.py:share_missed",
        ["detection.nc"],
    )
    assert 'id="share-missed"' in (copy.results / "report.html").read_text(encoding="utf-8")
    assert r"\LorenzClaimShareMissed}" in (copy.results / "numbers.tex").read_text(encoding="utf-8")
