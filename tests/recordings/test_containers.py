"""Containers and layouts: the same runs must come out of each."""

import bz2
import gzip
import io
import json
import lzma
import pickle
import struct
import tarfile
import zipfile

import h5py
import netCDF4
import numpy as np
import pandas as pd
import pytest
from scipy.io import savemat

from lorenz_invariants import read_trajectory
from lorenz_invariants.recordings import grid


@pytest.fixture(scope="module")
def table(foreign_run):
    return np.column_stack(foreign_run[:2])[:1200].round(6)


def frame(table):
    return pd.DataFrame(table, columns=list("txyz"))


def csv(table):
    return frame(table).to_csv(index=False).encode()


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)


def hdf5(path, arrays, header=b"", block=512):
    with h5py.File(path, "w", userblock_size=block if header else None) as file:
        for name, array in arrays.items():
            file[name] = array
    with path.open("r+b") as file:
        file.write(header)


def netcdf(path, table, form="NETCDF4"):
    with netCDF4.Dataset(path, "w", format=form) as file:
        group = file.createGroup("model").createGroup("truth") if form == "NETCDF4" else file
        group.createDimension("time", len(table))
        for name, column in zip("txyz", table.T, strict=True):
            group.createVariable(name, "f8", "time")[:] = column


def npz(path, **arrays):
    with path.open("wb") as file:
        np.savez(file, **arrays)


def ode45(path, table):
    extras = {"idata": {"f3d": np.random.default_rng(0).random((3, 7, len(table)))}, "stats": {"nsteps": 5}}
    savemat(path, {"sol": {"solver": "ode45", "x": table[:, 0], "y": table[:, 1:].T, **extras}}, appendmat=False)


def matlab_with_an_object(path, table):
    """MATLAB writes a string or a table as a matrix of class 17, which has no dimensions."""

    def element(kind, content):
        return struct.pack("<II", kind, len(content)) + content + bytes(-len(content) % 8)

    reference = element(6, struct.pack("<II", 13, 0)) + element(5, struct.pack("<ii", 6, 1))
    reference += element(1, b"") + element(6, bytes(24))
    names = b"".join(element(1, name) for name in (b"title", b"MCOS", b"string"))
    savemat(path, {"t": table[:, :1], "X": table[:, 1:]}, appendmat=False)
    with path.open("ab") as file:
        file.write(element(14, element(6, struct.pack("<II", 17, 0)) + names + element(14, reference)))


LOSS = np.random.default_rng(0).random(5000)
ONE_RUN = {
    "gzip": lambda p, t: p.write_bytes(gzip.compress(csv(t))),
    "bz2": lambda p, t: p.write_bytes(bz2.compress(csv(t))),
    "xz": lambda p, t: p.write_bytes(lzma.compress(csv(t))),
    "zip": lambda p, t: zipped(p, {"README": "Made in 2020.", "__MACOSX/._a": b"\0\5", "data/a.csv": csv(t)}),
    "zip of the current folder": lambda p, t: zipped(p, {"./": "", "./.hidden": csv(t[:99]), "./run.csv": csv(t)}),
    "HDF5 with a user block": lambda p, t: hdf5(p, {"u": t}, b"<?xml version='1.0'?>", block=8192),
    "MATLAB with an object": matlab_with_an_object,
    "JSON columns": lambda p, t: p.write_text(json.dumps({"run": frame(t).to_dict("list"), "name": "a"})),
    "JSON rows": lambda p, t: p.write_text(json.dumps(t.tolist()), encoding="utf-16"),
    "JSON records": lambda p, t: frame(t).to_json(p, orient="records"),
    "JSON by index": lambda p, t: frame(t).to_json(p),
    "JSON split": lambda p, t: frame(t).to_json(p, orient="split"),
    "JSON states": lambda p, t: p.write_text(json.dumps([{"t": row[0], "u": row[1:]} for row in t.tolist()])),
    "HDF5 groups": lambda p, t: hdf5(p, {"t": t[:, 0], "a/b/states": t[:, 1:], "a/loss": LOSS}),
    "MATLAB 7.3": lambda p, t: hdf5(p, {"t": t[:, :1].T, "X": t[:, 1:].T}, b"MATLAB 7.3 MAT-file"),
    "MATLAB 4": lambda p, t: savemat(p, {"t": t[:, :1], "X": t[:, 1:]}, format="4", appendmat=False),
    "ode45": ode45,
    "NetCDF groups": netcdf,
    "NetCDF 3": lambda p, t: netcdf(p, t, "NETCDF3_CLASSIC"),
    "a longer array": lambda p, t: npz(p, loss=LOSS, t=t[:, 0], u=t[:, 1:], settings={"never": "unpickled"}),
}


def assert_holds(path, table, **options):
    data = read_trajectory(path, **options)
    np.testing.assert_allclose(np.column_stack([data.times, data.states]), table, rtol=0, atol=1e-9)
    return data


