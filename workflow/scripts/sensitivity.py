from itertools import islice

from job import params, settings, snakemake

from lorenz_invariants.analysis.sensitivity import sensitivity_study
from lorenz_invariants.storage.datasets import save
from lorenz_invariants.storage.events import read_ensembles

count = params.choices["realizations"]
ensembles = {point: list(islice(runs, count)) for point, runs in read_ensembles(snakemake.input).items()}
save(sensitivity_study(ensembles, params.precursor, params.separation, params.choices), snakemake.output[0], settings)
