"""The search where the return map folds, so that the kneading sequence rules nothing out."""

from itertools import islice

import numpy as np
import pytest
from support import dop853

from lorenz_invariants import NoOrbitError, Point, find_orbit
from lorenz_invariants.benchmark import close_returns
from lorenz_invariants.cli import orbit as command
from lorenz_invariants.orbits.catalogue import SAME, catalogue
from lorenz_invariants.orbits.search import cover, shooting
from lorenz_invariants.orbits.search.cycle import Cycle
from lorenz_invariants.orbits.search.kneading import is_probably_pruned, return_map_folds
from lorenz_invariants.orbits.search.shooting import find_cycle
from lorenz_invariants.orbits.words import mirror, rotations


@pytest.mark.parametrize(
    ("word", "rho", "period"),
    [("LLLLLLLLRRR", 36, 6.86653424545), ("LLLLRR", 40, 3.61638530253), ("LLRRLRL", 60, 3.38295014754)],
)
def test_scipy_closes_the_orbits_that_the_plain_stock_misses(word, rho, period):
    point = Point(rho=rho)
    cycle = find_cycle(word, point)
    assert cycle.period == pytest.approx(period, abs=1e-10) and cycle.itinerary() == word
    assert dop853(cycle.nodes[0], cycle.period, point.floats).y[:, -1] == pytest.approx(cycle.nodes[0], abs=1e-5)
    assert not is_probably_pruned(word, point)


@pytest.mark.parametrize(
    ("word", "rho", "period"),
    [("LLR", 45, 2.87547146764), ("LLLR", 60, 2.80131113299), ("RLLL", 60, 3.44717764548)],
)
def test_a_word_still_gives_the_orbit_of_the_first_release(word, rho, period):
    assert find_cycle(word, Point(rho=rho)).period == pytest.approx(period, abs=1e-10)


def test_the_command_offers_the_least_unstable_orbit_only_where_the_map_folds(capsys, monkeypatch):
    monkeypatch.setattr("lorenz_invariants.cli.options._PATIENCE", np.inf)  # or a slow machine reports its progress

    def printed(*arguments):
        assert command.main(["LLR", "--digits", "7", *arguments]) == 0
        return capsys.readouterr()

    plain, least = printed("--rho", "45"), printed("--rho", "45", "--least-unstable")
    assert "2.875471" in plain.out and "--least-unstable" in plain.err
    assert "1.709860" in least.out and least.err == printed().err == ""


def test_the_catalogue_pairs_true_mirror_images_where_two_searches_disagree():
    point = Point(rho=60)
    assert abs(find_cycle("LLLR", point).period - find_cycle("LRRR", point).period) > 0.1
    assert catalogue(point, 4).mirror_distance.max() < SAME


def test_the_catalogue_keeps_the_plain_stocks_orbit_if_only_the_later_word_of_a_pair_has_one():
    point = Point(rho=120)
    assert shooting.from_plain_stock("LLLR", point) is None
    periods = catalogue(point, 4).set_index(orbit="word").period.sel(orbit=["LLLR", "LRRR"])
    assert periods.values == pytest.approx([2.618750, 2.618750], abs=1e-6)


def test_the_least_unstable_orbit_beats_the_default_of_every_rotation():
    point, word = Point(rho=90), "LLLRR"
    defaults = [find_cycle(turned, point).log_multiplier() for turned in rotations(word)]
    assert find_cycle(word, point, least_unstable=True).log_multiplier() < min(defaults) + 1e-6


def test_the_least_unstable_orbit_is_given_for_every_spelling_of_a_word():
    point, word = Point(rho=60), "LLLRR"
    cycle, grazing = find_cycle(word, point, least_unstable=True), find_cycle(word, point)
    assert cycle.log_multiplier() < grazing.log_multiplier() - 1
    crossings = cycle.nodes[cycle.letters]
    turned, image = (find_cycle(spelling, point, least_unstable=True) for spelling in ("LRRLL", mirror(word)))
    assert np.array_equal(turned.nodes[turned.letters], np.roll(crossings, -2, axis=0))
    assert np.array_equal(image.nodes[image.letters], crossings * [-1, -1, 1])


def test_many_laps_have_the_exponent_of_one_though_their_multiplier_overflows():
    once, laps = find_cycle("LLR", Point(rho=45)), 66
    letters = np.concatenate([once.letters + lap * len(once.nodes) for lap in range(laps)])
    many = Cycle(once.point, once.word * laps, np.tile(once.nodes, (laps, 1)), np.tile(once.durations, laps), letters)
    assert many.log_multiplier() == pytest.approx(laps * once.log_multiplier(), rel=1e-9)
    assert many.log_multiplier() > np.log(np.finfo(float).max)


def test_a_repeated_word_gives_the_period_doubled_attractor():
    point = Point(rho="99.65")
    doubled, single = find_cycle("LLRLLR", point), find_cycle("LLR", point, least_unstable=True)
    assert doubled.log_multiplier() < 0 < single.log_multiplier()
    assert doubled.period == pytest.approx(2.20329, abs=1e-5) and abs(doubled.period - 2 * single.period) > 1e-5
    settled = dop853(doubled.nodes[0] + 1e-6, 10 * doubled.period, point.floats).y[:, -1]
    assert dop853(settled, doubled.period, point.floats).y[:, -1] == pytest.approx(settled, abs=1e-4)
    assert np.abs(dop853(settled, doubled.period / 2, point.floats).y[:, -1] - settled).max() > 0.05


def test_the_proof_shows_that_the_doubled_orbit_closes_no_sooner():
    lower, upper = map(float, find_orbit("LLRLLR", 8, Point(rho="99.65"), prove=True).proof.period)
    assert 2.20329 < lower < upper < 2.20330


def test_only_a_map_without_a_fold_prunes():
    assert not return_map_folds(Point()) and return_map_folds(Point(rho=36))
    with pytest.raises(NoOrbitError, match="may exist all the same"):
        find_cycle("L" * 60 + "R", Point(rho=36))


def test_a_cover_that_needs_too_many_loops_takes_larger_cells(monkeypatch):
    fine = cover.cover_of_attractor(Point())
    monkeypatch.setattr(cover, "_MOST_LOOPS", len(fine.loops.starts))
    assert cover.cover_of_attractor(Point()).cell > fine.cell


def test_the_orbits_of_close_returns_are_found_and_a_miss_is_counted(monkeypatch):
    point = Point(rho=60)
    runs = close_returns.long_runs(point, seed=3, count=100, loops=60)
    met = [cycle for length in (5, 9) for cycle in islice(close_returns.orbits_of_runs(point, runs, length, 3), 3)]
    score = close_returns.Score(60)
    for cycle in met:
        score.add(cycle)
    assert score.found == score.least_unstable.same_orbit + score.least_unstable.less_unstable_orbit == len(met) >= 5
    assert score.by_default.more_unstable_orbit > 0

    monkeypatch.setattr(shooting, "_best_of_all_guesses", lambda word, point: None)
    score.add(met[0])
    assert score.missed == [met[0].word] and score.found == score.words - 1