@pytest.mark.parametrize("kind", ONE_RUN)
def test_containers_and_their_truncation(kind, table, tmp_path):
    ONE_RUN[kind](path := tmp_path / "data", table)
    assert_holds(path, table)
    path.write_bytes(path.read_bytes()[: int(0.7 * path.stat().st_size)])
    with pytest.raises(ValueError, match="truncated"):
        read_trajectory(path)


@pytest.mark.parametrize("scale", [0.002, 0.001])  # with the second, x and y overflow
@pytest.mark.parametrize("lost_marks", [["_NCProperties"], ["_NCProperties", "_Netcdf4Dimid"]])
def test_packed_values_from_an_old_writer(lost_marks, scale, table, tmp_path):
    with netCDF4.Dataset(tmp_path / "new", "w") as file:
        file.createDimension("time", len(table))
        file.createVariable("time", "f8", "time")[:] = table[:, 0]
        for name, column in zip("xyz", table.T[1:], strict=True):
            packed = file.createVariable(name, "i2", "time", fill_value=-32767)
            stored = np.round((column - 20) / scale).astype(np.int64).astype(np.int16)
            packed[:] = np.where(np.arange(len(table)) == 50, -32767, stored)
            packed.scale_factor, packed.add_offset = scale, 20.0
    with h5py.File(tmp_path / "new", "r+") as file:
        for holder in (file, *file.values()):
            for mark in set(lost_marks) & set(holder.attrs):
                del holder.attrs[mark]
    data = read_trajectory(tmp_path / "new")
    np.testing.assert_allclose(data.states, np.delete(table[:, 1:], 50, 0), atol=0.0011)
    assert any("overflowed" in note for note in data.notes) == (scale == 0.001)


def test_a_short_or_damaged_column_does_not_touch_the_runs_beside_it(table, tmp_path):
    times, x = table[:, 0], table[:, 1]
    columns = {
        "t": times,
        "run 1": np.where(times < 4, x, np.nan),
        "run 2": np.where(times == 2, np.inf, x),
        "run 3": x,
    }
    pd.DataFrame(columns).to_csv(tmp_path / "data", index=False)
    assert_holds(tmp_path / "data", table[:400, :2], run=1)
    assert assert_holds(tmp_path / "data", table[:, :2], run=3).columns["channel 1"] == "column 4 (run 3)"
    with pytest.raises(ValueError, match=r"run 2.*row 202: .*'inf'"):
        read_trajectory(tmp_path / "data", run=2)


def test_a_run_keeps_its_own_clock_and_settings(table, tmp_path):
    first, second = table[:600], table[600:]
    npz(tmp_path / "data", t1=first[:, 0], X1=first[:, 1:], t2=second[:, 0], X2=second[:, 1:])
    assert_holds(tmp_path / "data", second, run=2)
    hdf5(tmp_path / "data", {"a/u": first, "a/rho": 40, "b/u": second, "settings/sigma": 10})
    assert read_trajectory(tmp_path / "data", run=1).stated == {"rho": "40.0", "sigma": "10.0"}
    assert read_trajectory(tmp_path / "data", run=2).stated == {"sigma": "10.0"}


def test_parquet(table, tmp_path):
    pytest.importorskip("pyarrow")
    frame(table).assign(remark="a").to_parquet(tmp_path / "data")
    assert_holds(tmp_path / "data", table)


def numbered(runs):
    return pd.concat([frame(run).assign(run=i) for i, run in enumerate(runs)]).sort_values("t", kind="stable")


SEVERAL_RUNS = {
    "a clock that restarts": lambda p, r: p.write_bytes(b"".join(map(csv, r))),
    "numbered and interleaved": lambda p, r: numbered(r).to_csv(p, index=False),
    "a batch": lambda p, r: npz(p, t=r[0, :, 0], X=r[..., 1:]),
    "an ensemble": lambda p, r: npz(p, t=r[0, :, 0], X=r[..., 1:].transpose(1, 2, 0)),
    "a matrix for each axis": lambda p, r: npz(p, t=r[0, :, 0], x=r[..., 1], y=r[..., 2], z=r[..., 3]),
    "numbered arrays": lambda p, r: npz(p, **{f"run{8 + i}": run for i, run in enumerate(r)}),
    "numbered vectors": lambda p, r: npz(
        p,
        t=r[0, :, 0],
        **{f"{axis}_run{8 + i}": run[:, j] for i, run in enumerate(r) for j, axis in enumerate("uvw", 1)},
    ),
    "groups": lambda p, r: hdf5(p, {f"run{8 + i}/u": run for i, run in enumerate(r)}),
    "numbered columns": lambda p, r: pd.DataFrame(
        {"t": r[0, :, 0]} | {f"{axis}{i}": run[:, j] for j, axis in enumerate("xyz", 1) for i, run in enumerate(r)}
    ).to_csv(p, index=False),
    "lists": lambda p, r: p.write_text(json.dumps([frame(run).to_dict("list") for run in r])),
    "files": lambda p, r: zipped(p, {f"{8 + i}.csv": csv(run) for i, run in enumerate(r)}),
}


