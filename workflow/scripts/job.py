"""What every script starts with: the `snakemake` object, a log file, and one thread."""

import atexit
import os
import resource
import sys
import traceback
from typing import Any

# A job is given one core, and an idle BLAS pool would spin on the others.
for _variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[_variable] = "1"

snakemake: Any = sys.modules["__main__"].snakemake
params: Any = snakemake.params
settings: dict[str, Any] = dict(params.items())

_terminal = sys.stderr
sys.stdout = sys.stderr = open(snakemake.log[0], "w", buffering=1, encoding="utf-8")  # noqa: SIM115
print(snakemake.rule, dict(snakemake.wildcards.items()), settings)


def _report(_kind: object, error: BaseException, _trace: object) -> None:
    """The traceback goes to the log, and the cause to the terminal."""
    traceback.print_exception(error)
    print(f"{snakemake.rule} failed: {error}", file=_terminal)


sys.excepthook = _report


@atexit.register
def _log_usage() -> None:
    usage = resource.getrusage(resource.RUSAGE_SELF)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"used {usage.ru_utime + usage.ru_stime:.2f} CPU seconds and {megabytes:.0f} MB")
