from job import params, settings, snakemake

from lorenz_invariants.paper.thesis.own import own_study
from lorenz_invariants.storage.datasets import save
from lorenz_invariants.storage.events import read_events, read_point

events = snakemake.input[0]
study = own_study(read_point(events), read_events(events), params.duration, params.polynomials)
save(study, snakemake.output[0], settings)
