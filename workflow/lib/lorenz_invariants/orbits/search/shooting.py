"""From a word to its orbit: chains of loops are the first guesses, and multiple shooting closes them."""

import math

import numpy as np

from ...algebra.point import Point, loop_time
from ...config.words import read_word, repeated_part
from ..errors import NoOrbitError
from ..words import representative, rotations
from .cycle import Cycle, close_chain
from .graph import graph_of_loops
from .kneading import is_probably_pruned, return_map_folds
from .loops import stock_of_loops

# Quick loops keep away from the origin, and are the least unstable. If they all lead nowhere, only jumps are counted.
_COSTS_OF_A_TURN = (10.0, 0.0)
_HOPELESS_DELAY = 0.2  # turns. A guess that is so much slower than an orbit in hand lingers at the origin's saddle


def from_plain_stock(word: str, point: Point) -> Cycle | None:
    """Quick, and enough where the return map does not fold."""
    loops = stock_of_loops(point)
    tried = set()
    for chosen in loops.chains(word):
        if (key := chosen.tobytes()) not in tried:
            tried.add(key)
            if cycle := close_chain(point, word, loops, chosen):
                return cycle
    return None


def _from_every_rotation(word: str, point: Point) -> list[Cycle]:
    """All that the plain stock leads to. Where the map folds, that depends on the letter at which a chain is begun."""
    loops = stock_of_loops(point)
    guesses = {
        tuple(np.roll(chosen, shift)) for shift, turned in enumerate(rotations(word)) for chosen in loops.chains(turned)
    }
    return [cycle for chosen in sorted(guesses) if (cycle := close_chain(point, word, loops, np.array(chosen)))]


def _from_graph(word: str, point: Point) -> list[Cycle]:
    graph = graph_of_loops(point)
    found: list[Cycle] = []
    for cost_of_a_turn in _COSTS_OF_A_TURN:
        for chosen in graph.chains(word, cost_of_a_turn):
            shortest = min((cycle.period for cycle in found), default=math.inf)
            delay = (graph.loops.durations[chosen].sum() - shortest) / loop_time(point)
            if delay < _HOPELESS_DELAY and (cycle := close_chain(point, word, graph.loops, chosen)):
                found.append(cycle)
        if found:
            break
    return found


def _best_of_all_guesses(word: str, point: Point) -> Cycle | None:
    """Of the orbits that share a word, runs spend most time near the one with the smallest multiplier.

    One spelling is searched for, so that rotations and mirror images of a word cannot lead to unrelated orbits.
    """
    spelling = representative(word)
    found = _from_graph(spelling, point) + _from_every_rotation(spelling, point)
    return min(found, key=Cycle.log_multiplier).spelt_as(word) if found else None


def _why_not_found(word: str, point: Point) -> str:
    part = repeated_part(word)
    if part != word:
        times = len(word) // len(part)
        return f"It is {part} repeated {times} times, so only an orbit that closes no sooner counts; ask for {part}"
    if len(word) == 1 and point.above_hopf:
        return "The known orbit on a single lobe shrinks onto the focus at the Hopf value, and ρ is above that"
    if is_probably_pruned(word, point):
        return "It is probably pruned, as it lies beyond the kneading sequence"
    return "One may exist all the same"


def asks_for_comparison(word: str, least_unstable: bool) -> bool:
    """A repeated word does so too: it names a period-doubled orbit, which is often the attractor."""
    return least_unstable or repeated_part(word) != word


def find_cycle(word: str, point: Point, least_unstable: bool = False) -> Cycle:
    """An orbit with this word, in double precision. It raises rather than return one with any other word.

    Where the map folds, several orbits may share the word. The default is the first that the plain stock leads to,
    so that saved digits can be regenerated. If it leads to none, or the word is repeated, or `least_unstable` is set,
    the answer is the least unstable of all that are found.
    """
    word = read_word(word)
    if point.rho <= 1:
        raise NoOrbitError(f"no periodic orbit was sought at {point}: for ρ ≤ 1 everything falls to the origin")
    must_compare = asks_for_comparison(word, least_unstable) and return_map_folds(point)
    if not must_compare and (cycle := from_plain_stock(word, point)):
        return cycle
    if cycle := _best_of_all_guesses(word, point):
        return cycle
    raise NoOrbitError(f"no orbit {word} was found at {point}. {_why_not_found(word, point)}")
