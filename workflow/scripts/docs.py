from job import snakemake

from lorenz_invariants.report.pages import render
from lorenz_invariants.storage.files import read_json, write_json, write_text

inputs, outputs = snakemake.input, snakemake.output
claims, summary, stability, findings = map(
    read_json, (inputs.claims, inputs.summary, inputs.stability, inputs.findings)
)
write_text(outputs.verdicts, render(inputs.verdicts, claims=claims, summary=summary, **stability))
write_text(outputs.questions, render(inputs.questions, findings=findings))
write_json(outputs.other_seeds, stability["seeds"])
