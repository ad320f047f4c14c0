from importlib import import_module

from job import params, snakemake

from lorenz_invariants.present.plotted import plotted
from lorenz_invariants.present.style import save_figure, use_style
from lorenz_invariants.storage.datasets import load_any
from lorenz_invariants.storage.files import write_text

use_style(**params.style)
draw = getattr(import_module(f"lorenz_invariants.{params.declared['module']}"), snakemake.wildcards.name)
inputs = {name: load_any(path) for name, path in snakemake.input.items()}
figure = draw(**inputs, **params.declared["given"])
save_figure(figure, [snakemake.output.pdf, snakemake.output.png])
write_text(snakemake.output.data, plotted(figure).csv())
