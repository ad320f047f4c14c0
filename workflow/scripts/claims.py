from pathlib import Path

from job import params, snakemake

from lorenz_invariants.paper.results import FILES
from lorenz_invariants.paper.selfchecks import left_out, self_checks
from lorenz_invariants.report.comparison import as_csv, compare_with_record, for_readers
from lorenz_invariants.report.findings import fill_findings
from lorenz_invariants.report.first_screen import first_screen
from lorenz_invariants.report.macros import macros
from lorenz_invariants.storage.datasets import load_any
from lorenz_invariants.storage.files import read_json, write_json, write_text
from lorenz_invariants.storage.yaml_files import read_yaml
from lorenz_invariants.verdicts.index import read_index
from lorenz_invariants.verdicts.ledger import read_ledger
from lorenz_invariants.verdicts.measuring import measure_all
from lorenz_invariants.verdicts.record import as_text, beside_record, record_of
from lorenz_invariants.verdicts.study import compare_with_paper

inputs = snakemake.input
ledger, index = read_ledger(Path(inputs.paper).parent), read_index(FILES)
account_words = read_yaml(inputs.account_words, as_text=True)
results = {name: load_any(inputs[name]) for name in FILES}

checks = {"self_checks": self_checks(results, ledger.published), "left_out": left_out(results)}
measured = measure_all(results, ledger, index)
judged = compare_with_paper(measured, ledger, index, params.settings)
ours = record_of(judged, measured.unjudged(), params.settings)
recorded = read_json(inputs.recorded)
outcome = beside_record(judged, ours, recorded)
comparison = compare_with_record(measured.quoted, index.descriptions, ours, recorded)
texts = {
    "account": fill_findings(measured.quoted, account_words),
    "first_screen": first_screen(read_yaml(inputs.first_screen, as_text=True), outcome, measured.numbers()),
    "comparison": for_readers(comparison),
}

write_json(snakemake.output.claims, outcome.claims)
write_json(snakemake.output.conclusions, outcome.conclusions)
write_json(snakemake.output.summary, outcome.summary | checks | texts)
write_text(snakemake.output.record, as_text(ours))
write_text(snakemake.output.comparison, as_csv(comparison))
write_text(
    snakemake.output.numbers, macros(measured, outcome.claims, index.descriptions, outcome.summary["comparable"])
)
