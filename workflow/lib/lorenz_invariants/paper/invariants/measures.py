"""The claims about the family of invariants: Secs. II to IV and VI."""

from typing import NamedTuple

import sympy as sp

from ...algebra.invariants import CLASSES, TRIAD
from ...algebra.parse import parse_formula
from ...stats.measurement import Control, Measurement, measures, quotes
from ...stats.quantities import Numbers
from ..results import Document, PrintedValues

_LABELS = {"slots (u, x, y, z)": "rotated_label", "slots (x, y, z, u)": "label"}
_COORDINATES = x, y, z = sp.symbols("x y z")
_PARAMETERS = sp.symbols("sigma rho beta")

Ordering = Document  # one of the 24, as algebra.json has it


def _valid(algebra: Document) -> dict[int, Ordering]:
    """By their number in Table I."""
    return {row["n"]: row for row in algebra["orderings"] if "n" in row}


def _null(algebra: Document) -> list[Ordering]:
    return [row for row in algebra["orderings"] if "n" not in row]


def _classes(algebra: Document) -> list[list[Ordering]]:
    return [[row for row in _valid(algebra).values() if row["class"] == name] for name in CLASSES]


def _factors(algebra: Document) -> list[sp.Expr]:
    return [parse_formula(members[0]["p"]) for members in _classes(algebra)]


def _earlier(algebra: Document, printed: PrintedValues) -> Ordering:
    """The ordering of the author's earlier paper."""
    return next(row for row in _valid(algebra).values() if row["label"] == printed["earlier_ansatz"]["ordering"])


@measures("valid-orderings")
def valid_orderings(algebra: Document) -> Measurement:
    """Abstract: 18 of the 24 orderings give an invariant."""
    return Measurement(len(_valid(algebra)))


@measures("class-sizes")
def class_sizes(algebra: Document) -> Measurement:
    """Sec. III A: K1 to K6 are class I, K7 to K12 class II, and K13 to K18 class III."""
    return Measurement([len(members) for members in _classes(algebra)])


@measures("table1-polynomials")
def polynomials(algebra: Document) -> Measurement:
    """Table I: the P of each K = P + v."""
    return Measurement([parse_formula(row["P"]) for row in _valid(algebra).values()])


@measures("table1-labels")
def labels(algebra: Document) -> Measurement:
    """Table I: the permutation that gives each invariant."""
    rows = _valid(algebra).values()
    return Measurement(readings={reading: [row[label] for row in rows] for reading, label in _LABELS.items()})


@measures("first-digit")
def first_digit_is_class(algebra: Document) -> Measurement:
    """Sec. III A: the permutations 1abc, 2abc and 3abc are the three classes, and 4abc the null class."""
    digits = {"I": "1", "II": "2", "III": "3", "null": "4"}

    def holds(label: str) -> bool:
        return all(row[label].startswith(digits[row["class"]]) for row in algebra["orderings"])

    return Measurement(readings={reading: holds(label) for reading, label in _LABELS.items()})


@measures("class-factors")
def class_factors(algebra: Document) -> Measurement:
    """Sec. II C: p is y − x, y + x(z − ρ) or xy − βz."""
    return Measurement(_factors(algebra))


@measures("nullclines")
def factors_are_nullclines(algebra: Document) -> Measurement:
    """Sec. III C: each class's p vanishes where one component of the flow does. If so, their ratio is a constant."""
    ratios = [sp.cancel(p / parse_formula(rate)) for p, rate in zip(_factors(algebra), algebra["flow"], strict=True)]
    return Measurement(not any(ratio.has(*_COORDINATES) for ratio in ratios))


@measures("singular-equations")
def singular_equations(algebra: Document) -> Measurement:
    """Sec. II C: du/dt has the factor 1/p."""

    def is_singular_on_p(row: Ordering) -> bool:
        denominator = sp.denom(sp.cancel(parse_formula(row["u_rate"])))
        return sp.cancel(denominator / parse_formula(row["p"])).is_number

    return Measurement(sum(map(is_singular_on_p, _valid(algebra).values())))


@measures("printed-Q5")
def derived_Q5(algebra: Document) -> Measurement:
    """Eq. (10), which should be Q5 = −dP5/dt."""
    return Measurement(parse_formula(_valid(algebra)[5]["Q"]))


@measures("printed-Q11")
def derived_Q11(algebra: Document) -> Measurement:
    """Eq. (11), which should be Q11 = −dP11/dt."""
    return Measurement(parse_formula(_valid(algebra)[11]["Q"]))


@measures("printed-Q13")
def derived_Q13(algebra: Document) -> Measurement:
    """Eq. (12), which should be Q13 = −dP13/dt."""
    return Measurement(parse_formula(_valid(algebra)[13]["Q"]))


@measures("degree")
def highest_degree(algebra: Document) -> Measurement:
    """Sec. III B: no Q has a degree above four."""
    return Measurement(max(row["degree_of_Q"] for row in _valid(algebra).values()))


@measures("signed-count")
def signed_ansatze(algebra: Document) -> Measurement:
    """Sec. IV B: with a sign for each component, there are 24 × 2⁴ / 2 = 192 ansätze."""
    return Measurement(algebra["facts"]["signed_ansatze"])


