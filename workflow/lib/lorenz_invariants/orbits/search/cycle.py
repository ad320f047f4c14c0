"""Multiple shooting in double precision.

Segments are a fraction of a turn long, so that each is nearly linear however unstable the orbit is. The
unknowns are every node and every segment's duration; each node may move only within a plane.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csc_array
from scipy.sparse.linalg import SuperLU, splu

from ...algebra.point import Point, loop_time
from ...dynamics.integrate import advance, velocities
from ..words import mirror
from .loops import MIRROR, Loops

_SEGMENTS_IN_A_TURN = 6
_NUDGE = 2.0**-9
_SAME_CROSSING = 1e-6  # of the orbit's size. Newton's method is a hundred times better, even beside a bifurcation
_LEAST_HEIGHT = 1e-4  # in z: anything smaller is a focus


@dataclass(frozen=True)
class Cycle:
    """Segment i runs from `nodes[i]` for `durations[i]`. Letter j of the word is at node `letters[j]`."""

    point: Point
    word: str
    nodes: np.ndarray
    durations: np.ndarray
    letters: np.ndarray

    @property
    def period(self) -> float:
        return math.fsum(self.durations)

    @property
    def outermost(self) -> int:
        """The node on the section with the largest |x|, which depends on neither rotation nor mirroring."""
        return self.letters[np.abs(self.nodes[self.letters, 0]).argmax()]

    def mirrored(self) -> "Cycle":
        """The image under (x, y) → (−x, −y), Eq. (20)."""
        return replace(self, word=mirror(self.word), nodes=self.nodes * MIRROR)

    def starting_at(self, letter: int) -> "Cycle":
        first = self.letters[letter]
        return replace(
            self,
            word=self.word[letter:] + self.word[:letter],
            nodes=np.roll(self.nodes, -first, axis=0),
            durations=np.roll(self.durations, -first),
            letters=np.roll(self.letters - first, -letter) % len(self.nodes),
        )

    def spelt_as(self, word: str) -> "Cycle":
        """This orbit, or else its mirror image, from the crossing at which it spells `word`."""
        is_rotation = word in 2 * self.word
        orbit = self if is_rotation else self.mirrored()
        return orbit.starting_at((2 * orbit.word).index(word))

    def planes(self) -> np.ndarray:
        """Each node's normal: the section's for letters, and the direction of the flow for the others."""
        normals = velocities(self.point, self.nodes)
        normals[self.letters] = 0, 0, 1
        return normals / np.linalg.norm(normals, axis=1, keepdims=True)

    def jacobians(self) -> np.ndarray:
        """∂end/∂node of each segment, to about 12 digits, by fourth-order differences."""
        shifted = self.nodes[:, None, None] + _NUDGE * np.multiply.outer([1, -1, 2, -2], np.eye(3))
        ends = advance(self.point, shifted.reshape(-1, 3), np.repeat(self.durations, 12)).reshape(shifted.shape)
        return (8 * (ends[:, 0] - ends[:, 1]) - (ends[:, 2] - ends[:, 3])).transpose(0, 2, 1) / (12 * _NUDGE)

    def newton_matrix(self, ends: np.ndarray) -> SuperLU:
        """Factorised. Each segment has four unknowns (node, duration) and four equations (gap, plane)."""
        count = len(self.nodes)
        blocks = np.zeros((count, 4, 4))
        blocks[:, :3, :3], blocks[:, :3, 3], blocks[:, 3, :3] = (
            self.jacobians(),
            velocities(self.point, ends),
            self.planes(),
        )
        segment, row, column = np.indices(blocks.shape).reshape(3, -1)
        gaps = np.flatnonzero(np.arange(4 * count) % 4 < 3)
        rows = np.concatenate([4 * segment + row, gaps])
        columns = np.concatenate([4 * segment + column, (gaps + 4) % (4 * count)])
        return splu(csc_array((np.concatenate([blocks.ravel(), -np.ones(len(gaps))]), (rows, columns))))

    def sample(self, per_segment: int) -> np.ndarray:
        """States in order round the orbit, without the closing one."""
        delays = np.outer(self.durations, np.arange(per_segment) / per_segment).ravel()
        return advance(self.point, np.repeat(self.nodes, per_segment, axis=0), delays)

    def itinerary(self) -> str:
        """The word as the trajectory itself spells it, starting at the first node."""
        x, _, z = self.sample(8).T
        level = float(self.point.rho - 1)
        return "".join("L" if value < 0 else "R" for value in x[(np.roll(z, 1) < level) & (z >= level)])

    def goes_round_again(self) -> bool:
        """Whether this is a shorter orbit, followed several times. A period-doubled orbit is not."""
        crossings = self.nodes[self.letters]
        shifts = [shift for shift in range(1, len(self.word)) if self.word[shift:] + self.word[:shift] == self.word]
        gaps = [np.abs(np.roll(crossings, shift, axis=0) - crossings).max() for shift in shifts]
        return any(gap < _SAME_CROSSING * np.abs(crossings).max() for gap in gaps)

    def log_multiplier(self) -> float:
        """How unstable the orbit is: the logarithm of the most by which one lap magnifies a displacement."""
        return self.floquet_exponent(self.jacobians()) * self.period

    def floquet_exponent(self, jacobians: np.ndarray) -> float:
        """The leading one besides the flow's own zero, so it is negative for a stable orbit."""
        # Projecting along the flow onto each node's plane leaves the two multipliers of the return map.
        flows, normals = np.roll(velocities(self.point, self.nodes), -1, 0), np.roll(self.planes(), -1, 0)
        along = flows[:, :, None] * normals[:, None, :] / (flows * normals).sum(axis=1)[:, None, None]
        # The product's size is carried apart, as a long orbit's multiplier may be too large for a double.
        product, doublings = np.eye(3), 0
        for step in (np.eye(3) - along) @ jacobians:
            product = step @ product
            _, exponent = math.frexp(np.abs(product).max())
            product = np.ldexp(product, -exponent)
            doublings += exponent
        scaled_multiplier = np.abs(np.linalg.eigvals(product)).max()
        return (math.log(scaled_multiplier) + doublings * math.log(2)) / self.period


