"""The public functions for one run, against SciPy on samples and against a law that is known."""

import inspect

import numpy as np
import pytest
from scipy.signal import find_peaks
from support import ROOT
from sympy import sympify

from lorenz_invariants import Point, evaluate, find_spikes, fit_latency, simulate, trajectory
from lorenz_invariants.config.load import load_settings
from lorenz_invariants.stats.spikes import TimedEvents

START = [-4, -6, 15]


@pytest.fixture(scope="module")
def run():
    return simulate(Point(), START, 20)[0]


def test_spikes_are_scipys_peaks_of_the_sampled_signal(run):
    times = np.arange(20_001) / 1000
    size = np.abs(evaluate("Q13-Q5", Point(), trajectory(Point(), START, times)))
    peaks, _ = find_peaks(size, height=size.mean() + 1.5 * size.std(), distance=300)
    peaks = peaks[times[peaks] < run.crossings.time[-1]]
    spikes = find_spikes(run)
    assert len(peaks) > 5
    assert spikes.time == pytest.approx(times[peaks], abs=1e-3)
    assert spikes.amplitude == pytest.approx(size[peaks], rel=1e-3)
    assert trajectory(Point(), START, spikes.time + spikes.latency)[:, 0] == pytest.approx(0, abs=1e-4)


def test_a_known_law_is_recovered_from_the_spikes_under_the_cut():
    amplitude = np.geomspace(4e4, 1e5, 2000)
    latency = 0.15 + 0.25 * (amplitude / 4e4) ** -2.5
    slow = np.arange(2000) % 10 == 0
    law = fit_latency(TimedEvents(np.arange(2000.0), amplitude, latency + slow))
    assert (law.n, law.t_min, law.events) == pytest.approx((2.5, 0.15, 1800), rel=1e-2)
    assert law.predict(amplitude) == pytest.approx(latency, rel=1e-2)


def test_the_defaults_are_the_workflows():
    scaling = load_settings(ROOT / "config/config.yaml", {}).scaling
    expected = dict(scaling) | dict(scaling.fits.plain)
    given = inspect.signature(find_spikes).parameters | inspect.signature(fit_latency).parameters
    for name in ("threshold", "separation", "cut", "bins", "trim", "weighted"):
        assert given[name].default == expected[name]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda run: find_spikes([run]), "give one run"),
        (lambda run: find_spikes(run, "Q5"), "did not watch 'Q5', but Q13-Q5"),
        (lambda run: find_spikes(run, threshold=np.nan), "zero or positive"),
        (lambda run: find_spikes(simulate(Point(rho=10), START, 200)[0]), "has collapsed"),
        (lambda run: fit_latency(find_spikes(run), cut=0.01), "too few events: 0 spikes"),
        (lambda run: fit_latency(find_spikes(run), trim=50), "trim: .* less than 50"),
        (lambda run: evaluate("Q19", Point(), START), "unknown symbol"),
        (lambda run: evaluate(sympify("sqrt(2)*x"), Point(), START), "no rational polynomial"),
        (lambda run: evaluate(sympify("a/x"), Point(), START), "no rational polynomial"),
        (lambda run: evaluate("Q5", Point(), np.zeros((3, 5))), "last axis"),
    ],
)
def test_bad_input_is_refused_with_its_cause(run, call, cause):
    with pytest.raises(ValueError, match=cause):
        call(run)
