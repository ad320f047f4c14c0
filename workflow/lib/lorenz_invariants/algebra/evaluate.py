"""Values of the paper's polynomials, for library users."""

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike
from sympy.polys.polyerrors import BasePolynomialError

from .flow import tabulate
from .point import Point
from .typed import polynomial_at


def evaluate(signal: str | sp.Expr, point: Point, states: ArrayLike) -> np.ndarray:
    """The values of a polynomial, such as an invariant's P or Q, at given states.

    Parameters
    ----------
    signal : str or SymPy expression
        Text such as "P5", "Q13-Q5" or "2xy - z^2", or a polynomial with rational coefficients in the symbols x, y, z,
        sigma, rho and beta.
    point : Point
        The parameters.
    states : array
        Its last axis is (x, y, z), as `trajectory` gives it.

    Returns
    -------
    array
        One value for each state, in double precision.

    Raises
    ------
    ValueError
        If the signal is no such polynomial, or a state is not three numbers.

    Examples
    --------
    >>> from lorenz_invariants import Point, evaluate, invariants
    >>> evaluate("P5", Point(), [[1, 2, 3], [0, 0, 3]]).tolist()
    [-42.0, 12.0]
    >>> float(evaluate(invariants()[5].p, Point(), [1, 3, 0]))
    2.0
    """
    expression = polynomial_at(signal, point) if isinstance(signal, str) else signal
    try:
        polynomial = tabulate(expression)
    except BasePolynomialError:
        raise ValueError(f"{expression} is no rational polynomial in x, y, z, sigma, rho and beta") from None
    array = np.asarray(states, dtype=float)
    if array.shape[-1:] != (3,):
        raise ValueError(f"the last axis of the states must be (x, y, z), but their shape is {array.shape}")
    return polynomial.evaluate(point, array)
