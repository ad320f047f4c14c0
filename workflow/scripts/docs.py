from job import snakemake

from lorenz_invariants.report.pages import render
from lorenz_invariants.report.report_page import overview
from lorenz_invariants.storage.files import read_json, write_json, write_text
from lorenz_invariants.storage.yaml_files import read_yaml
from lorenz_invariants.verdicts.marginal import witness
from lorenz_invariants.verdicts.prose import WITHHELD
from lorenz_invariants.verdicts.study import Outcome

inputs, outputs = snakemake.input, snakemake.output
results = {name: read_json(inputs[name]) for name in ("claims", "conclusions", "summary", "findings")}
stability = read_json(inputs.stability)
if not results["summary"]["comparable"]:
    raise ValueError("the docs need the paper's settings")
outcome = Outcome(results["claims"], results["conclusions"], results["summary"])
found = overview(read_yaml(inputs.outline, as_text=True)["found"], outcome)
for point in found:
    if WITHHELD in point["text"]:
        raise ValueError(f"{inputs.outline}: the words on {point['link']} no longer fit the verdicts")

for page in ("verdicts", "questions"):
    text = render(inputs[page], found=found, **results, **stability)
    if WITHHELD in text:
        raise ValueError(f"a text no longer fits its numbers. {text[text.index(WITHHELD) :].splitlines()[0]}")
    write_text(outputs[page], text)
write_json(outputs.other_seeds, stability["seeds"])
write_json(outputs.witnesses, {claim["id"]: witness(claim, stability["seeds"]) for claim in results["claims"]})
