"""An array or a DataFrame gives what the same numbers give in a file."""

import numpy as np
import pandas as pd
import pytest

from lorenz_invariants import detect
from lorenz_invariants.progress import silent
from lorenz_invariants.recordings.files import read_tables
from lorenz_invariants.recordings.memory import tables_in_memory
from lorenz_invariants.recordings.recording import contents_of


@pytest.fixture
def frame(foreign_run):
    times, states, _ = foreign_run
    return pd.DataFrame(np.column_stack([times, states])[:2000], columns=list("txyz"))


def test_detect_gives_the_answer_that_it_gives_for_a_file(frame, tmp_path):
    array, before = frame.to_numpy(copy=True), frame.copy()
    np.save(tmp_path / "run.npy", array)
    frame.to_csv(tmp_path / "run.csv", index=False)
    assert detect(array) == detect(tmp_path / "run.npy")
    assert (answer := detect(frame)) == detect(path=tmp_path / "run.csv") and answer["warnings"]
    assert frame.equals(before) and np.array_equal(array, before)


def taken(tables):
    runs, _ = contents_of(tables[0], None, None)
    return [(run.labels, run.named, run.run.times.tolist(), run.run.values.tolist()) for run in runs]


@pytest.mark.parametrize(
    ("arranged", "with_index"),
    [
        (lambda frame: frame.set_index("t"), True),
        (lambda frame: frame.set_index("t").x, True),
        (lambda frame: frame[["z", "x", "t", "y"]].iloc[100:], False),
        (lambda frame: frame.assign(remark="fine"), False),
        (lambda frame: frame.astype("Float64").assign(x=lambda own: own.x.mask(own.index == 70)), False),
        (lambda frame: pd.concat([frame.assign(run=1), frame.assign(run=2)]), False),
    ],
)
def test_a_frame_is_read_as_its_csv_is(frame, arranged, with_index, tmp_path):
    arranged(frame).to_csv(tmp_path / "run.csv", index=with_index)
    assert taken(tables_in_memory(arranged(frame))) == taken(read_tables(tmp_path / "run.csv", silent))


def test_dates_are_seconds(frame):
    dated = frame[["x", "y", "z"]].set_axis(pd.date_range("2020-01-01", periods=len(frame), freq="10ms", tz="UTC"))
    ((_, _, times, _),) = taken(tables_in_memory(dated))
    assert times == pytest.approx(np.arange(len(frame)) / 100)


@pytest.mark.parametrize("data", [None, 3.5, [], np.array(["a"] * 50), np.ones(50) * 1j, pd.DataFrame()])
def test_what_holds_no_series_is_refused(data):
    with pytest.raises(ValueError, match="holds no series of real numbers"):
        detect(data)
