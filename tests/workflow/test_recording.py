"""A record says what its job really used, even if that is not what the submitter planned."""

import json
import subprocess

import pytest
from support import jobs_in, slow

from lorenz_workflow.nested import check_same_code

pytestmark = slow  # each test starts Snakemake, most of them several times

TARGET = "results/smoke/scripted.txt"
CLUSTER = ["--executor", "cluster-generic", "--jobs", "1", "--seconds-between-status-checks", "0"]
AT_ONCE = ["--latency-wait", "0"]


def submit(toy, commands, *options, check=True):
    """To a queue in which `commands` run in place of the job, whose script is $1."""
    (toy.folder / "queue.sh").write_text(f"{{ {commands}; }} >&2\necho 1\n")
    queue = ["--cluster-generic-submit-cmd", "sh queue.sh", "--cluster-generic-status-cmd", "echo success #"]
    return toy.run(TARGET, *options, *CLUSTER, *queue, check=check)


def while_edited(path, change):
    return f'cp {path} saved; sed "{change}" saved >{path}; sh "$1"; cp saved {path}'


def test_a_config_edited_while_the_job_waits(toy):
    toy.add(
        f'rule page:\n    input: "{TARGET}"\n    output: result("report.html")\n    shell: "cp {{input}} {{output}}"'
    )
    edit = while_edited("config/config.yaml", "s/^seed: 1/seed: 7/")
    output = submit(toy, edit, "page", "--keep-going", "--retries", "1", *AT_ONCE, check=False)
    assert output.count("Submitted") == 1 and not (toy.results / "report.html").exists()
    record = json.loads((toy.results / "records/scripted.txt.record").read_text())
    assert (toy.folder / TARGET).read_text() == "old 7" and record["recipe"]["settings"] == {"seed": 7}
    assert f"{TARGET} was not made as this run planned (params changed: seed)" in output
    assert "Run this command again" in output.split("Shutting down")[-1]
    assert toy.plan(TARGET) == {"scripted": 1} and toy.plan(TARGET, "--config", "seed=7") == {}


def test_a_report_that_a_node_wrote_with_other_settings_is_removed(toy):
    toy.run(TARGET)
    toy.add('rule page:\n    output: result("report.html")\n    params: SETTINGS.seed\n    shell: "echo 1 > {output}"')
    output = submit(toy, while_edited("config/config.yaml", "s/^seed: 1/seed: 7/"), "page", *AT_ONCE, check=False)
    assert "report.html was removed" in output and not (toy.results / "report.html").exists()


def test_a_record_that_is_slow_to_appear_is_waited_for(toy):
    record = "results/smoke/records/scripted.txt.record"
    output = submit(toy, f'sh "$1"; mv {record} late; (sleep 2; mv late {record}) >/dev/null 2>&1 & true')
    assert "as this run planned" not in output


def test_a_script_edited_while_the_job_waits(toy):
    """The node runs the submitter's copy of the script, and not the one that it sees."""
    submit(toy, 'sed s/old/new/ scripted.py >edited; mv edited scripted.py; sh "$1"', *AT_ONCE, check=False)
    assert (toy.folder / TARGET).read_text() == "old 1"
    assert toy.plan(TARGET) == {"scripted": 1}


def test_a_rule_edited_after_immediate_submission(toy):
    submit(toy, 'cp "$1" later.sh', "--immediate-submit", "--notemp")
    toy.edit("Snakefile", "seed=SETTINGS.seed\n    script", "seed=7\n    script")
    subprocess.run(["sh", "later.sh"], cwd=toy.folder, check=True, capture_output=True)
    assert (toy.folder / TARGET).read_text() == "old 7" and toy.plan(TARGET) == {}
    toy.edit("Snakefile", "seed=7", "seed=SETTINGS.seed")
    assert toy.plan(TARGET) == {"scripted": 1}


