"""Tests the tests: makes small slips in a copy of the code that measures and judges, and says what catches each.

Each mutant judges the stored results again. If it raises nothing and agrees with config/record.json, it meets the unit
tests that need no workflow. One that passes those too must be explained in harmless_mutations.yaml, or this fails.
"""

import argparse
import ast
import multiprocessing
import os
import shutil
import sys
import tempfile
import warnings
from collections import Counter
from contextlib import redirect_stdout
from functools import wraps
from importlib import import_module
from importlib.util import cache_from_source
from io import StringIO
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # threads do not survive a fork

import pytest
import yaml
from mutations import mutated, mutations_of, sample

SEED, SIZE = 1, 80
ROOT = Path(__file__).parents[1]
PACKAGE = "workflow/lib/lorenz_invariants"
COPIED = ["workflow", "config", "tests", "docs", "README.md", "pyproject.toml"]
# Beside every file that has a marked function. The rest of verdicts/ reads the claims, or is the record itself.
JUDGING = "conclusions controls counts criteria judge measuring prose protocol reconstructions rows study"
SHARED = ["stats/quantities.py", "stats/measurement.py", "paper/gap/replicas.py", "paper/gap/models.py"]
SHARED += [f"verdicts/{name}.py" for name in JUDGING.split()]

RECORD, EXCEPTION, UNIT_TEST, HARMLESS, SURVIVED = "record", "exception", "unit test", "harmless", "SURVIVED"
RESULTS = {}  # loaded once, and inherited by each fork


def remembering(function):
    """It is not run again on the very same objects. So a mutant recomputes only what its slip can reach."""
    calls = {}

    @wraps(function)
    def remembered(*given, **named):
        arguments = (*given, *named.values())  # kept, so that no other object can take their ids
        key = tuple(map(id, arguments))
        if key not in calls:
            calls[key] = function(*given, **named), arguments
        return calls[key][0]

    return remembered


def load(folder):
    """Fills RESULTS, makes each marked function remember, and returns the files to mutate."""
    from judging import INDEX

    from lorenz_invariants.paper.results import FILES
    from lorenz_invariants.storage.datasets import load_any

    RESULTS.update({name: load_any(folder / path) for name, path in FILES.items()})
    for function in INDEX.functions:
        module = import_module(function.module)
        setattr(module, function.name, remembering(getattr(module, function.name)))
    return sorted({*SHARED, *(function.file.removeprefix("lorenz_invariants/") for function in INDEX.functions)})


def our_modules():
    return [name for name in sys.modules if name.split(".")[0] in ("lorenz_invariants", "judging")]


def importers_of(file):
    """The loaded modules that are this file, or import it, directly or not."""
    from lorenz_invariants.storage.sources import imported_files

    path = Path(PACKAGE, file).absolute()
    return [name for name in our_modules() if path in imported_files([Path(sys.modules[name].__file__)])]


def forget(modules):
    """So that they are imported afresh, from the files as they now stand."""
    for name in modules:
        del sys.modules[name]
        package, _, own = name.rpartition(".")
        if package in sys.modules:
            vars(sys.modules[package]).pop(own, None)


def in_a_fork(function, *arguments):
    with multiprocessing.get_context("fork").Pool(1) as pool:
        return pool.apply(function, arguments)


def objection_of_record(stale=()):
    """What catches the code as it now stands, and the evidence; or None. The calls are those of scripts/claims.py."""
    warnings.simplefilter("ignore")
    forget(stale)
    try:
        from judging import as_if_at_the_papers_settings, measured_on

        from lorenz_invariants.storage.files import read_json
        from lorenz_invariants.verdicts.record import differences, record_of

        measured = measured_on(RESULTS)
        ours = record_of(as_if_at_the_papers_settings(measured), measured.unjudged(), settings={})
    except Exception as error:
        return EXCEPTION, repr(error)
    moved = [
        one
        for one in differences(read_json("config/record.json"), ours)
        if not one.entry.startswith("setting ") and not one.entry.endswith("under other seeds")
    ]
    return (RECORD, f"{len(moved)} entries, first {moved[0]}") if moved else None


