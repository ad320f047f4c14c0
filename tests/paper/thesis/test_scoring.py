"""A reader's polynomials get the numbers of the workflow, and change none of its verdicts."""

import csv
import json
from io import StringIO

import numpy as np
import pytest
import xarray as xr
from support import ROOT, jobs_in, slow

from lorenz_invariants import Point, score_polynomials, simulate
from lorenz_invariants.cli.main import main
from lorenz_invariants.config.detection import ThesisRuns
from lorenz_invariants.config.load import ConfigError, load_settings
from lorenz_invariants.dynamics.seeds import settled_states
from lorenz_invariants.paper.thesis import figures, scoring, tables
from lorenz_invariants.paper.thesis.contest import thesis_study
from lorenz_invariants.paper.thesis.own import own_study
from lorenz_invariants.storage.files import read_json

DEFAULTS = ROOT / "config/config.yaml"


def started(seed, count):
    return simulate(Point(), settled_states(seed, "detection", Point(), count, 50), 1, [])


def test_the_defaults_are_the_workflows():
    settings = load_settings(DEFAULTS, {})
    assert scoring.SETTINGS.model_dump() == settings.thesis.model_dump(exclude={"polynomials"})
    assert (settings.transient, settings.detection.realizations, settings.detection.duration) == (
        scoring.TRANSIENT,
        scoring.DETECTION_RUNS,
        scoring.DETECTION_DURATION,
    )


def test_the_command_gives_the_numbers_of_the_default_run(capsys, monkeypatch):
    monkeypatch.setattr(scoring, "SETTINGS", scoring.SETTINGS.model_copy(update={"random_polynomials": 1}))  # for speed
    assert main(["score", "z", "--json", "-x", "P13 − P5"]) == 0
    board, record = json.loads(capsys.readouterr().out), read_json(ROOT / "config/record.json")
    z, x, difference = board["sensors"]
    assert [one["name"] for one in board["sensors"]] == ["z", "-x", "P13 − P5"] and z["Q"] == "beta*z - x*y"
    assert board["held_out_loops"] == record["number contest-loops"]
    # Of the sensors with a name, P = x warns latest.
    assert x["lead"] == pytest.approx(record["number contest-lead (least, mean, greatest)"][0], rel=1e-6)
    references = {one.pop("name"): one for one in board["references"]}
    assert references["P = z"].items() < z.items() and references["Q13-Q5"].items() < difference.items()
    assert difference["standing"]["Q13-Q5"]["lead"] == {"better": 0, "level": 1, "worse": 0}


def test_the_figure_and_the_table_show_a_polynomial_with_the_contests_numbers():
    runs, typed = started(1, 4), ["z", r"-2x² + \beta z^{2}", "x + z" + " + y" * 20]
    thesis = thesis_study(Point(), runs, 1, ThesisRuns(duration=100, random_polynomials=1), ["measured"])
    own = own_study(Point(), runs, 100, typed)
    judged = thesis.sel(case="measured", sensor="P = z", summary="mean")
    rows = list(csv.DictReader(StringIO(tables.thesis(thesis, own).csv())))
    assert [row["sensor"] for row in rows[:3]] == [f"P = {text}" for text in typed]
    for name in ("errors", "lead", "timing"):
        assert float(rows[0][name]) == judged[name].sel(rule="a threshold for each lobe")
    labels = [label.get_text() for label in figures.thesis(thesis, own).axes[0].get_yticklabels()]
    assert labels[0] == "$P = z$" and r"\beta z^{2}" in labels[1] and labels[2:4] == ["your $P$ number 3", "$Q_{13}$"]


def test_a_rival_is_ahead_only_by_a_clear_margin_and_in_lead_only_if_it_works():
    own = xr.Dataset({"errors": 0.5, "lead": 0.3, "timing": 90})
    columns = {"errors": [0, 0.9, 20], "lead": [0.4, 0.305, 0.9], "timing": [99, 80, 70]}
    assert scoring.standing(own, xr.Dataset({name: ("sensor", values) for name, values in columns.items()})) == {
        "errors": {"better": 0, "level": 2, "worse": 1},
        "lead": {"better": 1, "level": 1, "worse": 0},
        "timing": {"better": 1, "level": 0, "worse": 2},
    }


@slow
def test_the_errors_have_the_size_of_the_scatter_between_seeds():
    """Twelve seeds give that scatter to about a fifth, so a factor of two is no chance."""
    each = [own_study(Point(), started(seed, 16), 200, ["x + z"]).isel(sensor=0, rule=0) for seed in range(12)]
    for name in ("errors", "lead", "timing"):
        scatter = np.std([one[name] for one in each], ddof=1)
        assert 0.5 < np.mean([one[f"{name}_se"] for one in each]) / scatter < 2, name


@pytest.mark.parametrize(
    ("polynomials", "point", "cause"),
    [([], Point(), "1 to 20"), (["z", "w"], Point(), "unknown symbol 'w'"), ("z", Point(rho=1e6), "at most 1000")],
)
def test_bad_input_is_refused(polynomials, point, cause):
    with pytest.raises(ValueError, match=cause):
        score_polynomials(polynomials, point)


@pytest.mark.parametrize(("rho", "cause"), [(10, "do not keep switching"), (160, "periodic orbit")])
def test_a_point_without_chaos_is_refused(rho, cause, monkeypatch):
    monkeypatch.setattr(scoring, "DETECTION_RUNS", 16)  # for speed
    with pytest.raises(ValueError, match=cause):
        score_polynomials("z", Point(rho=rho))


def test_the_setting_is_checked_before_any_job():
    assert load_settings(DEFAULTS, {"thesis": {"polynomials": "2xy"}}).thesis.polynomials == ["2xy"]
    with pytest.raises(ConfigError, match=r"thesis: cannot use 'x/\(rho - 32\)': it divides by zero"):
        load_settings(DEFAULTS, {"point": {"rho": 32}, "thesis": {"polynomials": ["x/(rho - 32)"]}})


def test_the_setting_reruns_nothing_that_is_judged_or_recorded(copy):
    planned = jobs_in(copy.run("--dry-run", "--config", "thesis={polynomials: ['z^{2}']}"))
    assert planned == {"thesis_own": 1, "figure": 1, "table": 1, "report_page": 1}
