import numpy as np
import pytest

from lorenz_invariants import Detector, Point, simulate, trajectory
from lorenz_invariants.detector.scoring.scores import score
from lorenz_invariants.detector.scoring.switches import find_switches
from lorenz_invariants.detector.warning.streaming import SwitchWarning


def scores(detector, times, states, switches):
    return score(detector.update(times, states), switches, detector.calibration.loop_period, times[-1])


def test_the_goals_are_met_on_a_long_held_out_run():
    times, start = np.arange(400_000) / 100, [-4, -6, 15]
    switches = simulate(Point(), start, times[-1])[0].crossings.time
    found = scores(Detector(0.01), times, trajectory(Point(), start, times), switches)
    assert found.hits >= 0.995 * len(switches) and found.false_alarms < 0.005 * found.hits
    assert found.timing_error < 0.01 < 0.15 < found.lead_time and found.within_interval > 0.95 * found.hits


@pytest.mark.parametrize("every", [1, 6])
def test_a_foreign_run_is_predicted(foreign_run, every):
    times, states, switches = foreign_run
    assert find_switches(times, states[:, 0]) == pytest.approx(switches, abs=1e-3)
    found = scores(Detector(every / 100), times[::every], states[::every], switches)
    assert found.misses <= 1 and found.false_alarms <= 1 and found.timing_error < 0.01


@pytest.mark.parametrize(("noise", "every"), [(0, 1), (0, 6), (0.3, 1)])
def test_any_chunking_and_any_truncation_give_the_same_warnings(foreign_run, noise, every):
    random = np.random.default_rng(0)
    times, states = foreign_run[0][:4000:every], foreign_run[1][:4000:every]
    states = states + noise * random.standard_normal(states.shape)
    whole = Detector(every / 100, noise=noise).update(times, states)
    assert len(whole) > 15

    detector, cuts = Detector(every / 100, noise=noise), np.sort([*random.integers(len(times), size=100), *range(60)])
    chunks = zip(np.split(times, cuts), np.split(states, cuts), strict=True)
    assert [warning for chunk in chunks for warning in detector.update(*chunk)] == whole
    for count, warning in enumerate(whole[:8], start=1):
        seen = times <= warning.time
        assert Detector(every / 100, noise=noise).update(times[seen], states[seen]) == whole[:count]


def test_the_filter_helps_under_noise(foreign_run):
    times, states, switches = foreign_run
    noisy = states + np.random.default_rng(1).standard_normal(states.shape)
    raw, filtered = (scores(Detector(0.01, noise=1, filtered=flag), times, noisy, switches) for flag in (False, True))
    assert 3 * (filtered.misses + filtered.false_alarms) < raw.misses + raw.false_alarms
    clear = times[np.abs(noisy[:, 0]) > 5]  # a switch counts only between two samples beyond the margin
    complete = switches[(clear[0] < switches) & (switches < clear[-1])]
    assert len(find_switches(times, noisy[:, 0], 5)) == len(complete) < len(find_switches(times, noisy[:, 0]))


def test_scoring_by_hand():
    warnings = [SwitchWarning(t, t + 0.25, (t + 0.1, t + 0.3), 1) for t in (0.8, 0.9, 3.0, 9.9)]
    found = score(warnings, np.array([1.0, 5.0]), horizon=0.75, end=10)
    assert (found.hits, found.misses, found.false_alarms, found.pending, found.within_interval) == (1, 1, 2, 1, 1)
    assert (found.lead_time, found.timing_error) == pytest.approx((0.2, 0.05))


def test_a_refused_chunk_changes_nothing(foreign_run):
    times, states, _ = foreign_run
    detector = Detector(0.01)
    first = detector.update(times[:500], states[:500])
    for bad_times, bad_states, reason in [
        (times[400:600], states[400:600], "sample 501 .* not later"),
        (times[600:700], states[600:700], "gap"),
        (times[500:600], states[500:600] * np.nan, "not finite"),
        (times[500:600], states[500:600, :2], "shape"),
    ]:
        with pytest.raises(ValueError, match=reason):
            detector.update(bad_times, bad_states)
    assert first + detector.update(times[500:1500], states[500:1500]) == Detector(0.01).update(
        times[:1500], states[:1500]
    )


def test_parameters_without_chaos_are_refused():
    with pytest.raises(ValueError, match="nothing to predict"):
        Detector(0.01, Point(rho=15))


def test_x_alone_meets_its_goal_however_it_is_cut(foreign_run):
    times, states, switches = foreign_run
    whole = Detector(0.01, observed="x").update(times, states[:, 0])
    found = score(whole, switches, 0.75, times[-1])
    assert found.hits >= 0.99 * len(switches) and found.false_alarms <= 0.01 * found.hits
    detector = Detector(0.01, observed="x")
    singly = [
        warning for time, x in zip(times[:600], states[:600, 0], strict=True) for warning in detector.update(time, x)
    ]
    assert singly + detector.update(times[600:], states[600:, :1]) == whole
    with pytest.raises(ValueError, match="x, y, z or x"):
        Detector(0.01, observed="x,w")
