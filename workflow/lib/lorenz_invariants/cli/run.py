"""lorenz-invariants run"""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

from ..storage.yaml_files import read_yaml

_PACKAGE = Path(__file__).resolve().parent.parent
_HELP = """usage: lorenz-invariants run [TARGET ...] --cores N [Snakemake's options]

Runs the workflow, and writes results/ in the current folder. Every option goes to Snakemake.
These names are understood wherever you are, unless a file of that name is in the current folder:

  --configfile config/smoke.yaml, config/large.yaml
  --profile config/profiles/slurm, config/profiles/pbs, config/profiles/sge

The defaults are in {root}/config/config.yaml."""


def _resolved(argument: str, root: Path) -> str:
    option, equals, value = argument.rpartition("=") if argument.startswith("--") else ("", "", argument)
    shipped = value.startswith("config/") and not Path(value).exists() and (root / value).exists()
    return f"{option}{equals}{root / value}" if shipped else argument


def main(arguments: Sequence[str]) -> int:
    root = _PACKAGE / "bundle" if (_PACKAGE / "bundle").is_dir() else _PACKAGE.parents[2]
    if {"-h", "--help"} & set(arguments):
        print(_HELP.format(root=root))
        return 0
    # Cluster executors look for their helpers on the PATH, even if this environment was never activated.
    os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)])
    options = ["--snakefile", str(root / "Snakefile"), *(_resolved(argument, root) for argument in arguments)]
    for path in (Path(option) for option in options if option.endswith((".yaml", ".yml")) and os.path.isfile(option)):
        read_yaml(path)  # Snakemake's own message has no line number, or is a traceback
        if b"\0" in path.read_bytes():
            raise ValueError(f"{path} is UTF-16, which Snakemake cannot read; save it as UTF-8")
    os.execv(sys.executable, [sys.executable, "-m", "snakemake", *options])
