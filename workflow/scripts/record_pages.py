from pathlib import Path

from job import snakemake

from lorenz_invariants.report.manual import pages_of
from lorenz_invariants.storage.files import read_json, write_text
from lorenz_invariants.verdicts.record import as_text, beside_record, differences, renewed, with_other_seeds
from lorenz_invariants.verdicts.study import Outcome

inputs, outputs = snakemake.input, snakemake.output
outcome = Outcome(read_json(inputs.claims), read_json(inputs.conclusions), read_json(inputs.summary))
ours, recorded = read_json(inputs.ours), read_json(inputs.recorded)

record = renewed(recorded, with_other_seeds(ours, read_json(inputs.stability)["seeds"]))
moved = differences(recorded, record)
readme = Path(inputs.readme).read_text(encoding="utf-8")
pages = pages_of(beside_record(outcome, ours, record), Path(inputs.verdicts).parent, readme)

write_text(outputs.record, as_text(record))
write_text(outputs.moved, "".join(f"{line}\n" for line in (*moved, f"Entries of the record that moved: {len(moved)}.")))
write_text(outputs.verdicts, pages.verdicts)
write_text(outputs.readme, pages.readme)
