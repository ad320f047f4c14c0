"""A reader's polynomials in the public functions."""

import numpy as np
import pytest
import sympy as sp
from scipy.signal import argrelextrema
from support import dop853

from lorenz_invariants import Detector, Point, detect, find_spikes, invariants, simulate

START = [-4, -6, 15]
x, y, z = sp.symbols("x y z")


@pytest.mark.parametrize("signal", [x, z, x * y - 8 * z / 3, (x + y + z - 20) ** 8 + (x - y) ** 8 * 1000])
def test_the_extrema_of_any_polynomial_are_scipys(signal):
    times = np.linspace(0, 3, 30_001)
    values = sp.lambdify((x, y, z), signal)(*dop853(START, 3, t_eval=times).y)
    turns = np.sort(np.concatenate([argrelextrema(values, sense)[0] for sense in (np.greater, np.less)]))
    (run,) = simulate(Point(), START, 3, signals=[signal])
    assert run.signals[str(signal)].extrema.time == pytest.approx(times[turns], abs=1e-4)


def test_spikes_are_found_under_any_spelling():
    Q = invariants()[13].Q - invariants()[5].Q
    (named,), (own,) = simulate(Point(), START, 30), simulate(Point(), START, 30, signals=Q)
    expected = find_spikes(named).time.tolist()
    assert expected and expected == find_spikes(own, Q).time.tolist() == find_spikes(own, "ΔS").time.tolist()


def test_the_detector_watches_a_readers_polynomial(foreign_run, tmp_path):
    times, states, zeros = foreign_run
    times, states = times[:3000], states[:3000]
    warnings = Detector(0.01, sensor=abs(x * y - 8 * z / 3)).update(times, states)
    expected = np.array([warning.expected_switch for warning in warnings])
    switches = zeros[(zeros > 1) & (zeros < 29)]
    assert len(switches) and np.abs(expected[:, None] - switches).min(axis=0).max() < 0.1

    np.savetxt(path := tmp_path / "run.txt", np.column_stack([times, states]))
    found = detect(path, sensor="|xy - βz|", sigma=10, rho=28, beta="8/3")
    assert found["sensor"] == "|xy - βz|"
    assert [warning["time"] for warning in found["warnings"]] == pytest.approx([one.time for one in warnings])


@pytest.mark.parametrize(("options", "cause"), [({"sensor": "w"}, "unknown"), ({"sensor": z, "learn": 0.5}, "no x")])
def test_detect_refuses_a_sensor_before_it_reads_the_file(options, cause):
    with pytest.raises(ValueError, match=cause):
        detect("absent.csv", **options)
