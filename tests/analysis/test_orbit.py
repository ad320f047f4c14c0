from decimal import Context, Decimal

import pytest
from support import LR_PERIOD, LR_X, LR_Y, ROOT

from lorenz_invariants import Point, find_orbit
from lorenz_invariants.algebra.parse import parse_formula
from lorenz_invariants.analysis.catalogue import catalogue
from lorenz_invariants.analysis.orbit import conservation_study
from lorenz_invariants.analysis.surfaces import surfaces
from lorenz_invariants.storage.yaml_files import read_yaml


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


def test_conservation_holds_for_the_derived_Q_and_fails_for_the_printed_ones():
    printed = read_yaml(ROOT / "config/claims.yaml", as_text=True)["printed"]["Q"]
    errors = conservation_study(Point(), "LR", 80, {n: parse_formula(printed[f"Q{n}"]) for n in (5, 11)})["errors"]
    assert max(float(errors[f"K{n}"]["largest"]) for n in range(1, 19)) < 1e-70
    assert float(errors["K5 printed"]["end"]) > 1000 and float(errors["K5 printed, negated"]["end"]) > 1000
    assert float(errors["K11 printed"]["end"]) < 1e-70 < 1000 < float(errors["K11 printed"]["largest"])


@pytest.mark.parametrize(("word", "digits"), [("LR", 0), ("LR", 5000), ("L" * 20 + "R", 1500)])
def test_sizes_past_the_limits(word, digits):
    with pytest.raises(ValueError, match="limit"):
        find_orbit(word, digits)


def test_the_catalogue_tests_the_papers_statements():
    orbits = catalogue(Point(), 6).swap_dims(orbit="word")
    assert orbits.sizes["word"] == 21 and orbits.closure.max() < 1e-13 and orbits.reset_sum.max() < 1e-12
    assert orbits.resets.values.tolist() == [(word + word[0]).count("LR") for word in orbits.word.values]
    assert orbits.mirror_distance.sel(word="LLR") < 1e-13 < 1e-3 < orbits.nearest_distance.min()
    assert orbits.reset_spread.sel(word="LLRLR") > 0.1


def test_pruned_words_are_listed_with_their_reason():
    orbits = catalogue(Point(rho=60), 7)
    assert orbits.sizes["absent"] > 0 and orbits.sizes["orbit"] + orbits.sizes["absent"] == 39


def test_the_best_plane_reaches_the_upper_bound_and_the_orbit_leaves_the_surfaces():
    found = surfaces(Point(), "LR")
    assert float(found.angle) == pytest.approx(60, abs=1e-4)
    assert abs(found.along_orbit[[0, 400, 800]]).max() < 1e-7 < 1000 < abs(found.along_orbit).max("time").min()
