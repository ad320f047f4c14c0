"""The Lorenz equations, and a point (σ, ρ, β) of their parameter space, held exactly."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

Number = Fraction | int | float | str
PARAMETERS = ("sigma", "rho", "beta")


def exact(value: Number) -> Fraction:
    """The number as it was written: 2.4 is 12/5, and "8/3" and "1e-4" are understood."""
    text = str(value).strip().replace(" / ", "/").replace("−", "-")
    # Fraction would spend minutes on 1e999999999.
    if not re.search(r"e[-+]?\d{4}", text, re.IGNORECASE):
        try:
            return Fraction(text)
        except (ValueError, ZeroDivisionError):
            pass
    raise ValueError(f"{value!r} is not a number (write it like 28, 2.4, 1e-4 or 8/3)")


def spell(value: Fraction) -> str:
    """A decimal where one is exact, else a fraction."""
    decimal = Decimal(value.numerator) / value.denominator
    return f"{decimal:f}" if Fraction(decimal) == value else str(value)


def velocity(x: Any, y: Any, z: Any, sigma: Any, rho: Any, beta: Any) -> tuple[Any, Any, Any]:
    """Eqs. (1) to (3), for symbols, arrays or numbers of any precision."""
    return sigma * (y - x), x * (rho - z) - y, x * y - beta * z


def hopf_rho(sigma: Any, beta: Any) -> Any:
    """The ρ above which the foci C± are unstable. It exists only for σ > β + 1."""
    return sigma * (sigma + beta + 3) / (sigma - beta - 1)


@dataclass(frozen=True, order=True, init=False)
class Point:
    """The parameters σ, ρ and β of Lorenz's equations, held exactly. `Point()` is the canonical point.

    Parameters
    ----------
    sigma, rho, beta : number or str
        Each is taken as it is written: 2.4 is 12/5, and "8/3" is exact where the float 8/3 is not.

    Attributes
    ----------
    sigma, rho, beta : Fraction
        The exact values.
    floats : tuple
        The three as floats.
    above_hopf : bool
        Whether ρ lies above the Hopf value, where the foci are unstable.
    name : str
        The point as it appears in the names of result files.

    Raises
    ------
    ValueError
        If a value is not a positive number.

    Examples
    --------
    >>> from lorenz_invariants import Point
    >>> print(Point(rho=24.5))
    (σ, ρ, β) = (10, 24.5, 8/3)
    >>> Point(rho=24.5).above_hopf, Point().name
    (False, 'sigma-10_rho-28_beta-8over3')
    """

    sigma: Fraction
    rho: Fraction
    beta: Fraction

    def __init__(self, sigma: Number = 10, rho: Number = 28, beta: Number = "8/3") -> None:
        for name, given in zip(PARAMETERS, (sigma, rho, beta), strict=True):
            value = exact(given)
            if value <= 0:
                raise ValueError(f"{name} must be positive, not {given}")
            object.__setattr__(self, name, value)

    @classmethod
    def from_name(cls, name: str) -> "Point":
        return cls(*(part.split("-")[1].replace("over", "/") for part in name.split("_")))

    @property
    def name(self) -> str:
        """A file name that is the same however the values were written."""
        return "_".join(f"{key}-{spell(getattr(self, key))}" for key in PARAMETERS).replace("/", "over")

    @property
    def floats(self) -> tuple[float, float, float]:
        return float(self.sigma), float(self.rho), float(self.beta)

    @property
    def above_hopf(self) -> bool:
        return self.sigma > self.beta + 1 and self.rho > hopf_rho(self.sigma, self.beta)

    def __str__(self) -> str:
        return f"(σ, ρ, β) = ({spell(self.sigma)}, {spell(self.rho)}, {spell(self.beta)})"


def loop_time(point: Point) -> float:
    """Roughly the time of one turn about a focus."""
    sigma, rho, beta = point.floats
    return 2 * math.pi / math.sqrt(beta * (sigma + rho))
