"""The SGE profile on a real Grid Engine.

Run with: tests/cluster/with-sge envs/run pytest tests/cluster/test_sge.py -n 0
"""

import os
import signal
import subprocess
import time

import pytest
from support import Checkout, assert_same_results

pytestmark = pytest.mark.skipif("LORENZ_TEST_SGE" not in os.environ, reason="needs tests/cluster/with-sge")
SGE = ["--profile", "config/profiles/sge", "--seconds-between-status-checks", "1"]
VARIABLES = {"QSUB_OPTIONS": "-q main", "QSUB_LATENCY": "2"}
# The first attempt hangs, and the second goes through.
HANG_ONCE = """import os, time
if not os.path.exists("started"):
    open("started", "w").close()
    time.sleep(600)
rows ="""


def queued():
    return [line.split()[0] for line in subprocess.check_output(["qstat"], text=True).splitlines()[2:]]


def wait_until(condition):
    for _ in range(240):
        if condition():
            return
        time.sleep(0.5)
    pytest.fail("waited two minutes in vain")


def test_grid_engine_gives_the_local_bits(fresh, tmp_path):
    targets, local = ("figure2", "table1", "table4"), Checkout(tmp_path / "local")
    local.run(*targets)
    fresh.link_environment()
    assert "Submitted group job" in fresh.run(*targets, *SGE, **VARIABLES)
    assert assert_same_results(local.results, fresh.results) == 10
    assert fresh.plan(*targets) == {}


def test_a_job_killed_at_its_time_limit_is_reported_and_tried_again(fresh):
    fresh.edit("workflow/scripts/algebra.py", "rows =", HANG_ONCE)
    output = fresh.run("algebra", *SGE, "--set-resources", "algebra:runtime=1", **VARIABLES)
    assert output.count("was killed") == 1 and output.count("Submitted") == 2
    assert (fresh.results / "algebra.json").exists()


def test_a_job_that_cannot_start_fails_the_run(fresh):
    output = fresh.run("algebra", *SGE, "--retries", "0", check=False, QSUB_OPTIONS="-i /no/such/file")
    assert "could not start" in output
    wait_until(lambda: not queued())


def test_an_interrupt_cancels_the_jobs(fresh):
    fresh.edit("workflow/scripts/algebra.py", "rows =", HANG_ONCE)
    with subprocess.Popen(fresh.command("algebra", *SGE), cwd=fresh.folder, env=os.environ | VARIABLES) as process:
        wait_until((fresh.folder / "started").exists)
        assert queued()
        process.send_signal(signal.SIGINT)
    wait_until(lambda: not queued())


def test_a_config_edited_while_a_job_waits(edit_while_waiting):
    edit_while_waiting(SGE, lambda: subprocess.run(["qrls", *queued()], check=True), QSUB_OPTIONS="-q main -h")
