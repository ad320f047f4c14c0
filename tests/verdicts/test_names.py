"""A mistake in config/claims/ or in a mark is named, with its place, before anything is measured."""

import inspect
import re
import shutil
from importlib import import_module

import pytest
from judging import INDEX, LEDGER
from support import ROOT

from lorenz_invariants.stats.measurement import Measurement
from lorenz_invariants.verdicts.checks import check_names
from lorenz_invariants.verdicts.index import read_index
from lorenz_invariants.verdicts.ledger import Claim, read_ledger
from lorenz_invariants.verdicts.measuring import measure_all
from lorenz_invariants.verdicts.released_names import _CLAIM_OF, as_claim_id

MINE = "spikes:\n  - {id: mine, measure: crossings, statement: Switches., place: Sec. I, kind: ensemble, paper: 1383}\n"


@pytest.fixture
def with_file(tmp_path):
    shutil.copytree(ROOT / "config", tmp_path / "config")

    def read(text, name="mine.yaml"):
        (tmp_path / "config/claims" / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        ledger = read_ledger(tmp_path / "config")
        check_names(ledger, INDEX)
        return ledger

    return read


@pytest.mark.parametrize(
    ("text", "name"),
    [(MINE, "mine.yaml"), (MINE, "A.YML"), (MINE.replace("\n", "\r\n").encode("utf-8-sig"), "my claims.yaml")],
)
def test_a_new_file_is_read_after_the_others(with_file, text, name):
    *ours, last = with_file(text, name).claims
    assert ours == LEDGER.claims
    assert (last.id, last.conclusion, last.measured_by, last.paper) == ("mine", "spikes", "crossings", "1383")


def test_what_an_editor_leaves_is_passed_over_and_any_other_file_is_refused(with_file):
    assert with_file(MINE, "mine.yaml~").claims == with_file(MINE, ".mine.yaml.swp").claims == LEDGER.claims
    with pytest.raises(ValueError, match=r"config/claims/mine\.yaml\.txt is no \.yaml file"):
        with_file(MINE, "mine.yaml.txt")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("measure: crossings", "measure: crosings", r'claim `mine`: .*@measures\("crosings"\).*are: crossings,'),
        ("measure: crossings, ", "", r'claim `mine`: .*@measures\("mine"\)'),
        ("id: mine", "id: missed", r"claim `missed`: config/claims/detection\.yaml already has"),
        ("id: mine", "id: ito-ratio", r"claim `ito-ratio`: .*already a number of .*noise/measures\.py:noise_numbers"),
        ("id: mine", "id: tracked", "that id is taken"),
        ("id: mine", "id: my claim", "only letters, digits"),
        ("spikes:", "spike:", "no conclusion `spike`.*are: spikes,"),
        ("statement:", "statment:", "claim `mine`: there is no field `statment`.*are: statement,"),
        ("place: Sec. I, ", "", "claim `mine`: `place`: Field required"),
        ("kind: ensemble", "kind: ensembel", "claim `mine`: `kind`: .*'ensemble'"),
        ("kind: ensemble", "kind: bound", "claim `mine`: the kind `bound` needs .* not `1383`"),
        ("1383", "'1,383'", "claim `mine`: the kind `ensemble` needs .* not `1,383`"),
        ("1383", "=table5/m", "claim `mine`: there is no printed value `m`"),
        ("1383", "1383, family: fits", "claim `mine`: there is no family `fits`.*are: fit,"),
        ("1383", "1383, note: '[[ito-ration .1f]]'", "claim `mine`: its text quotes `ito-ration`.*are: ito-ratio,"),
        ("1383", "1383, note: '[[if share/gaps > 0]]'", "claim `mine`: its text quotes `share/gaps`"),
        ("1383}\n", "1383}\nspikes: []\n", "line 3: `spikes` is given twice"),
        ("- {", "{", "under `spikes`, must hold a list"),
    ],
)
def test_a_mistake_in_a_claim_is_named(with_file, old, new, message):
    with pytest.raises(ValueError, match=rf"config/claims/mine\.yaml.*{message}"):
        with_file(MINE.replace(old, new))


def test_a_measure_may_be_spelt_as_it_was_released(with_file):
    assert with_file(MINE.replace("crossings", "fitted/exponent")).claims[-1].measured_by == "exponent"
    quoting = MINE.replace("1383", "1383, note: 'The ladder/ratio is [[ladder/ratio/step 0.01 .1f]].'")
    assert with_file(quoting).claims[-1].note == "The ladder/ratio is [[far-sturdier/step 0.01 .1f]]."
    assert set(map(as_claim_id, _CLAIM_OF)) <= set(INDEX.measures)


