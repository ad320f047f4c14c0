"""A target's findings join the report when it is asked for, however that is done."""

import re

import pytest
from support import Checkout

from lorenz_invariants.storage.files import read_json

IMPORTER = """
module lorenz:
    snakefile: {snakefile!r}
    config: config
    prefix: "paper"

use rule * from lorenz as lorenz_*

rule mine:
    input: rules.lorenz_extensions.input
"""


def report_inputs(output):
    return re.search(r"report_page:\s+input: (.*)", output)[1]


def test_a_word_that_is_no_target_asks_for_nothing(fresh):
    output = fresh.run("--dry-run", "-d", "atlas", configfile=fresh.folder / "config/smoke.yaml")
    assert "atlas" not in report_inputs(output) and "rule atlas_" not in output


@pytest.mark.parametrize("target", ["lorenz_extensions", "mine"])
def test_as_a_module(fresh, tmp_path, target):
    (tmp_path / "Snakefile").write_text(IMPORTER.format(snakefile=str(fresh.folder / "Snakefile")))
    output = Checkout(tmp_path).run(target, "--dry-run", configfile=fresh.folder / "config/smoke.yaml")
    inputs = report_inputs(output)
    assert "paper/results/smoke/extensions/findings.json" in inputs and "figures/skill.png" in inputs
    assert "atlas" not in inputs


def test_the_docs_rest_on_the_extensions(fresh):
    assert "extensions/findings.json" in report_inputs(fresh.run("all", "docs", "--dry-run"))


def test_the_seed_is_a_param_of_its_own_as_the_runs_under_other_seeds_need(finished):
    for path in finished.results.glob("records/**/*.nc.record"):
        params = read_json(path)["recipe"]["settings"]
        assert not [value for value in params.values() if isinstance(value, dict) and "seed" in value], path
    assert read_json(finished.results / "records/saddle_index.nc.record")["recipe"]["settings"]["seed"] == 1
