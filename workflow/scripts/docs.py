from job import snakemake

from lorenz_invariants.report.manual import refuse_withheld
from lorenz_invariants.report.pages import render
from lorenz_invariants.storage.files import read_json, write_text

page = render(snakemake.input.questions, findings=read_json(snakemake.input.findings))
write_text(snakemake.output.questions, refuse_withheld(page))
