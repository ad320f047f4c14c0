from pathlib import Path

from job import snakemake

from lorenz_invariants.report.manual import pages_of, stale_lines
from lorenz_invariants.storage.files import read_json
from lorenz_invariants.verdicts.study import Outcome

ADVICE = "If that is meant, run `envs/run snakemake record --cores 2`, and commit what it changes by itself."

inputs = snakemake.input
outcome = Outcome(read_json(inputs.claims), read_json(inputs.conclusions), read_json(inputs.summary))
if not (record := outcome.summary["record"])["agrees"]:
    raise ValueError("\n".join([record["sentence"], *record["differing"], ADVICE]))

committed = {path: Path(path).read_text(encoding="utf-8") for path in (inputs.page, inputs.readme)}
pages = pages_of(outcome, Path(inputs.verdicts).parent, committed[inputs.readme])
for path, generated in ((inputs.page, pages.verdicts), (inputs.readme, pages.readme)):
    if stale := list(stale_lines(committed[path], generated)):
        raise ValueError("\n".join([f"{path} does not say what this run found.", *stale, ADVICE]))
