"""How many of the orbits that long runs come close to does the search find, given only their words?

A run that nearly repeats itself after n crossings is near a periodic orbit, which Newton's method then closes. That
owes nothing to the search's stocks of loops, so it shows what they miss.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..algebra.point import Point
from ..dynamics.seeds import generator, settled_states
from ..orbits.errors import NoOrbitError
from ..orbits.search.cycle import Cycle, close_chain
from ..orbits.search.loops import Loops, next_crossing, onto_right_lobe
from ..orbits.search.shooting import find_cycle, from_plain_stock
from ..orbits.words import representative

LENGTHS = (*range(2, 17), 20, 30, 40)
_LOWEST_RHO, _HIGHEST_RHO = 30, 100
_STUDY = "close returns"
_RUNS, _LOOPS, _TRANSIENT = 500, 400, 50
_CLOSE = 0.02  # of the focus's x
_SAME_PERIOD = 1e-9


class Runs(NamedTuple):
    crossings: np.ndarray  # run, crossing, axis
    durations: np.ndarray  # of the loop after each crossing but the last


def long_runs(point: Point, seed: int, count: int, loops: int) -> Runs:
    crossings = [next_crossing(point, settled_states(seed, _STUDY, point, count, _TRANSIENT))[0]]
    durations = []
    for _ in range(loops):
        ends, times = next_crossing(point, crossings[-1])
        crossings.append(ends)
        durations.append(times)
    return Runs(np.stack(crossings, axis=1), np.stack(durations, axis=1))


def _closest_returns(point: Point, runs: Runs, length: int) -> list[tuple[str, Loops]]:
    """For each word, the stretch of a run that closes best. Rotations and mirror images count as one word."""
    gaps = np.linalg.norm(runs.crossings[:, length:] - runs.crossings[:, :-length], axis=2)
    is_close = gaps < _CLOSE * math.sqrt(point.beta * (point.rho - 1))
    letters = ["".join(run) for run in np.where(runs.crossings[:, :, 0] < 0, "L", "R")]
    best: dict[str, tuple[int, int]] = {}
    for run, first in np.argwhere(is_close)[gaps[is_close].argsort()].tolist():
        best.setdefault(letters[run][first : first + length], (run, first))

    stretches: dict[str, tuple[str, Loops]] = {}
    for word, (run, first) in best.items():
        if (family := representative(word)) not in stretches:
            states = runs.crossings[run, first : first + length + 1]
            folded, switches = onto_right_lobe(states), np.diff(states[:, 0] < 0)
            stretches[family] = word, Loops(folded[:-1], folded[1:], runs.durations[run, first:][:length], switches)
    return [stretches[family] for family in sorted(stretches)]


def orbits_of_runs(point: Point, runs: Runs, length: int, seed: int) -> Iterator[Cycle]:
    """One orbit for each word, in random order, so that a rare word is as likely to come first as a common one."""
    stretches = _closest_returns(point, runs, length)
    for index in generator(seed, _STUDY, point.name, length).permutation(len(stretches)):
        word, loops = stretches[index]
        if cycle := close_chain(point, word, loops, np.arange(length)):
            yield cycle


@dataclass
class Answers:
    """How the search's orbits compare with those that the runs met."""

    same_orbit: int = 0
    less_unstable_orbit: int = 0
    more_unstable_orbit: int = 0

    def add(self, answer: Cycle, met: Cycle) -> None:
        if abs(answer.period - met.period) < _SAME_PERIOD:
            self.same_orbit += 1
        elif answer.log_multiplier() < met.log_multiplier():
            self.less_unstable_orbit += 1
        else:
            self.more_unstable_orbit += 1


@dataclass
class Score:
    """At one ρ. Orbits may share a word, and the search gives one, so a word is `found` whichever that is."""

    rho: float
    words: int = 0
    found: int = 0
    found_by_plain_stock: int = 0  # the first of the search's two stages alone
    by_default: Answers = field(default_factory=Answers)
    least_unstable: Answers = field(default_factory=Answers)
    missed: list[str] = field(default_factory=list)

    def add(self, met: Cycle) -> None:
        """Ask the search for the word of an orbit that a run has met. A miss in either way of asking is a miss."""
        self.words += 1
        self.found_by_plain_stock += from_plain_stock(met.word, met.point) is not None
        try:
            by_default = find_cycle(met.word, met.point)
            least_unstable = find_cycle(met.word, met.point, least_unstable=True)
        except NoOrbitError:
            self.missed.append(met.word)
            return
        self.found += 1
        self.by_default.add(by_default, met)
        self.least_unstable.add(least_unstable, met)


def random_points(count: int, seed: int) -> list[Point]:
    """One from each of `count` equal parts of the range of ρ, to two decimals."""
    edges = np.linspace(_LOWEST_RHO, _HIGHEST_RHO, count + 1)
    rhos = generator(seed, _STUDY, "rho").uniform(edges[:-1], edges[1:])
    return [Point(rho=Fraction(round(100 * rho), 100)) for rho in rhos]


def score_search(point: Point, words_of_each_length: int, seed: int) -> Score:
    runs, score = long_runs(point, seed, _RUNS, _LOOPS), Score(float(point.rho))
    for length in LENGTHS:
        for met in islice(orbits_of_runs(point, runs, length, seed), words_of_each_length):
            score.add(met)
    return score
