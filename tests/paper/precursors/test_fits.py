import numpy as np
import pytest

from lorenz_invariants import Point
from lorenz_invariants.config.scaling import Fit
from lorenz_invariants.paper.precursors.events import EXCURSIONS, event_family, events_under
from lorenz_invariants.paper.precursors.fits import Binning, Protocol, Selection, fit_ensemble
from lorenz_invariants.stats.binning import Events
from lorenz_invariants.stats.powerlaw import fit_each
from lorenz_invariants.stats.spikes import excursions, separated_peaks

FAMILY = event_family([2.5, 1, 1.5], separation=0.3)


def found_alone(run, reading):
    signal = run.signals["Q13-Q5"]
    if reading.kind == EXCURSIONS:
        time, amplitude = excursions(signal, reading.threshold)
    else:
        time, amplitude = separated_peaks(signal, reading.threshold, reading.separation)
    wait = run.crossings.time - time[:, None]
    latency = np.where(wait >= 0, wait, np.inf).min(axis=1)
    return Events(amplitude, latency).where(np.isfinite(latency))


def test_readings_that_share_their_work_give_the_events_that_each_gives_alone(ensembles):
    run, resting, _ = ensembles[Point()]
    assert {reading.threshold for reading in FAMILY} == {1, 1.5, 2.25, 2.5} and len(FAMILY) == 8
    for reading, events in events_under(run, "Q13-Q5", FAMILY).items():
        np.testing.assert_array_equal(events[1:], found_alone(run, reading))
    assert not any(len(events.time) for events in events_under(resting, "Q13-Q5", FAMILY).values())


def test_protocols_that_share_their_work_give_the_fit_that_each_gives_alone(ensembles):
    fits = [Fit(bins=20, trim=0, weighted=False), Fit(bins=10, trim=5, weighted=True)]
    cases = [(reading, cut, fit) for reading in FAMILY for cut in (0.3, 0.45) for fit in fits]
    protocols = [Protocol(Selection(reading, cut), Binning.of(fit)) for reading, cut, fit in cases]
    ensemble = fit_ensemble(ensembles[Point()], "Q13-Q5", protocols)
    assert ensemble.status.tolist() == ["ok", "collapsed", "ok"]
    for (reading, cut, fit), fitted in zip(cases, ensemble.fitted, strict=True):
        events = found_alone(ensembles[Point()][2], reading)
        amplitude, latency = direct = events.where(events.latency < cut)
        law = fit_each([direct], fit)
        r2 = 1 - np.mean((latency - law.predict(amplitude)) ** 2) / latency.var()
        assert [fitted.law.n[2], fitted.r2_raw[2]] == pytest.approx([law.n[0], r2], rel=1e-5)
        assert np.isnan([fitted.law.n[1], fitted.r2_raw[1]]).all()