@pytest.mark.parametrize("kind", SEVERAL_RUNS)
def test_runs_are_never_joined(kind, table, tmp_path):
    runs = table.reshape(4, 300, 4).copy()
    runs[..., 0] = runs[0, :, 0]
    SEVERAL_RUNS[kind](path := tmp_path / "data", runs)
    for number in (1, 3):
        assert_holds(path, runs[number - 1], run=number)
    with pytest.raises(ValueError, match="holds 4 runs"):
        read_trajectory(path)


ONE_CHANNEL_EACH = {
    "a batch": lambda p, t, runs: npz(p, t=t, u=runs),
    "groups": lambda p, t, runs: p.write_text(json.dumps([{"t": t.tolist(), "u": u} for u in runs.tolist()])),
    "numbered vectors": lambda p, t, runs: npz(p, t=t, **{f"u_run{i}": u for i, u in enumerate(runs)}),
}


@pytest.mark.parametrize("kind", ONE_CHANNEL_EACH)
def test_a_run_that_looks_like_a_clock_is_read_or_refused_but_never_lost(kind, tmp_path):
    times = np.arange(70) / 50
    only_rises, turns_late = np.exp(times), -np.square(times - 1.3)
    runs = np.array([only_rises, turns_late, *(np.sin(8 * times + phase / 9) for phase in range(12))])
    ONE_CHANNEL_EACH[kind](path := tmp_path / "data", times, runs)
    for number in (2, 14):
        assert_holds(path, np.column_stack([times, runs[number - 1]]), run=number)
    with pytest.raises(ValueError, match=r"run 1.*no column oscillates"):
        read_trajectory(path, run=1)


@pytest.mark.parametrize("rows", [[51, 50], list(range(59, 49, -1))], ids=["swapped", "reversed"])
def test_a_clock_that_goes_back_by_a_jump_is_still_the_clock(rows, table, tmp_path):
    faulty = table[:, :2].copy()
    faulty[sorted(rows)] = faulty[rows]
    np.savetxt(tmp_path / "data", faulty)
    with pytest.raises(ValueError, match="row 52: time runs backwards"):
        read_trajectory(tmp_path / "data")


@pytest.mark.parametrize("written", ["{:.6f}".format, lambda value: f"{value:.6f}".replace(".", ",")])
def test_a_single_column(written, table, tmp_path):
    (tmp_path / "data").write_text("\n".join(["signal", *map(written, table[:, 1])]))
    assert_holds(tmp_path / "data", table[:, :2], dt=0.01)


def test_messages_are_skipped_and_damage_is_not(table, tmp_path):
    lines, path = [" ".join(map(str, row)) for row in table], tmp_path / "log"
    for row, message in [(1100, "100 steps done"), (500, "WARNING: h = 0.01 at t = 5"), (3, "step rejected")]:
        lines.insert(row, message)
    path.write_text("\n".join(lines))
    assert "3 lines of text among the rows were skipped; the first is row 4" in assert_holds(path, table).notes[0]
    path.write_text("\n".join([*lines[:-1], lines[-1][:9]]))
    with pytest.raises(ValueError, match="truncated: row 1203"):
        read_trajectory(path)
    lines[10], lines[20] = "0.09 1 error 1", "0.19 1 1 ****"
    path.write_text("\n".join(lines))
    with pytest.raises(ValueError, match=r"row 11: .*'error'.*; row 21: "):
        read_trajectory(path)


def test_rho_overrules_r(table, tmp_path):
    npz(tmp_path / "data", u=table, rho=28, r=0.5, b=2)
    assert read_trajectory(tmp_path / "data").stated == {"rho": "28.0", "beta": "2.0"}


def tar(content):
    with tarfile.open(fileobj=(stream := io.BytesIO()), mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("empty"))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("write", "advice"),
    [
        (pickle.dumps, "pickle, which is never opened.*numpy.save"),
        (lambda t: gzip.compress(pickle.dumps(t, 0)), "pickle"),
        (lambda t: bz2.compress(b"RDX3\nX\n\0\0"), "R data.*write.csv"),
        (tar, "tar archive; unpack"),
        (lambda t: t.tobytes(), "binary format that is not known"),
    ],
)
def test_other_formats_are_named(write, advice, table, tmp_path):
    (tmp_path / "data").write_bytes(write(table))
    with pytest.raises(ValueError, match=advice):
        read_trajectory(tmp_path / "data")


@pytest.mark.parametrize("kind", ["gzip", "zip", "HDF5 groups"])
def test_the_limit_applies_after_decompression(kind, table, tmp_path, monkeypatch):
    ONE_RUN[kind](tmp_path / "data", table)
    monkeypatch.setattr(grid, "MAX_ROWS", 1000)
    with pytest.raises(ValueError, match="more than the limit of 1,000 rows"):
        read_trajectory(tmp_path / "data")
