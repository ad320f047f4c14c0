"""The slips that mutate.py tries. The script itself is too slow for this suite."""

import ast

from mutations import mutated, mutations_of, sample
from support import ROOT

from lorenz_invariants.storage.yaml_files import read_yaml

SOURCE = "def f(a: int | None):\n    return max(a, 1) < abs(b)"


def test_each_mutant_has_one_slip_and_none_is_in_an_annotation():
    mutants = [mutated(SOURCE, one) for one in mutations_of("f.py", SOURCE)]
    assert {mutant.removeprefix("def f(a: int | None):\n    return ") for mutant in mutants} == {
        "max(a, 1) > abs(b)",
        "max(a, 1) <= abs(b)",
        "max(1, a) < abs(b)",
        "min(a, 1) < abs(b)",
        "max(a, 2) < abs(b)",
        "max(a, 1) < b",
    }


def test_more_code_can_push_a_mutation_out_of_the_sample_but_draws_no_other_old_one():
    def drawn(functions, seed=1):
        source = "\n".join(f"def f{i}():\n    return 1" for i in functions)
        return {one.name for one in sample(mutations_of("f.py", source), 10, seed)}

    assert len(drawn(range(50))) == 10 and drawn(range(50)) != drawn(range(50), seed=2)
    assert drawn(range(51)) <= drawn(range(50)) | drawn([50])


def test_each_harmless_mutation_is_one_of_todays_code():
    for name in read_yaml(ROOT / "tests/harmless_mutations.yaml"):
        file = name.partition(":")[0]
        source = ast.unparse(ast.parse((ROOT / "workflow/lib/lorenz_invariants" / file).read_bytes()))
        assert name in {one.name for one in mutations_of(file, source)}
