import json
from decimal import Context, Decimal

import pytest
from support import LR_PERIOD, LR_X, LR_Y

from lorenz_invariants import Point, find_orbit
from lorenz_invariants.cli.main import main
from lorenz_invariants.orbits.refinement.refine import PreciseCycle


@pytest.mark.parametrize("digits", [1, 17, 43, 98])
def test_every_printed_digit_is_the_published_one(digits):
    orbit = find_orbit("ab", digits)
    published = [Context(digits).create_decimal(text) for text in (LR_PERIOD, LR_X, LR_Y, "27")]
    assert list(map(Decimal, (orbit.period, *orbit.point))) == published


def test_rotations_and_mirror_images_share_period_and_fingerprint():
    first, turned, mirrored = (find_orbit(word, 25) for word in ("LLR", "RLL", "RRL"))
    assert first.period == turned.period == mirrored.period
    assert first.fingerprint == turned.fingerprint == mirrored.fingerprint
    assert first.point[0] == "-" + mirrored.point[0] and float(turned.point[0]) > 0


@pytest.mark.parametrize(("word", "digits"), [("LR", 0), ("LR", 5000), ("L" * 20 + "R", 1500)])
def test_sizes_past_the_limits(word, digits):
    with pytest.raises(ValueError, match="limit"):
        find_orbit(word, digits)


def test_the_command_proves_an_orbit_long_enough_for_relaxed_products(capsys):
    assert main(["orbit", "LR", "--digits", "160", "--prove", "--json"]) == 0
    orbit = json.loads(capsys.readouterr().out)
    assert orbit["period"].endswith("856538891360871328501101932771")  # as plain products and one-sided shooting give
    assert orbit["period"] in orbit["proof"]["period"]
    assert max(map(float, orbit["conservation_errors"].values())) < 1e-175


def test_digits_are_refused_if_newton_stops_short(monkeypatch):
    refine = PreciseCycle.refine
    monkeypatch.setattr(PreciseCycle, "refine", lambda cycle, _: refine(cycle, 15))
    with pytest.raises(ValueError, match="did not settle"):
        find_orbit("L", 30, Point(rho=24))