def index_of(folder, source):
    (folder / "subject.py").write_text(source)
    return read_index({"noise": "noise.nc", "gap": "sweeps/gap.nc", "reset": "reset.nc"}, folder, folder)


def test_code_and_data_come_from_the_name_and_the_parameters(tmp_path):
    index = index_of(tmp_path, '@prepares("part")\ndef a(gap): ...\n@measures("one")\ndef b(part, noise, printed): ...')
    assert index.measures["one"].code == "workflow/lib/subject.py:b"
    assert index.data(index.measures["one"]) == ["noise.nc", "sweeps/gap.nc"]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ('@measures("x")\ndef a(): ...\n@measures("x")\ndef b(): ...', r"`x` is given twice: by .*:a and by .*:b"),
        ('@measures("x")\ndef a(): ...\n@measures("y")\ndef a(): ...', r"subject\.py:a is defined twice"),
        ('@measures("x-y")\ndef a(): ...\nclass N:\n x_y: int\n@quotes\ndef b() -> N: ...', "`x-y` is given twice"),
        ('@prepares("gap")\ndef a(): ...', "`gap` is given twice: by paper/results.py"),
        ('@measures("x")\ndef a(noize): ...', r"subject\.py:a: its parameter `noize` .*are: noise,"),
        ('@prepares("x")\ndef a(y): ...\n@prepares("y")\ndef b(x): ...', "needs what it prepares itself"),
        ("@measures(NAME)\ndef a(): ...", "write the name out"),
        ("@quotes\ndef a() -> dict: ...", "must be declared to return a NamedTuple"),
        ('@measures("x")\ndef a(:', r"subject\.py, line 2"),
    ],
)
def test_a_mistake_in_a_mark_is_named(tmp_path, source, message):
    with pytest.raises(ValueError, match=message):
        index_of(tmp_path, source)


def test_a_measure_does_not_override_a_claims_own_function():
    claims = [one.model_copy(update={"measure": "missed"}) if one.id == "foci" else one for one in LEDGER.claims]
    with pytest.raises(ValueError, match="claim `foci`: it has both a `measure` and its own"):
        check_names(LEDGER.model_copy(update={"claims": claims}), INDEX)


def test_a_function_without_a_claim_is_named():
    without = LEDGER.model_copy(update={"claims": [claim for claim in LEDGER.claims if claim.id != "foci"]})
    with pytest.raises(ValueError, match="foci_are_fixed measures `foci`, which config/claims/ lacks"):
        check_names(without, INDEX)


@pytest.mark.parametrize(
    ("body", "fields", "message"),
    [
        ("3", {}, "returned a int, and not a Measurement"),
        ("Measurement([1, 2])", {}, "gave 2 rows, where the claim has none"),
        ("Measurement(xr.DataArray(1.0))", {}, "gave a DataArray; pass it through `quantity`"),
        ("Measurement(1)", {"control": {"true_case": "made so"}}, "gave no `true_case`"),
        ("Measurement((1, 2))", {}, "gave a tuple"),
        ("Measurement(1, control=Control(2))", {}, "gave a control, which the claim needs to describe"),
        ("noise['D']", {}, "raised KeyError: 'D'"),
    ],
)
def test_a_function_that_does_not_fit_its_claim_is_named(tmp_path, monkeypatch, body, fields, message):
    name = re.sub(r"\W", "_", tmp_path.name)
    imports = "import xarray as xr\nfrom lorenz_invariants.stats.measurement import *\n"
    (tmp_path / f"{name}.py").write_text(f'{imports}@measures("mine")\ndef mine(noise): return {body}')
    monkeypatch.syspath_prepend(tmp_path)
    claim = Claim(id="mine", statement="", place="", kind="exact", paper="1", **fields)
    index = read_index({"noise": "noise.nc"}, tmp_path, tmp_path)
    with pytest.raises(ValueError, match=rf"\.py:mine {message}"):
        measure_all({"noise": {}}, LEDGER.model_copy(update={"claims": [claim]}), index)


def test_each_claim_has_a_typed_function_of_its_own_that_cites_its_place():
    assert len({INDEX.measures[claim.measured_by] for claim in LEDGER.claims}) == len(LEDGER.claims)
    for claim in LEDGER.claims:
        found = INDEX.measures[claim.id]
        function = getattr(import_module(found.module), found.name)
        assert function.__doc__.startswith(claim.place), found.code
        assert inspect.signature(function).return_annotation is Measurement


def test_a_mistake_stops_the_workflow_before_any_job(fresh):
    (fresh.folder / "config/claims/mine.yaml").write_text(MINE.replace("crossings", "mean-stay"))
    output = fresh.run(check=False)
    assert "config/claims/mine.yaml, claim `mine`" in output and "Traceback" not in output
    assert not list(fresh.results.rglob("*.*"))
