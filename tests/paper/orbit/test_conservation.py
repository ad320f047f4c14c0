from decimal import Decimal

import pytest
from support import LR_PERIOD, ROOT

from lorenz_invariants import Point
from lorenz_invariants.algebra.parse import parse_formula
from lorenz_invariants.cli.main import main
from lorenz_invariants.orbits.proof import theorem
from lorenz_invariants.paper.orbit import tables
from lorenz_invariants.paper.orbit.conservation import conservation_study
from lorenz_invariants.storage.yaml_files import read_yaml


@pytest.fixture(scope="module")
def study():
    printed = read_yaml(ROOT / "config/claims.yaml", as_text=True)["printed"]["Q"]
    return conservation_study(Point(), "LR", 80, {n: parse_formula(printed[f"Q{n}"]) for n in (5, 11)})


def test_conservation_holds_for_the_derived_Q_and_fails_for_the_printed_ones(study):
    errors = study["errors"]
    assert max(float(errors[f"K{n}"]["largest"]) for n in range(1, 19)) < 1e-70
    assert float(errors["K5 printed"]["end"]) > 1000 and float(errors["K5 printed, negated"]["end"]) > 1000
    assert float(errors["K11 printed"]["end"]) < 1e-70 < 1000 < float(errors["K11 printed"]["largest"])


def test_table_II_shows_the_enclosure_and_opens_a_result_stored_without_one(study):
    lower, upper = study["orbit"]["proof"]["period"]
    assert Decimal(lower) < Decimal(LR_PERIOD) < Decimal(upper) and Decimal(upper) - Decimal(lower) == Decimal("1e-79")
    table = tables.conservation(study, None)
    assert all(lower in text and upper in text for text in (table.latex(), table.html()))
    stored = tables.conservation(study | {"orbit": {k: v for k, v in study["orbit"].items() if k != "proof"}}, None)
    assert "not proved" in stored.html() and stored.csv() == table.csv()


def test_a_failed_proof_says_so_everywhere(monkeypatch, capsys):
    monkeypatch.setattr(theorem, "_RADII", [])
    assert main(["orbit", "LR", "--prove", "--json"]) == 1
    printed = capsys.readouterr()
    assert not printed.out and "not proved" in printed.err
    study = conservation_study(Point(), "LR", 20, {})
    assert study["orbit"]["proof"] is None and "not proved: Newton" in tables.conservation(study, None).latex()