def _pieced_together(point: Point, word: str, loops: Loops, chosen: np.ndarray) -> Cycle:
    starts = np.where(np.array([[letter == "L"] for letter in word]), MIRROR, 1) * loops.starts[chosen]
    counts = np.ceil(loops.durations[chosen] / loop_time(point) * _SEGMENTS_IN_A_TURN).astype(int)
    letters = np.cumsum(counts) - counts
    durations = np.repeat(loops.durations[chosen] / counts, counts)
    delays = durations * (np.arange(len(durations)) - np.repeat(letters, counts))
    return Cycle(point, word, advance(point, np.repeat(starts, counts, axis=0), delays), durations, letters)


def _newton(cycle: Cycle) -> Cycle | None:
    size, turn = np.abs(cycle.nodes).max(), loop_time(cycle.point)
    for _ in range(30):
        ends = advance(cycle.point, cycle.nodes, cycle.durations)
        gaps = np.column_stack([np.roll(cycle.nodes, -1, axis=0) - ends, np.zeros(len(ends))])
        try:
            change = cycle.newton_matrix(ends).solve(gaps.ravel()).reshape(-1, 4)
        except RuntimeError:  # singular: the nodes have fallen onto a fixed point
            return None
        # Damped, so that no node jumps across the attractor and no duration turns negative.
        stride = max(np.abs(change[:, :3]).max() / size * 10, np.abs(change[:, 3] / cycle.durations).max() * 2)
        change /= max(1, stride)
        change[cycle.letters, 2] = 0
        cycle = replace(cycle, nodes=cycle.nodes + change[:, :3], durations=cycle.durations + change[:, 3])
        if not (np.isfinite(stride) and cycle.durations.max() < turn):
            return None
        if stride < 1e-8:  # the error left is about the square of this
            return cycle
    return None


def close_chain(point: Point, word: str, loops: Loops, chosen: np.ndarray) -> Cycle | None:
    """The orbit to which one chosen loop for each letter leads; None unless its least period spells the word."""
    cycle = _newton(_pieced_together(point, word, loops, chosen))
    if cycle is None or np.ptp(cycle.nodes[:, 2]) < _LEAST_HEIGHT:
        return None
    return cycle if cycle.itinerary() == word and not cycle.goes_round_again() else None
