"""A Snakemake whose internals have changed gives the right result or one clear error, and never a stale result."""

import pytest
from support import slow

pytestmark = slow  # each test starts Snakemake, most of them several times

IMPORTS = """
import snakemake.jobs
from snakemake.dag import DAG
from snakemake.jobs import Job, Reason
from snakemake.scheduling.job_scheduler import JobScheduler
from snakemake.workflow import Workflow
"""
CLEAR_ERROR = "Use the version in envs/requirements.lock"


def change_snakemake(toy, before="", after=""):
    """With lines before and after we patch it."""
    common = 'include: "workflow/rules/common.smk"'
    toy.edit("Snakefile", common, f"{IMPORTS}\n{before}\n{common}\n{after}")


def bypass(toy, name):
    """As if it had been renamed, and the old name, which we patch, were left as an alias that nothing calls."""
    change_snakemake(toy, f"original = {name}", f"{name} = original")


def test_a_renamed_update_needrun_does_no_harm(toy):
    toy.run()
    bypass(toy, "DAG.update_needrun")
    assert toy.plan("gather", "--config", "seed=7") == {"draw": 3, "gather": 1}


@pytest.mark.parametrize("name", ["DAG.reason", "Workflow._build_dag", "JobScheduler.run", "Job.postprocess"])
def test_a_patch_that_is_never_called(toy, name):
    toy.run("--drop-metadata")
    bypass(toy, name)
    output = toy.run("--config", "seed=7", "--forcerun", "scripted", check=False)
    assert CLEAR_ERROR in output and "Traceback" not in output


@pytest.mark.parametrize(
    "change",
    ["del DAG.summary", "del snakemake.jobs.Reason", "del Reason.no_metadata", "del Job.is_shadow"],
)
def test_an_internal_that_is_missing(toy, change):
    change_snakemake(toy, change)
    output = toy.run("--dry-run", check=False)
    assert output.count(CLEAR_ERROR) == 1 and change.rpartition(".")[2] in output and "Traceback" not in output
