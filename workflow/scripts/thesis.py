from job import params, settings, snakemake

from lorenz_invariants.config.detection import ThesisRuns
from lorenz_invariants.config.moments import Regimes
from lorenz_invariants.paper.thesis.contest import thesis_study
from lorenz_invariants.paper.thesis.signatures import signature_study
from lorenz_invariants.storage.datasets import save
from lorenz_invariants.storage.events import read_events, read_point

events = snakemake.input[0]
point, thesis, regimes = read_point(events), ThesisRuns(**params.thesis), Regimes(**params.moments)
save(thesis_study(point, read_events(events), params.seed, thesis), snakemake.output.contest, settings)
signatures = signature_study(point, read_events(events), params.seed, params.transient, regimes, thesis)
save(signatures, snakemake.output.signatures, settings)
