"""Closed chains of loops that spell a word, as cycles in a graph.

Where the return map folds, a loop has several possible forerunners, and following one of them may lead nowhere. So
all are kept. The loops of the cover are the graph's vertices, and a link joins one to any that starts near its end.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from scipy.sparse import block_diag, csr_array
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from ...algebra.point import Point, loop_time
from ..words import switches_after
from .cover import cover_of_attractor
from .loops import Loops

_LONGEST_JUMP = 2.0  # in cells. A true orbit passes within about one of a loop's end, and of the next loop's start
_LEAST_COST = 1e-3  # a sparse matrix cannot hold a link that costs nothing
_ALIKE = 3.0  # in cells: chains that stay this close to each other lead Newton's method to the same place
_ANCHORS = 40  # loops through each of which the cheapest cycle is sought


@dataclass(frozen=True)
class LoopGraph:
    loops: Loops
    cell: float
    turns: np.ndarray  # how long each loop takes
    links: csr_array  # entry (i, j) is the cost of the jump from the end of loop i to the start of loop j

    def _usable(self, word: str) -> list[np.ndarray]:
        """For each letter, the loops from which links spell the word for ever, both forwards and backwards."""
        usable = [self.loops.switches == switch for switch in switches_after(word)]
        while True:
            before = np.count_nonzero(usable)
            for i in range(len(word)):
                usable[i] &= usable[i - 1] @ self.links > 0
            for i in reversed(range(len(word))):
                usable[i - 1] &= self.links @ usable[i] > 0
            if np.count_nonzero(usable) == before:
                return [np.flatnonzero(mask) for mask in usable]

    def _layered(self, layers: list[np.ndarray], cost_of_a_turn: float) -> csr_array:
        """The graph with a vertex for each loop of each layer, whose links lead only to the next layer."""
        blocks = [self.links[here][:, there] for here, there in pairwise(layers)]
        for block, there in zip(blocks, layers[1:], strict=True):
            block.data += cost_of_a_turn * self.turns[there[block.indices]]
        into_first, out_of_last = csr_array((0, len(layers[0]))), csr_array((len(layers[-1]), 0))
        return block_diag([into_first, *blocks, out_of_last], format="csr")

    def _anchors(self, layered: csr_array, first_layer: np.ndarray) -> np.ndarray:
        """The places in the first layer with the cheapest paths from them and to them; no two are alike."""
        first = np.arange(len(first_layer))
        last = first + layered.shape[0] - len(first_layer)
        arriving = dijkstra(layered, indices=first, min_only=True)[last]
        leaving = dijkstra(layered.T, indices=last, min_only=True)[first]
        ranked = np.argsort(arriving + leaving, kind="stable")
        routes = np.hstack([self.loops.starts, self.loops.ends])[first_layer[ranked]] // (_ALIKE * self.cell)
        best_of_each_route = np.sort(np.unique(routes, axis=0, return_index=True)[1])
        return ranked[best_of_each_route[:_ANCHORS]]

    def _cheapest_cycles(self, usable: list[np.ndarray], cost_of_a_turn: float) -> np.ndarray:
        """A row of loops for each anchor that lies on a cycle, cheapest first."""
        layers = [*usable, usable[0]]  # so a cycle is a path from a loop of the first layer to its copy in the last
        layered = self._layered(layers, cost_of_a_turn)
        anchors = self._anchors(layered, usable[0])
        copies = anchors + sum(map(len, usable))
        costs, forerunners = dijkstra(layered, indices=anchors, return_predecessors=True)

        totals = costs[np.arange(len(anchors)), copies]
        closed = np.argsort(totals, kind="stable")[: np.isfinite(totals).sum()]
        paths = [copies[closed]]
        for _ in usable:
            paths.insert(0, forerunners[closed, paths[0]])
        return np.concatenate(layers)[np.column_stack(paths[:-1])]

    def chains(self, word: str, cost_of_a_turn: float) -> Iterator[np.ndarray]:
        """Choices of one loop for each letter, cheapest first. A jump of d cells costs d⁴, and time costs too."""
        usable = self._usable(word)
        if not all(map(len, usable)):
            return
        narrowest = int(np.argmin([len(loops) for loops in usable]))  # there the anchors leave out least
        cycles = self._cheapest_cycles(usable[narrowest:] + usable[:narrowest], cost_of_a_turn)
        cycles = np.roll(cycles, narrowest, axis=1)
        while len(cycles):
            yield cycles[0]
            distances = np.abs(self.loops.starts[cycles] - self.loops.starts[cycles[0]]).max(axis=(1, 2))
            cycles = cycles[distances > _ALIKE * self.cell]


@lru_cache(maxsize=2)
def graph_of_loops(point: Point) -> LoopGraph:
    loops, cell = cover_of_attractor(point)
    ends, starts = KDTree(loops.ends / cell), KDTree(loops.starts / cell)
    jumps = ends.sparse_distance_matrix(starts, _LONGEST_JUMP, output_type="ndarray")
    costs = _LEAST_COST + jumps["v"] ** 4  # one long jump is likelier to be false than many short ones
    links = csr_array((costs, (jumps["i"], jumps["j"])), shape=(ends.n, starts.n))
    return LoopGraph(loops, cell, loops.durations / loop_time(point), links)
