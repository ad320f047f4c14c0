from job import params, settings, snakemake

from lorenz_invariants.algebra.point import Point
from lorenz_invariants.config.saddle_index import SaddleIndexStudy
from lorenz_invariants.paper.saddle_index.study import saddle_index_study
from lorenz_invariants.storage.datasets import save

study = saddle_index_study(Point.from_name(params.point), SaddleIndexStudy(seed=params.seed, **params.study))
save(study, snakemake.output[0], settings)
