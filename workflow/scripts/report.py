from pathlib import Path

from job import params, snakemake

from lorenz_invariants.report.exhibits import Exhibit, Exhibits
from lorenz_invariants.report.explorer import fit_explorer, gap_explorer
from lorenz_invariants.report.report_page import report_page
from lorenz_invariants.storage.datasets import load
from lorenz_invariants.storage.files import read_json, write_text
from lorenz_invariants.verdicts.study import Outcome

inputs = snakemake.input
outcome = Outcome(read_json(inputs.claims), read_json(inputs.conclusions), read_json(inputs.summary))
page = report_page(
    Path(inputs.template),
    outcome,
    findings=[finding for path in inputs.findings for finding in read_json(path)],
    figures=Exhibits(Exhibit(path, params.figures[path.stem]) for path in map(Path, inputs.figures)),
    tables=Exhibits(Exhibit(path, params.tables[path.stem]) for path in map(Path, inputs.tables)),
    explorers={
        "fit": fit_explorer(outcome, load(inputs.central_fits), load(inputs.fit_readings)),
        "gap": gap_explorer(outcome, load(inputs.gap_readings), load(inputs.windows), load(inputs.gap)),
    },
    settings=params.settings,
    bits=read_json(inputs.bits),
)
write_text(snakemake.output[0], page)
