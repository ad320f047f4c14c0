from job import params, settings, snakemake

from lorenz_invariants.algebra.point import Point
from lorenz_invariants.config.detection import Explanations
from lorenz_invariants.config.moments import Regimes
from lorenz_invariants.dynamics.seeds import settled_states
from lorenz_invariants.paper.mechanism.intermittency import on_spiral
from lorenz_invariants.paper.mechanism.study import mechanism_studies
from lorenz_invariants.storage.datasets import save
from lorenz_invariants.storage.events import read_events, read_point

point = read_point(snakemake.input[0])
runs = read_events(snakemake.input[0])
classes, mechanism = mechanism_studies(point, runs, Explanations(**params.borrowed), params.seed)

regimes = Regimes(**params.moments)
below_chaos = Point(point.sigma, regimes.prechaotic_rho, point.beta)
(start,) = settled_states(params.seed, "moments", below_chaos, 1, params.transient)
save(classes.assign(on_spiral(below_chaos, start, regimes.duration)), snakemake.output.classes, settings)
save(mechanism, snakemake.output.mechanism, settings)
