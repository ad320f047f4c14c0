"""What a person has edited is moved aside before a job replaces it."""

import os
import re
import shutil

import pytest
from support import jobs_in, slow

from lorenz_invariants.storage.files import write_json, write_text

pytestmark = slow  # each test starts Snakemake, most of them several times


def set_aside(toy):
    return sorted(path.read_text() for path in toy.results.glob("set-aside/*/tables/total.csv"))


def test_each_edit_is_kept_and_the_run_says_where(toy):
    toy.run()
    made = toy.table.read_text()
    toy.table.write_text("mine")
    assert "set-aside" in toy.run("--dry-run") and toy.table.read_text() == "mine"
    toy.run("--touch")
    assert toy.table.read_text() == "mine"

    output = toy.run()
    place = re.search(r"moved to (\S+total.csv)", output)[1]
    assert (toy.folder / place).read_text() == "mine" and toy.table.read_text() == made
    assert "results/smoke/set-aside/" in output.split("steps (100%) done")[-1]

    toy.table.write_text("mine again")
    toy.run("--config", "seed=7")  # which would replace it anyway
    assert set_aside(toy) == ["mine", "mine again"]
    toy.run("--forceall")
    assert len([path for path in toy.results.glob("set-aside/**/*") if path.is_file()]) == 2


def test_an_edit_that_keeps_the_size_and_the_date_is_kept(toy):
    toy.run()
    before = toy.table.stat()
    toy.edit("results/smoke/tables/total.csv", "notes", "NOTES")
    os.utime(toy.table, ns=(before.st_atime_ns, before.st_mtime_ns))
    toy.run("--forceall")
    assert set_aside(toy) == ["1\n1\n1\nNOTES\n"]


def test_deleting_all_output_keeps_the_edits(toy):
    toy.run()
    toy.table.write_text("mine")
    toy.run("--delete-all-output", "--dry-run")
    toy.run("--delete-temp-output")
    assert toy.table.read_text() == "mine"
    assert "moved to" in toy.run("--delete-all-output")
    assert set_aside(toy) == ["mine"] and not list(toy.results.glob("**/draws/*.txt"))


def test_a_file_without_a_record_is_kept(toy):
    """The first release wrote no records, so any of its tables may have been edited."""
    toy.run()
    shutil.rmtree(toy.results / "records")
    toy.table.write_text("mine")
    toy.run()
    assert set_aside(toy) == ["mine"]


@pytest.mark.parametrize("when", ["before", "while it waits"])
def test_an_edit_survives_a_cluster_job_that_never_starts(toy, when):
    toy.run()
    edit = "echo mine >results/smoke/tables/total.csv"
    if when == "before":
        toy.table.write_text("mine\n")
    (toy.folder / "queue.sh").write_text(f"{'' if when == 'before' else edit}\necho 1\n")
    cluster = ["--executor", "cluster-generic", "--jobs", "1", "--cluster-generic-submit-cmd", "sh queue.sh"]
    status = ["--cluster-generic-status-cmd", "echo failed #", "--seconds-between-status-checks", "0"]
    output = toy.run("gather", "--force", *cluster, *status, check=False)
    assert set_aside(toy) == ["mine\n"] and "moved to" in output


def test_a_record_of_the_second_release_is_believed(toy):
    digest = "4355a46b19d348dc2f57c046f8ef63d4538ebb936000f3c9ee954a27460dd865"
    recipe = {"code": "4e134a70d2058f09", "settings": {"seed": 1}, "inputs": {}}
    for name, text in (("1.txt", "1\n"), ("2.txt", "mine")):
        write_text(toy.results / f"draws/{name}", text)
        write_json(toy.results / f"records/draws/{name}.record", {"recipe": recipe, "digest": digest, "stamp": [2, 0]})
    assert jobs_in(toy.run("gather")) == {"draw": 2, "gather": 1}
    assert [path.read_text() for path in toy.results.glob("set-aside/*/draws/*")] == ["mine"]
