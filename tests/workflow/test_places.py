"""The workflow as a module of another, and under `--sdm conda`."""

import os
import re
import sys

import yaml
from support import ROOT, Checkout, assert_same_results, jobs_in, slow

pytestmark = slow  # each test starts Snakemake, most of them several times

IMPORTER = """
module lorenz:
    snakefile: {snakefile!r}
    config: config["lorenz"]
    prefix: "paper"

use rule * from lorenz as lorenz_*

module plain:
    snakefile: {snakefile!r}

use rule * from plain as plain_*

rule mine:
    input: "paper/results/smoke/tables/invariants.csv"
    output: "results/mine.csv"
    shell: "cp {{input}} {{output}}"
"""


def test_as_a_module_twice_over(fresh, finished, tmp_path):
    (tmp_path / "Snakefile").write_text(IMPORTER.format(snakefile=str(fresh.folder / "Snakefile")))
    smoke = yaml.safe_load((ROOT / "config/smoke.yaml").read_text())
    (tmp_path / "mine.yaml").write_text(yaml.safe_dump({"lorenz": smoke, "other": "key"}))
    importer, config = Checkout(tmp_path), {"configfile": "mine.yaml"}

    assert jobs_in(importer.run("mine", **config)) == {"lorenz_algebra": 1, "lorenz_table": 1, "mine": 1}
    assert assert_same_results(tmp_path / "paper/results/smoke", finished.results) == 3

    assert os.listdir(tmp_path / "results") == ["mine.csv"]

    # Our results go by their records, and the importer's by its usual triggers.
    os.utime(fresh.folder / "workflow/scripts/algebra.py")
    importer.edit("Snakefile", "cp ", "cp -f ")
    assert importer.plan("mine", **config) == {"mine": 1}
    jobs = importer.plan("lorenz_all", "lorenz_extensions", "lorenz_stability", "plain_all", **config)
    assert (jobs["plain_events"], jobs["lorenz_catalogue"]) == (76, 1) and "lorenz_algebra" not in jobs


# It answers Snakemake's questions, and "creates" an environment whose Python is the one that runs the tests.
CONDA = """#!/bin/sh
case "$1" in
info) echo '{{"conda_prefix": "{home}", "platform": "linux-64"}}' ;;
--version) echo conda 25.1.1 ;;
config) echo '{{"get": {{"channel_priority": "strict"}}}}' ;;
env)
    while [ "$1" != --prefix ]; do shift; done
    mkdir -p "$2/bin" && cp "{home}/python" "$2/bin/python" ;;
esac
"""


def test_conda_is_given_the_whole_lock_and_its_jobs_find_the_library(fresh, tmp_path):
    home = tmp_path / "conda"
    (home / "bin").mkdir(parents=True)
    programs = {
        "bin/conda": CONDA.format(home=home),
        "bin/activate": 'export PATH="$1/bin:$PATH"',
        "python": f'#!/bin/sh\nIN_CONDA=yes exec "{sys.executable}" "$@"',
    }
    for name, text in programs.items():
        (home / name).write_text(text)
        (home / name).chmod(0o755)
    fresh.edit(
        "workflow/scripts/bits.py", "digests =", "import os\nprint(os.environ['IN_CONDA'], compare.__code__)\ndigests ="
    )
    fresh.run("bits", "--sdm", "conda", PATH=f"{home / 'bin'}:{os.environ['PATH']}")
    assert re.search(
        f"yes .*{re.escape(str(fresh.folder))}/workflow/lib", (fresh.results / "logs/bits.log").read_text()
    )

    (copied,) = fresh.folder.glob(".snakemake/conda/*.yaml")
    requirements = yaml.safe_load(copied.read_text())["dependencies"][-1]["pip"]
    lock = (ROOT / "envs/requirements.lock").read_text()
    assert [line.split()[0] for line in requirements] == re.findall(r"^\w\S+", lock, re.MULTILINE)
    assert re.findall(r"--hash=\S+", " ".join(requirements)) == re.findall(r"--hash=\S+", lock)