def test_a_job_that_outlives_its_submitter_is_not_repeated(toy):
    (toy.folder / "queue.sh").write_text('cp "$1" later.sh; echo 1')
    queue = ["--cluster-generic-submit-cmd", "sh queue.sh", "--cluster-generic-status-cmd", "echo running #"]
    with subprocess.Popen(toy.command(TARGET, *CLUSTER, *queue), cwd=toy.folder, stderr=subprocess.PIPE) as submitter:
        assert any(b"Submitted" in line for line in submitter.stderr)
        submitter.kill()
    subprocess.run(["sh", "later.sh"], cwd=toy.folder, check=True, capture_output=True)
    assert toy.plan(TARGET) == {}


def test_a_library_file_edited_and_restored_while_the_job_runs(toy):
    library = "workflow/lib/lorenz_invariants/storage/files.py"
    toy.edit("scripted.py", "open(", f"import os, lorenz_invariants.storage.files\nos.utime({library!r})\nopen(")
    assert "files.py changed during the run" in toy.run(TARGET, check=False)
    assert toy.plan(TARGET) == {"scripted": 1}


def test_a_run_within_a_job_must_have_the_main_runs_code(toy):
    nested = toy.folder / "nested"
    toy.run()
    toy.edit("Snakefile", "cat {input}", "cat  {input}")
    toy.run("--config", "results=nested", "seed=7")
    check_same_code(toy.results, nested, last="tables/total.csv")
    with pytest.raises(ValueError, match=r"the code of tables/total\.csv has changed"):
        check_same_code(toy.results, nested, last="draws/1.txt")


def test_a_run_within_a_job_must_have_the_main_runs_config(toy):
    toy.edit("Snakefile", "params: seed=SETTINGS.seed", "params: seed=SETTINGS.seed, transient=SETTINGS.transient")
    toy.run()
    toy.run("--config", "results=nested", "seed=7", "transient=33")
    with pytest.raises(ValueError, match=r"the config of draws/1\.txt has changed"):
        check_same_code(toy.results, toy.folder / "nested", last="tables/total.csv")


UNTRACKED = {
    "a shell script": ('script: "mine.sh"', "mine.sh", 'echo first > "${snakemake_output[0]}"'),
    "a wildcard": ('script: "{wildcards.name}.py"', "mine.py", "open(snakemake.output[0], 'w').write('first')"),
    "a param": ('params: s="mine"\n    script: "{params.s}.py"', "mine.py", "open(snakemake.output[0], 'w') # first"),
}


@pytest.mark.parametrize("kind", UNTRACKED)
def test_a_script_that_we_cannot_track_is_left_to_snakemake(toy, kind):
    directive, script, text = UNTRACKED[kind]
    (toy.folder / script).write_text(f"{text}\n")
    toy.add(f'rule mine:\n    output: result("own/{{name}}.txt")\n    {directive}')
    toy.run("results/smoke/own/mine.txt")
    assert toy.plan("results/smoke/own/mine.txt") == {}
    toy.edit(script, "first", "second")
    assert toy.plan("results/smoke/own/mine.txt") == {"mine": 1}


def test_a_param_that_is_no_plain_data_is_left_to_snakemake(toy):
    toy.add('rule mine:\n    output: result("mine.txt")\n    params: object()\n    shell: "touch {output}"')
    toy.run("mine")
    assert toy.plan("mine") == {} and not list(toy.results.rglob("*.record"))


def test_a_temporary_file_of_an_untracked_rule_need_not_exist(toy):
    toy.add(
        'rule first:\n    input: "notes.txt"\n    output: temp("between.txt")\n    shell: "cp {input} {output}"\n'
        'rule second:\n    input: "between.txt"\n    output: result("second.txt")\n    shell: "cp {input} {output}"'
    )
    assert jobs_in(toy.run("second")) == {"first": 1, "second": 1}
    assert toy.plan("second") == {}
    toy.edit("notes.txt", "notes", "others")
    assert toy.plan("second") == {"first": 1, "second": 1}