@measures("earlier-class")
def class_of_earlier_invariant(algebra: Document, printed: PrintedValues) -> Measurement:
    """Sec. IV B: the invariant of the author's earlier paper has the factor of class I."""
    return Measurement(_earlier(algebra, printed)["class"])


@measures("earlier-nearest")
def nearest_to_earlier_invariant(algebra: Document, printed: PrintedValues) -> Measurement:
    """Sec. IV B: of the 18, that invariant is most like K5."""
    earlier = _earlier(algebra, printed)
    in_triad = next(n for n in TRIAD if _valid(algebra)[n]["class"] == earlier["class"])
    return Measurement(readings={"the same ordering": earlier["n"], "the same class, within the Triad": in_triad})


@measures("equivariance")
def flow_is_symmetric(algebra: Document) -> Measurement:
    """Sec. VI A: (x, y, z) → (−x, −y, z) takes the flow to itself."""
    return Measurement(algebra["facts"]["equivariant"])


@measures("foci")
def foci_are_fixed(algebra: Document) -> Measurement:
    """Sec. VI A: the flow rests at x = y = ±√(β(ρ − 1)), z = ρ − 1."""
    return Measurement(algebra["facts"]["foci_are_fixed"])


@measures("parity-P5-P11")
def parity_of_P5_and_P11(algebra: Document) -> Measurement:
    """Sec. VI B: that symmetry leaves P5 and P11 as they are."""
    return Measurement([_valid(algebra)[n]["parity"] for n in (5, 11)])


@measures("parity-P13")
def parity_of_P13(algebra: Document) -> Measurement:
    """Sec. VI B: P13 has both odd and even terms."""
    return Measurement(_valid(algebra)[13]["parity"])


@measures("parity-factors")
def parity_of_factors(algebra: Document) -> Measurement:
    """Sec. VI B: p is odd in classes I and II, and even in class III."""
    return Measurement([members[0]["parity_of_p"] for members in _classes(algebra)])


@measures("null-orderings")
def null_orderings(algebra: Document) -> Measurement:
    """Abstract: six orderings give no invariant."""
    return Measurement(len(_null(algebra)))


@measures("schwarz-null")
def null_orderings_failing_schwarz(algebra: Document) -> Measurement:
    """Sec. III D: for those six, the mixed derivatives of C do not commute."""
    return Measurement(sum(bool(row["schwarz_failures"]) for row in _null(algebra)))


@measures("schwarz-selects")
def valid_orderings_passing_schwarz(algebra: Document) -> Measurement:
    """Sec. III D: Schwarz's condition singles out the null class. If so, the other 18 meet it."""
    passing = algebra["facts"]["valid_and_integrable"]
    return Measurement(readings=passing["measured"], control=Control(true_case=passing["control"]))


@measures("null-is-specific")
def null_for_lorenz_alone(algebra: Document) -> Measurement:
    """Sec. VIII C (ii): the null class is a constraint of Lorenz's flow. If so, another flow allows some of the six."""
    allowed = algebra["facts"]["null_for_this_flow_alone"]
    return Measurement(readings=allowed["measured"], control=Control(true_case=allowed["control"]))


@measures("conserved")
def conserved_invariants(algebra: Document) -> Measurement:
    """Sec. III B: dK/dt = 0, whether K is written with u or with v = p u."""
    return Measurement(sum(row["dK_dt"] == row["dK_dt_singular"] == "0" for row in _valid(algebra).values()))


@measures("three-independent")
def independent_invariants(algebra: Document) -> Measurement:
    """Sec. IV A: once their v are tied together by the constraints, only three of the 18 are independent."""
    ranks = algebra["ranks"]
    return Measurement(
        readings={
            "Jacobian of the P": ranks["jacobian_of_P"],
            "linear span of the P": ranks["span_of_P"],
        }
    )


@measures("triad-independent")
def rank_of_triad(algebra: Document) -> Measurement:
    """Sec. IV A: K5, K11 and K13 may stand for the three."""
    return Measurement(algebra["ranks"]["jacobian_of_triad"])


@measures("P5-term")
def term_of_P5_in_y(algebra: Document) -> Measurement:
    """Sec. VII C: P5 holds the term (dy/dt)²/2, which is to make it fragile."""
    return Measurement(parse_formula(_valid(algebra)[5]["P"]).subs({x: 0, z: 0}))


@measures("memoryless-signal")
def signals_have_no_memory(algebra: Document) -> Measurement:
    """Sec. VIII H: Q = −∇P·F depends on x, y and z, and not on v."""
    allowed = {*_COORDINATES, *_PARAMETERS}
    return Measurement(all(parse_formula(row["Q"]).free_symbols <= allowed for row in _valid(algebra).values()))


class AlgebraNumbers(NamedTuple):
    null_for_general_flow: int
    """Number of orderings that give no invariant for a general quadratic flow"""
    rank_with_free_memories: Numbers
    """Number of independent K if each v is a coordinate of its own, which Sec. IV A rules out"""
    hopf_value: float
    """The Hopf value of ρ, above which the foci are unstable"""


@quotes
def algebra_numbers(algebra: Document) -> AlgebraNumbers:
    return AlgebraNumbers(
        null_for_general_flow=algebra["facts"]["null_for_general_flow"],
        rank_with_free_memories={"Jacobian of the K": algebra["ranks"]["jacobian_of_K"]},
        hopf_value=algebra["values"]["hopf_rho"],
    )
