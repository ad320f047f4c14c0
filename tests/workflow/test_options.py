"""Snakemake's options do what its manual says, or say that they do not."""

import os
import time

import pytest
from support import jobs_in, slow

pytestmark = slow  # each test starts Snakemake, most of them several times

TABLE = "results/smoke/tables/total.csv"


def test_batches(toy):
    assert jobs_in(toy.run(TABLE, "--batch", "gather=1/2")) == {"draw": 1}
    assert jobs_in(toy.run(TABLE, "--batch", "gather=2/2")) == {"draw": 2, "gather": 1}
    assert toy.plan(TABLE) == {}

    output = toy.run(TABLE, "--batch", "gather=2/2", "--config", "seed=7", check=False)
    assert "draws/1.txt, of an earlier batch, is stale (params changed: seed)" in output


@pytest.mark.parametrize("sweep", ["scaling", "gap"])
def test_batches_of_a_real_sweep(fresh, sweep):
    plan = fresh.plan(f"results/smoke/sweeps/{sweep}.nc", "--batch", f"{sweep}=1/3")
    assert plan["events"] == 2 and not {sweep, "fit_readings", "gap_readings"} & set(plan)


def test_an_input_from_the_future(toy):
    os.utime(toy.folder / "notes.txt", (time.time() + 86400,) * 2)
    toy.run()
    assert toy.table.exists() and toy.plan() == {}


def listed(toy, kind, *options):
    lines = toy.run("--list-changes", kind, *options).splitlines()
    return sorted(line.removeprefix("results/smoke/") for line in lines if line.startswith("results/"))


def summary(toy, *options):
    rows = [line.split("\t") for line in toy.run(*options).splitlines() if line.startswith("results/")]
    return {row[0].removeprefix("results/smoke/"): tuple(row[-2:]) for row in rows}


def test_list_changes_and_summary(toy):
    toy.run("every", "scripted", "--drop-metadata")
    os.utime(toy.folder / "scripted.py", (time.time() + 60,) * 2)
    assert listed(toy, "code", "scripted") == []
    assert listed(toy, "params", "--config", "seed=7") == ["draws/1.txt", "draws/2.txt", "draws/3.txt"]
    assert set(summary(toy, "--summary").values()) == {("ok", "no update")}

    toy.edit("Snakefile", "cat {input}", "cat  {input}")
    toy.edit("notes.txt", "notes", "others")
    (toy.results / "draws/1.txt").write_text("mine")
    (toy.results / "records/draws/2.txt.record").unlink()
    assert listed(toy, "code") == listed(toy, "input") == ["tables/total.csv"]
    assert summary(toy, "--detailed-summary") == {
        "draws/1.txt": ("changed since it was made", "update pending"),
        "draws/2.txt": ("no record", "update pending"),
        "draws/3.txt": ("ok", "no update"),
        "tables/total.csv": ("rule implementation changed, updated input files", "update pending"),
    }


def test_consider_ancient(toy):
    ancient = ["--consider-ancient", "gather=notes"]
    toy.run(*ancient)
    assert toy.plan() == {}
    toy.edit("notes.txt", "notes", "others")
    assert toy.plan(*ancient) == {} and toy.plan() == {"gather": 1, "every": 1}


def test_a_stale_job_that_an_ancient_input_hides_is_reported(toy):
    toy.run()
    toy.edit("Snakefile", "cat {input}", "cat  {input}")
    toy.edit("Snakefile", 'result(f"draws/{n}.txt")', 'ancient(result(f"draws/{n}.txt"))')
    options = [TABLE, "--config", "seed=7"]
    assert f"{TABLE} is stale" in toy.run(*options)
    assert toy.plan(*options) == {"gather": 1}


@pytest.mark.parametrize("option", [["--touch"], ["--rerun-triggers", "mtime", "--dry-run"]])
def test_an_option_that_does_nothing_says_so(toy, option):
    toy.run()
    output = toy.run(*option, "--config", "seed=7")
    assert f"{option[0]} does nothing to" in output and "--allowed-rules" in output


def test_a_dry_run_gives_no_advice_that_does_not_work(toy):
    toy.run()
    output = toy.run("--dry-run", "--config", "seed=7")
    assert "params changed: seed" in output and "--cleanup-metadata" not in output


def test_until_omit_from_and_a_report_after_the_run(toy):
    assert jobs_in(toy.run("--until", "draw")) == {"draw": 3}
    assert toy.plan("--omit-from", "gather", "--config", "seed=7") == {"draw": 3}
    assert toy.plan("gather", "--allowed-rules", "gather", "--config", "seed=7") == {"gather": 1}
    toy.run("--report", "snakemake.html", "--report-after-run")
    assert (toy.folder / "snakemake.html").exists()
