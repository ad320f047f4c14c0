"""A result that does not match its settings, code or inputs is never used, and one that does is left alone."""

import json
import os
import random
import shutil
import subprocess

import pytest
from support import Checkout, jobs_in, slow

pytestmark = slow  # each test starts Snakemake, most of them several times

EVERYTHING = ("all", "extensions")


def event_count(checkout):
    return len(list(checkout.results.glob("events/*/*.nc")))


def test_every_result_has_a_record_that_names_no_place(finished):
    files = {path.relative_to(finished.results) for path in finished.results.rglob("*") if path.is_file()}
    results = {f"records/{path}.record" for path in files if path.parts[0] not in ("logs", "records")}
    assert results == {str(path) for path in files if path.parts[0] == "records"} and len(results) > 100
    for name in results:
        text = (finished.results / name).read_text(encoding="utf-8")
        assert "results/smoke" not in text and str(finished.folder) not in text, name


def test_short_runs_never_get_the_papers_verdicts(copy):
    shutil.rmtree(copy.folder / ".snakemake")
    for name in ("report.html", "claims.json"):
        (copy.results / name).unlink()
    jobs = copy.plan("--config", "results=results/smoke", configfile=None)
    assert jobs["events"] == 76 and {"moments", "noise", "conservation", "claims"} <= set(jobs)
    assert "algebra" not in jobs  # whose settings are the same in both


@pytest.mark.parametrize("spelling", ["results/smoke", "{folder}/results/smoke/", "./link/../link/smoke", "~/smoke"])
def test_neither_snakemakes_notes_nor_the_spelling_of_the_folder_matters(copy, spelling, monkeypatch):
    shutil.rmtree(copy.folder / ".snakemake")
    (copy.folder / "link").symlink_to("results")
    monkeypatch.setenv("HOME", str(copy.folder / "results"))
    results = f"results={spelling.format(folder=copy.folder)}"
    assert copy.plan(*EVERYTHING, "--config", results) == {}
    jobs = copy.plan("--config", results, "seed=7")
    assert jobs["events"] == event_count(copy) and "conservation" not in jobs


def test_notes_that_another_spelling_has_outdated_are_not_believed(copy):
    other = "orbit={digits: 25}"
    assert jobs_in(copy.run("conservation", "--config", f"results={copy.results}", other)) == {"conservation": 1}
    assert copy.plan("conservation", "--config", other) == {}
    assert copy.plan("conservation") == {"conservation": 1}
    assert copy.plan("table2", "--config", other) == {"table": 1}  # made from the file that was there before


def test_a_plain_copy_and_a_checkout_there_and_back_rerun_nothing(finished, tmp_path):
    subprocess.run(["cp", "-r", finished.folder, tmp_path / "copy"], check=True)
    copy = Checkout(tmp_path / "copy")
    for path in copy.results.rglob("*"):  # as if copied in any order
        os.utime(path, (0, random.Random(path.name).uniform(1e9, 1.5e9)))

    def git(*arguments):
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
        subprocess.run(["git", *identity, *arguments], cwd=copy.folder, check=True, capture_output=True)

    git("init", "--initial-branch", "there")
    git("commit", "--allow-empty", "--message", "Nothing")
    git("checkout", "-b", "back")
    git("add", "Snakefile", "config", "workflow")
    git("commit", "--message", "Everything")
    git("checkout", "there")
    git("checkout", "back")
    assert "Nothing to be done" in copy.run(*EVERYTHING)
    record = json.loads((copy.results / "records/moments.nc.record").read_text())
    assert record["stamp"][1] == (copy.results / "moments.nc").stat().st_mtime_ns  # so it is not hashed again


@pytest.mark.parametrize(
    ("path", "rule"), [("claims.json", "claims"), ("numbers.tex", "claims"), ("sweeps/gap.nc", "gap")]
)
def test_a_deleted_result_is_rebuilt(copy, path, rule):
    (copy.results / path).unlink()
    jobs = copy.plan()
    assert jobs[rule] == 1 and "events" not in jobs


def test_events_may_be_deleted_to_save_room(copy):
    count = event_count(copy)
    shutil.rmtree(copy.results / "events")
    assert copy.plan(*EVERYTHING) == {}
    assert copy.plan("--config", "transient=60")["events"] == count


def test_a_file_that_was_replaced_or_has_no_record_is_rebuilt(copy):
    shutil.copy(copy.results / "figures/gap.png", copy.results / "figures/symbolic.png")
    copy.edit("results/smoke/conservation.json", "1", "2")
    copy.edit("results/smoke/tables/invariants.csv", "1", "2")
    (copy.results / "records/moments.nc.record").unlink()  # as in the results of the first release
    (copy.results / "records/detection.nc.record").write_text('{"recipe": ')
    jobs = copy.plan("figure2", "table1", "table2", "table3", "table4")
    assert jobs == {"figure": 1, "conservation": 1, "moments": 1, "detection": 1, "table": 4}


def test_an_edit_counts_however_old_it_looks(copy):
    for path in ("workflow/scripts/moments.py", "config/event_digests.json"):
        with open(copy.folder / path, "a") as file:
            file.write("\n")
        os.utime(copy.folder / path, (1e9, 1e9))
    assert copy.plan("moments", "noise", "bits", "--rerun-triggers", "mtime") == {"moments": 1, "bits": 1}


def test_touching_vouches_for_nothing_and_snakemakes_report_is_refused(copy):
    copy.run("moments", "--touch", "--config", "seed=7")
    assert copy.plan("moments", "--config", "seed=7") == {"moments": 1}
    output = copy.run("--report", "snakemake.html", "--config", "seed=7", check=False)
    assert "in place of `--report` first" in output and not (copy.folder / "snakemake.html").exists()


NEW_RULE = """
rule new:
    input: "notes.txt"
    output: result("new/notes.txt")
    params: word=config.get("precursor")
    shell: "cp {input} {output}; sh -c \\"${{AFTERWARDS:-}}\\""

rule ask:
    input: rules.new.output
"""


def test_a_rule_needs_to_do_nothing_to_be_covered(fresh, monkeypatch):
    notes = fresh.folder / "notes.txt"
    notes.write_text("first")
    fresh.edit("Snakefile", "rule all:", f"{NEW_RULE}\nrule all:")

    monkeypatch.setenv("AFTERWARDS", "touch -t 200001010000 notes.txt")  # it may have been anything in between
    assert "notes.txt changed during the run" in fresh.run("ask", check=False)
    monkeypatch.setenv("AFTERWARDS", "exit 1")
    assert jobs_in(fresh.run("ask", "--keep-incomplete", check=False))["new"] == 1
    assert (fresh.results / "new/notes.txt").exists() and fresh.plan("ask", "--ignore-incomplete")["new"] == 1
    monkeypatch.delenv("AFTERWARDS")
    fresh.run("ask", "--rerun-incomplete")

    shutil.rmtree(fresh.folder / ".snakemake")
    assert fresh.plan("ask") == {} and fresh.plan("ask", "--config", "precursor=Q5")["new"] == 1
    notes.unlink()
    assert "Add the target `results/smoke/new/notes.txt`" in fresh.run("ask", check=False)