class FastTests:
    """A plugin that leaves out the tests that run the workflow, and notes which of the others fail."""

    def __init__(self):
        self.failed = []

    def pytest_collection_modifyitems(self, items):
        items[:] = [item for item in items if not {"finished", "fresh"} & set(item.fixturenames)]

    def pytest_runtest_logreport(self, report):
        if report.failed:
            self.failed.append(report.nodeid)


def objection_of_tests(files):
    forget(our_modules())
    paths = dict.fromkeys(path for file in files for path in tests_of(file))
    plugin = FastTests()
    with redirect_stdout(StringIO()) as output:
        status = pytest.main(["-x", "-n", "0", "-p", "no:cacheprovider", *paths], plugins=[plugin])
    if status not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
        raise RuntimeError(f"pytest could not run:\n{output.getvalue()}")
    return (UNIT_TEST, plugin.failed[0]) if plugin.failed else None


def tests_of(file):
    """Those of its own subject, or for code that all subjects share, the judge's and every deciding function's."""
    layer, subject, *_ = file.split("/")
    if layer == "paper":
        return [f"tests/paper/{subject}"]
    deciding = sorted(Path().glob("tests/paper/*/test_deciding.py"))
    return ["tests/verdicts", "tests/stats", "tests/config", *map(str, deciding)]


def enter_copy(folder):
    for name in COPIED:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, folder / name)
    os.chdir(folder)
    sys.path[:1] = [str(folder / "workflow/lib"), str(folder / "tests")]


def try_each(mutations, sources, harmless):
    def write(file, source):
        Path(PACKAGE, file).write_text(source, encoding="utf-8")
        Path(cache_from_source(f"{PACKAGE}/{file}")).unlink(missing_ok=True)  # it knows only the size and the second

    for file, source in sources.items():
        write(file, source)
    if found := objection_of_record() or in_a_fork(objection_of_tests, sorted({one.file for one in mutations})):
        sys.exit("The code fails with no mutation. Are these the results of its default run? {}: {}".format(*found))
    print("With no mutation, the record and the unit tests pass.", flush=True)

    for one in mutations:
        stale = importers_of(one.file)
        write(one.file, mutated(sources[one.file], one))
        unnoticed = (HARMLESS, harmless[one.name]) if one.name in harmless else (SURVIVED, f"in: {one.line}")
        fate, evidence = in_a_fork(objection_of_record, stale) or in_a_fork(objection_of_tests, [one.file]) or unnoticed
        write(one.file, sources[one.file])
        print(f"{fate:10} {one.name}\n{'':14}{evidence:.200}", flush=True)
        yield fate


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path, help="the results folder of a default run")
    parser.add_argument("--seed", type=int, default=SEED)
    parser.add_argument("--size", type=int, default=SIZE)
    parser.add_argument("--only", nargs="+", default=[""], metavar="TEXT", help="draw from names that hold such a text")
    options = parser.parse_args()
    results = options.results.resolve()
    harmless = yaml.safe_load((ROOT / "tests/harmless_mutations.yaml").read_text(encoding="utf-8"))

    with tempfile.TemporaryDirectory() as folder:
        enter_copy(Path(folder).resolve())
        # Laid out as the mutants will be, so that no test can catch one by its layout alone.
        sources = {file: ast.unparse(ast.parse(Path(PACKAGE, file).read_bytes())) for file in load(results)}
        possible = [one for file, source in sources.items() for one in mutations_of(file, source)]
        if gone := set(harmless) - {one.name for one in possible}:
            sys.exit(f"harmless_mutations.yaml explains what is no longer in the code: {sorted(gone)}")
        wanted = [one for one in possible if any(text in one.name for text in options.only)]
        if not (drawn := sample(wanted, options.size, options.seed)):
            sys.exit("No mutation was drawn.")
        print(f"{len(drawn)} of {len(possible)} mutations in {len(sources)} files.", flush=True)
        fates = Counter(try_each(drawn, sources, harmless))
    print(", ".join(f"{fate}: {fates[fate]}" for fate in (RECORD, EXCEPTION, UNIT_TEST, HARMLESS, SURVIVED)))
    return 1 if fates[SURVIVED] else 0


if __name__ == "__main__":
    sys.exit(main())
