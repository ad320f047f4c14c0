from job import params, settings, snakemake

from lorenz_invariants.algebra.point import Point
from lorenz_invariants.config.scaling import BootstrappedLaw, OpenChoices
from lorenz_invariants.paper.reconstructions.fits import fit_guesses
from lorenz_invariants.paper.scaling.readings import named_fits
from lorenz_invariants.paper.scaling.study import fit_readings
from lorenz_invariants.storage.datasets import save
from lorenz_invariants.storage.events import read_ensembles

ensembles, centre = read_ensembles(snakemake.input), Point.from_name(params.point)
law, choices = BootstrappedLaw(**params.law), OpenChoices(**params.choices)
guesses = fit_guesses(named_fits(law)["plain"])
readings = fit_readings(ensembles, centre, params.precursor, params.seed, law, choices, guesses)
save(readings, snakemake.output[0], settings)
