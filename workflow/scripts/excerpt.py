from job import params, settings, snakemake

from lorenz_invariants.algebra.flow import tabulate
from lorenz_invariants.algebra.invariants import signal
from lorenz_invariants.analysis.excerpt import excerpt
from lorenz_invariants.storage.datasets import save
from lorenz_invariants.storage.events import read_events, read_point

path, polynomial = snakemake.input[0], tabulate(signal(params.signal))
save(
    excerpt(read_point(path), read_events(path), params.signal, polynomial, params.span), snakemake.output[0], settings
)
