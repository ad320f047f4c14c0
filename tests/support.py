"""What several test files share."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from warm import run_snakemake

from lorenz_invariants.storage.datasets import load

ROOT = Path(__file__).parent.parent
# The orbit LR, from SageMath's documentation of desolve_tides_mpfr.
LR_X = "-13.7636106821342005250144010543616538641008648540923684535378642921202827747268115852940239346395038284"
LR_Y = "-19.5787519424517955388380414460095588661142400534276438649791334295426354746147526415973165506704676171"
LR_PERIOD = "1.5586522107161747275678702092126960705284805489972439358895215783190198756258880854355851082660142374"

slow = pytest.mark.skipif(not os.getenv("SLOW_TESTS"), reason="slow; set SLOW_TESTS=1, as .ci/run does")


def dop853(start, duration, parameters=(10, 28, 8 / 3), tolerance=1e-13, **options):
    """SciPy's integrator, on equations typed here, so that it shares nothing with the library.

    Its rounding depends on the CPU. Use it only for a few turns, or on a stable orbit; chaos.py makes longer runs.
    """
    sigma, rho, beta = parameters

    def flow(_, q):
        return [sigma * (q[1] - q[0]), q[0] * (rho - q[2]) - q[1], q[0] * q[1] - beta * q[2]]

    return solve_ivp(flow, (0, duration), start, "DOP853", rtol=tolerance, atol=tolerance, **options)


class Checkout:
    """A copy of the repository, driven through Snakemake with the smoke config."""

    def __init__(self, folder, source=None):
        """A folder that already holds one is taken as it is."""
        self.folder, self.results, self.python = folder, folder / "results/smoke", sys.executable
        if source:
            shutil.copytree(source.folder, folder)
        elif not (folder / "Snakefile").exists():
            for part in ("config", "envs", "workflow"):
                shutil.copytree(ROOT / part, folder / part, ignore=shutil.ignore_patterns("__pycache__"))
            for file in ("Snakefile", "README.md"):
                shutil.copy(ROOT / file, folder)

    def command(self, *arguments, configfile="config/smoke.yaml"):
        cores = [] if {"--cores", "--profile"} & set(arguments) else ["--cores", "2"]
        config = ["--configfile", configfile] if configfile else []
        return [self.python, "-m", "snakemake", *arguments, *config, *cores]

    def run(self, *arguments, check=True, configfile="config/smoke.yaml", **environment):
        """In a new process if that needs variables or a Python of its own, and otherwise in a warm one."""
        command = self.command(*arguments, configfile=configfile)
        # Without bytecode in the copy, each job would compile the library again.
        variables = os.environ | {"PYTHONDONTWRITEBYTECODE": ""} | environment
        if environment or self.python != sys.executable:
            pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
            done = subprocess.run(command, cwd=self.folder, env=variables, text=True, **pipes)
            code, output = done.returncode, done.stdout
        else:
            code, output = run_snakemake(command[3:], self.folder, variables)
        assert (code == 0) == check, output[-6000:]
        return output

    def link_environment(self):
        """Start from the checkout's own .venv, as `envs/run` does, so that Python's path is the checkout's too."""
        (self.folder / ".venv").symlink_to(sys.prefix)
        self.python = str(self.folder / ".venv/bin/python")

    def plan(self, *arguments, **options):
        return jobs_in(self.run(*arguments, "--dry-run", **options))

    def edit(self, path, old, new):
        text = (self.folder / path).read_text(encoding="utf-8")
        assert old in text
        (self.folder / path).write_text(text.replace(old, new, 1), encoding="utf-8")


def jobs_in(output):
    """How many jobs of each rule Snakemake announced, without the targets that only collect files."""
    table = re.search(r"Job stats:\n.*\n[- ]+\n((?:\w+ +\d+\n)+)", output)
    counts = dict(line.split() for line in table[1].splitlines()) if table else {}
    return {
        rule: int(n) for rule, n in counts.items() if not re.fullmatch(r"total|all|extensions|(figure|table)\d", rule)
    }


def assert_same_results(first, second):
    """Every stored array bit for bit, and every table and verdict byte for byte. Returns how many files."""
    compared = [path for path in first.rglob("*") if path.suffix in (".nc", ".csv", ".tex", ".json")]
    for path in compared:
        other = second / path.relative_to(first)
        if path.suffix == ".nc":
            ours, theirs = load(path), load(other)
            assert set(ours.variables) == set(theirs.variables)
            for name in ours.variables:
                np.testing.assert_array_equal(ours[name].values, theirs[name].values, err_msg=f"{path}: {name}")
        else:
            assert path.read_bytes() == other.read_bytes(), path
    return len(compared)


def pdflatex(folder, source):
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", source]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0 and "Output written" in done.stdout, done.stdout[-2000:]
    assert "Overfull" not in done.stdout, done.stdout[max(0, done.stdout.find("Overfull") - 200) :][:2000]
