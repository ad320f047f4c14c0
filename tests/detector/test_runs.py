"""A run's answer is the same whatever else its file holds."""

import json

import numpy as np
import pytest
from chaos import even_run, lorenz, run_from
from support import slow

from lorenz_invariants import detect

OF_THE_FILE = {"run", "runs", "all_runs", "notes", "cautions"}


@pytest.fixture
def on(tmp_path):
    def run(runs, **options):
        content = {name: {"t": times, "u": values} for name, (times, values) in runs.items()}
        (tmp_path / "runs.json").write_text(json.dumps(content, default=np.ndarray.tolist))
        return detect(tmp_path / "runs.json", **options)

    return run


def own(result):
    return {key: value for key, value in result.items() if key not in OF_THE_FILE}


def stretch(foreign_run, first, samples=600):
    return tuple(series[first : first + 2 * samples : 2] for series in foreign_run[:2])


@slow
def test_neither_company_nor_order_matters_and_bad_runs_are_named(on, foreign_run):
    times, states = stretch(foreign_run, 0)
    random = np.random.default_rng(0)
    good = {"clean": stretch(foreign_run, 5000), "noisy": (times, states + 0.2 * random.normal(size=states.shape))}
    bad = {
        "noise": (times, random.normal(size=states.shape)),
        "dead": (np.arange(900) / 50, np.zeros((900, 3))),
        "blown up": (times, np.where(times[:, None] > 9, np.inf, states)),
        "stumbling": (np.where(times == times[99], times[97], times), states),
    }
    alone = {name: own(on({name: run})) for name, run in good.items()}
    for order in (["clean", "noisy", *bad], [*bad, "noisy", "clean"]):
        runs = {f"{i} {name}": (good | bad)[name] for i, name in enumerate(order)}
        for name in good:
            result = on(runs, run=order.index(name) + 1)
            assert own(result) == alone[name]
        assert {line["origin"][2:] for line in result["runs"] if "error" in line} == set(bad)
        assert all(name in result["cautions"][-1] for name in bad)
    with pytest.raises(ValueError, match=r"run 2 \(1 dead\) of 6: .* can be used: run 5 \(4 noisy\) and run 6"):
        on(runs, run=2)


def test_a_file_of_bad_runs_names_them(on):
    noise = np.arange(300) / 50, np.random.default_rng(0).normal(size=(300, 3))
    with pytest.raises(ValueError, match=r"none of its 2 runs.* run 1 \(a\) and run 2 \(b\): .*nearly unrelated"):
        on({"a": noise, "b": noise})


def test_runs_side_by_side_have_parameters_of_their_own(foreign_run, tmp_path):
    times, states = stretch(foreign_run, 0)
    other = even_run(lorenz(14, 38, 3), [5, 5, 30], 50, len(times)).states
    np.save(tmp_path / "data.npy", np.column_stack([times, states, other]))
    assert [round(line["parameters"]["rho"]) for line in detect(tmp_path / "data.npy")["runs"]] == [28, 38]


def test_a_batch_of_short_runs_is_fitted_together_in_any_order_and_says_so(on, foreign_run):
    short = [(times, states[:, 0]) for times, states in (stretch(foreign_run, 900 * i, 70) for i in range(6))]
    with pytest.raises(ValueError, match="too short"):
        on({"a": short[0]})
    forwards, backwards = on(dict(enumerate(short))), on(dict(enumerate(short[::-1])), run=6)
    assert own(forwards) == own(backwards) and "too short to be fitted alone" in " ".join(forwards["cautions"])
    assert forwards["parameters"]["rho"] == pytest.approx(28, rel=0.02)


def test_a_short_run_that_rises_nearly_throughout_stays_in_its_batch(on, foreign_run):
    times, states, _ = run_from(lorenz(), [-11.766866660725329, -17.87378218774939, 22.790000075213335], 50, 70)
    assert (np.diff(states[:, 0]) > 0).mean() > 0.9  # it creeps past the origin, and so looks like a clock
    others = [(times, stretch(foreign_run, 900 * i, 70)[1][:, 0]) for i in range(5)]
    result = on(dict(enumerate([*others, (times, states[:, 0])])), run=6)
    assert len(result["runs"]) == 6 and len(result["switches"]) == 1


def test_a_short_run_takes_nothing_from_a_long_one(on, foreign_run):
    times, states = stretch(foreign_run, 0)
    with pytest.raises(ValueError, match=r"run 2 \(b\) of 2: .*too short"):
        on({"a": (times, states[:, 0]), "b": (times[:70], 3 * states[:70, 0])}, run=2)


@pytest.mark.parametrize("fault", [np.nan, np.inf, 900])
def test_a_bad_run_in_unnamed_columns_is_named_and_sinks_no_other(run, foreign_run, fault):
    times, good = stretch(foreign_run, 0)
    bad = stretch(foreign_run, 5000)[1].copy()
    bad[slice(200, 400) if np.isnan(fault) else 200] = fault
    alone = run(times, good)
    for columns, first_bad in (((good, bad), "column 5"), ((bad, good), "column 2")):
        result = run(times, *columns)
        assert result["warnings"] == alone["warnings"] and result["parameters"] == alone["parameters"]
        assert any("left out" in text and first_bad in text for text in result["cautions"])


def test_a_shorter_run_in_unnamed_columns_is_not_lost_in_silence(run, foreign_run):
    times, states = stretch(foreign_run, 0)
    shorter = np.where(times[:, None] < 5, stretch(foreign_run, 5000)[1], np.nan)
    assert "column 5 is shorter than the others" in " ".join(run(times, states, shorter)["cautions"])
