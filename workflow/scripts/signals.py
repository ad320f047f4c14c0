from job import snakemake

from lorenz_invariants.algebra.invariants import chains
from lorenz_invariants.storage.signals import write_signals

write_signals(snakemake.output[0], chains(*snakemake.wildcards.names.split("_")))
