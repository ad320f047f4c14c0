"""No conclusion rests on a function that has not been tried on data with a known answer."""

import ast
from pathlib import Path

from judging import INDEX, LEDGER

# These decide nothing, but stand beside claims that do.
ALSO_TESTED = ["gap-constant", "earlier-than-random", "earlier-than-plainest", "earlier-than-z"]


def called_in_tests(source):
    tests = [one for one in ast.parse(source).body if isinstance(one, ast.FunctionDef) and one.name.startswith("test_")]
    calls = [node for test in tests for node in ast.walk(test) if isinstance(node, ast.Call)]
    return {ast.unparse(call.func).split(".")[-1] for call in calls}


def test_each_function_that_decides_a_conclusion_or_prepares_for_one_has_a_unit_test():
    deciding = {name for conclusion in LEDGER.conclusions for name in conclusion.decided_by} | set(ALSO_TESTED)
    functions = [INDEX.measures[claim.measured_by] for claim in LEDGER.claims if claim.id in deciding]
    for function in functions:  # the list grows, so that what a preparation needs is included too
        functions += [INDEX.prepares[name] for name in function.parameters if name in INDEX.prepares]

    def is_tested(function):
        subject = Path(function.file).parts[2]
        file = Path(__file__).parent / subject / "test_deciding.py"
        return file.exists() and function.name in called_in_tests(file.read_text(encoding="utf-8"))

    untested = sorted({function.code for function in functions if not is_tested(function)})
    assert not untested, "call each of these from a test in tests/paper/<its subject>/test_deciding.py"


def test_to_import_a_function_is_not_to_test_it():
    source = "from measures import a, b, c\ndef helper():\n    b()\ndef test_one():\n    assert measures.c().value"
    assert called_in_tests(source) == {"c"}
