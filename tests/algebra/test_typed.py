"""A reader's polynomial, against the same one built in SymPy."""

import pytest
import sympy as sp

from lorenz_invariants import Point, evaluate, invariants, simulate
from lorenz_invariants.algebra.flow import LORENZ
from lorenz_invariants.algebra.typed import read_polynomial, read_signal
from lorenz_invariants.detector.warning.peaks import sensor_name, sensor_named

x, y, z, sigma, rho, beta = sp.symbols("x y z sigma rho beta")
K = invariants()


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("x*y - beta*z", x * y - beta * z),
        ("2xy − βz", 2 * x * y - beta * z),
        ("P = x²y + z**2 - x^2y^3", x**2 * y + z**2 - x**2 * y**3),
        ("-x^2 + 2^3z", -(x**2) + 8 * z),
        ("8/3 z + ½x² + 0.1y + 1e-3xz", 8 * z / 3 + x**2 / 2 + y / 10 + x * z / 1000),
        ("x^2/(2σ) - z/beta^2 + 10⁻³y", x**2 / (2 * sigma) - z / beta**2 + y / 1000),
        ("x/(rho - 1) + y/(2 - 2ρ)", (x - y / 2) / (rho - 1)),
        ("(x + y)(x – y) + x(z·ρ)", x**2 - y**2 + x * z * rho),
        (r"\beta z^{2} + P_{13}", beta * z**2 + K[13].P),
        ("P13 − P5", K[13].P - K[5].P),
        ("2P₁ + ΔS", 2 * K[1].P + K[13].Q - K[5].Q),
        ("z/σ²*ρ + y/σ² - 2x + 1/(2β) x^-0y", z * rho / sigma**2 + y / sigma**2 - 2 * x + y / (2 * beta)),
        (sp.expand((x + y + z + 1) ** 6), (x + y + z + 1) ** 6),
        (K[13].Q, K[13].Q),
        (0.25 * sp.Symbol("x", real=True) * sp.Symbol("β"), x * beta / 4),
        (sp.Poly(x * y + 1, x), x * y + 1),
    ],
)
def test_what_people_type_is_understood(typed, meant):
    assert sp.cancel(read_polynomial(typed) - meant) == 0


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (" ", "empty"),
        ("rho + 1", "constant"),
        ("P5 - P5", "constant"),
        ("(rho - 28)x", "constant at"),
        ("x/(rho - 28)", "divides by zero at"),
        ("x/(y - y)", "divides by zero"),
        ("x/y", "not a polynomial"),
        ("x^-1", "not a polynomial"),
        ("x^(1/2)", "not a polynomial"),
        ("2^x", "not a polynomial"),
        (sp.sin(x), "functions such as sin are not read"),
        ("sqrt(2) x", "sqrt are not read, and coefficients must be rational"),
        ("2^(1/2) x", "coefficients must be rational"),
        ("x + w", "unknown symbol 'w'"),
        ("P19", "unknown symbol 'P19'"),
        ("x2", "write a power as"),
        ("x/2σ", "ambiguous"),
        ("z/σ²ρ", "ambiguous"),
        ("z/σ^-2ρ", "ambiguous"),
        ("z/(ρ - 1)²σ", "ambiguous"),
        ("x^2/2y", "ambiguous"),
        ("1 000 x", "sign is missing"),
        ("1½x", "one fraction"),
        ("2,5x", "has no ','"),
        ("(x + y", "bracket"),
        ("x + ()", "bracket"),
        ("print('x')", "unknown symbol 'print'"),
        ("x^9", "degree is over the limit of 8"),
        ("(x+y+z)^999", "degree is over the limit of 8"),
        ("x^5 y^4", "degree is over the limit of 8"),
        ("x rho^99", "degree in sigma, rho and beta"),
        ("9^9^9", "a power in it is over the limit"),
        ("x((9^99)^99)^99", "150 digits"),
        ("1e999x", "150 digits"),
        ("1e-70x", "coefficient is beyond"),
        ("(x+y+z+σ+ρ+β+1)^8", "500 terms"),
        ("x+" * 500 + "x", "1000 characters"),
        (3, "not of type int"),
    ],
)
def test_a_refusal_names_its_cause(typed, cause):
    with pytest.raises(ValueError, match=cause):
        read_polynomial(typed, Point())


def test_a_constant_can_be_evaluated_and_watched_but_is_no_sensor():
    assert evaluate("Q13-Q13", Point(), [[1, 2, 3]]).tolist() == [0]
    (run,) = simulate(Point(), [1, 1, 1], 2, signals=["Q13-Q13"])
    assert run.signals["Q13-Q13"].mean == 0
    with pytest.raises(ValueError, match="constant"):
        sensor_named("Q13-Q13", Point())


@pytest.mark.parametrize("P", ["P13^2", "z^8", "rho^8 y/(sigma + 1)"])
def test_the_q_of_a_p_can_be_watched(P):
    Q = sp.expand(-LORENZ.rate(read_polynomial(P)))
    (run,) = simulate(Point(), [1, 1, 1], 2, signals=[str(Q)])
    assert len(run.signals[str(Q)].extrema.time) > 0
    level = sensor_named(sensor_name(abs(Q)), Point()).level
    assert sum(level.coefficients(Point()).values()) == Q.subs(
        {x: 1, y: 1, z: 1, sigma: 10, rho: 28, beta: sp.S(8) / 3}
    )


def test_a_signal_may_be_a_very_long_sum_but_not_of_degree_10():
    assert read_signal("x+" * 3499 + "x") == 3500 * x
    with pytest.raises(ValueError, match="degree is over the limit of 9"):
        read_signal("z^10")
