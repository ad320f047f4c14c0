from job import params, snakemake

from lorenz_invariants.claims.study import compare_with_paper
from lorenz_invariants.report.macros import macros
from lorenz_invariants.report.values import tally
from lorenz_invariants.storage.datasets import load_any
from lorenz_invariants.storage.files import read_json, write_json, write_text
from lorenz_invariants.storage.yaml_files import read_yaml

paths = dict(snakemake.input.items())
paper, other_seeds = read_yaml(paths.pop("paper"), as_text=True), read_json(paths.pop("other_seeds"))
outcome = compare_with_paper(
    {name: load_any(path) for name, path in paths.items()}, paper, params.settings, other_seeds
)
write_json(snakemake.output.claims, outcome.claims)
write_json(snakemake.output.summary, outcome.summary | {"tally": tally(outcome.claims)})
write_text(snakemake.output.numbers, macros(outcome.numbers, outcome.summary["comparable"]))
