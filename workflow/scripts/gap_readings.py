from job import params, settings, snakemake

from lorenz_invariants.config.gap import EdgeChoices, GapAnalysis
from lorenz_invariants.paper.gap.study import gap_readings
from lorenz_invariants.storage.datasets import save
from lorenz_invariants.storage.events import read_ensembles, read_events, read_point

centre = read_point(snakemake.input.centre), read_events(snakemake.input.centre)
grid = read_ensembles(snakemake.input.grid)
analysis, choices = GapAnalysis(**params.gap), EdgeChoices(**params.choices)
save(gap_readings(centre, grid, params.precursor, params.seed, analysis, choices), snakemake.output[0], settings)
