from job import snakemake

from lorenz_invariants.algebra.invariants import signal, with_rates
from lorenz_invariants.storage.signals import write_signals

names = ["x", "z", *snakemake.wildcards.names.split("_")]
write_signals(snakemake.output[0], {name: with_rates(signal(name)) for name in names})
