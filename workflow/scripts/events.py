from job import params, settings, snakemake

from lorenz_invariants.algebra.point import Point
from lorenz_invariants.dynamics.events import find_events
from lorenz_invariants.dynamics.seeds import settled_states
from lorenz_invariants.storage.events import write_events
from lorenz_invariants.storage.signals import read_signals

point = Point.from_name(snakemake.wildcards.point)
starts = settled_states(params.seed, snakemake.wildcards.study, point, params.realizations, params.transient)
chains = read_signals(snakemake.input.signals, ["x", "z", *params.signals])
runs = find_events(point, starts, params.duration, chains)
write_events(snakemake.output[0], point, runs, settings)
