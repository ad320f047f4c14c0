"""The public `find_orbit`: a periodic orbit to any precision, with its fingerprint (Sec. V B) and its proof."""

from dataclasses import dataclass, replace

import mpmath as mp

from ..algebra.flow import tabulate
from ..algebra.invariants import TRIAD, invariants
from ..algebra.point import PARAMETERS, Point, spell
from ..config.words import read_word
from ..dynamics.precise import evaluator
from ..dynamics.series import to_mpf
from ..progress import Progress, silent
from .conservation import GUARD_DIGITS, conservation_errors, derived_pairs, rates_of
from .proof.theorem import Proof, prove_orbit
from .refinement.lap import Lap, go_round
from .refinement.refine import PreciseCycle
from .search.shooting import find_cycle

MAX_DIGITS = 2000
MAX_LETTERS_TIMES_DIGITS = 20_000
SECTION = "z = rho - 1 with dz/dt > 0; `point` is the first letter's crossing, `fingerprint` that of largest |x|"
_SAFETY = 10**8  # on an estimated error, which the fingerprint's cubics also magnify


@dataclass(frozen=True)
class Orbit:
    """`period`, `point` and `fingerprint` are decimal strings of `digits` significant digits, correctly rounded.

    A conservation error is the largest |K(t) − K(0)| round the orbit. It is text too, as it may lie below 1e-308.
    `proof` is None unless one was asked for.
    """

    word: str
    parameters: dict[str, str]
    digits: int
    period: str
    point: tuple[str, ...]
    floquet_exponent: float
    section: str
    fingerprint: dict[str, str]
    conservation_errors: dict[str, str]
    proof: Proof | None = None


def _settled_digits(cycle: PreciseCycle, lap: Lap, digits: int, precision: int) -> list[str] | None:
    """The period, the first point and the fingerprint; None if their error could change a digit."""

    def printed(value: mp.mpf) -> str:
        return mp.nstr(value, digits, strip_zeros=False).removesuffix(".")

    point = cycle.rough.point
    with mp.workdps(precision + GUARD_DIGITS):
        outermost = cycle.nodes[cycle.rough.outermost]
        triad = [evaluator(tabulate(invariants()[n].P), point)(outermost) for n in TRIAD]
        period, (x, y, _) = mp.fsum(cycle.durations), cycle.nodes[0]
        error = _SAFETY * cycle.uncertainty(lap.slip)
        if any(printed(value - error) != printed(value + error) for value in (period, x, y, *triad)):
            return None
        return [printed(value) for value in (period, x, y, to_mpf(point.rho - 1), *triad)]


def orbit_and_cycle(
    word: str, digits: int, point: Point, progress: Progress, least_unstable: bool = False
) -> tuple[Orbit, PreciseCycle]:
    word = read_word(word)
    if not 1 <= digits <= MAX_DIGITS:
        raise ValueError(f"digits must lie between 1 and the limit of {MAX_DIGITS}, not {digits}")
    if len(word) * digits > MAX_LETTERS_TIMES_DIGITS:
        raise ValueError(f"letters × digits is {len(word) * digits}, over the limit of {MAX_LETTERS_TIMES_DIGITS}")

    cycle = PreciseCycle(find_cycle(word, point, least_unstable), progress)
    pairs = derived_pairs()
    first = max(digits + 2 * GUARD_DIGITS, 36)
    for precision in range(first, first + 5 * GUARD_DIGITS, GUARD_DIGITS):
        cycle.refine(precision)
        lap = go_round(point, cycle.patches, rates_of(pairs), progress)
        if settled := _settled_digits(cycle, lap, digits, precision):
            break
    else:
        raise ValueError(f"the digits of {word} did not settle at {point}")

    period, x, y, z, *fingerprint = settled
    exponent = cycle.rough.floquet_exponent(cycle.jacobians.astype(float))
    errors = conservation_errors(point, lap.samples, precision, pairs)
    orbit = Orbit(
        word=word,
        parameters={name: spell(getattr(point, name)) for name in PARAMETERS},
        digits=digits,
        period=period,
        point=(x, y, z),
        floquet_exponent=round(exponent, 11),
        section=SECTION,
        fingerprint={f"P{n}": value for n, value in zip(TRIAD, fingerprint, strict=True)},
        conservation_errors={name: error["largest"] for name, error in errors.items()},
    )
    return orbit, cycle


def with_proof(orbit: Orbit, cycle: PreciseCycle, progress: Progress) -> Orbit:
    letters = set(cycle.rough.letters.tolist())
    proof = prove_orbit(cycle.rough.point, orbit.word, cycle.patches, letters, orbit.digits, progress)
    return replace(orbit, proof=proof)


def find_orbit(
    word: str,
    digits: int = 16,
    point: Point | None = None,
    progress: Progress = silent,
    prove: bool = False,
    least_unstable: bool = False,
) -> Orbit:
    """Find a periodic orbit that visits the lobes in a given order, and if asked, prove that it exists.

    Above about ρ = 30 several orbits may share the word, and it gives one of them.

    Parameters
    ----------
    word : str
        The lobes in order, as L and R or as A and B.
    digits : int
        The significant digits of the result, at most MAX_DIGITS. Letters times digits is at most
        MAX_LETTERS_TIMES_DIGITS.
    point : Point
        The parameters. The default is the canonical point.
    progress : function
        Called now and then with the name of a task and the fraction of it that is done.
    prove : bool
        Whether to add a computer-assisted proof.
    least_unstable : bool
        Whether to compare the orbits that share the word, and give the least unstable of those found. That is usually
        the one which runs come near, and it is the same for every rotation of the word.

    Returns
    -------
    Orbit
        Its `period`, and its `point` on the section z = ρ − 1, are correctly rounded decimal strings. It also has the
        `floquet_exponent`, the `fingerprint`, and the `conservation_errors` of the 18 invariants. With `prove`, its
        `proof` has a lower and an upper bound on the `period` and on each coordinate of the `point`.

    Raises
    ------
    NoOrbitError
        If no orbit with this word is found.
    NotProvedError
        If the orbit is found, but the proof fails.
    ValueError
        If the word is malformed, or a limit is passed.

    Examples
    --------
    >>> from lorenz_invariants import find_orbit
    >>> find_orbit("LR", digits=30).period
    '1.55865221071617472756787020921'
    >>> find_orbit("LR", digits=12, prove=True).proof.period
    ('1.55865221071', '1.55865221072')
    """
    orbit, cycle = orbit_and_cycle(word, digits, point or Point(), progress, least_unstable)
    return with_proof(orbit, cycle, progress) if prove else orbit
