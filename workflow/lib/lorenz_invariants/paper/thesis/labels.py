"""What the figure and the table call each sensor."""

import xarray as xr

from ...algebra.spelling import python_spelling
from .names import MAXIMUM_BEFORE, MINIMUM_BEFORE, OWN

_LABELS = {
    "Q13": "$Q_{13}$",
    "Q13-Q5": r"$\Delta S = Q_{13} - Q_5$",
    "max z": "maximum of $z$",
    MINIMUM_BEFORE: "preceding minimum of $z$",
    MAXIMUM_BEFORE: "preceding maximum of $z$",
}
_LONGEST_TYPED, _LONGEST_LATEX = 32, 60  # characters; a longer P would crowd out the numbers


def sensor_label(name: str) -> str:
    return _LABELS.get(name, f"${name}$")


def _own_label(typed: str, number: int) -> str:
    """Typeset from the parsed formula, so that none of the reader's text becomes markup."""
    import sympy as sp  # slow to start, and most runs have no polynomial of their own

    from ...algebra.parse import parse_formula

    if len(typed) <= _LONGEST_TYPED:
        spelt = python_spelling(typed)
        # The parser makes 0.37 the exact 37/100. Only typed numbers are turned back, so that none is rounded.
        numbers = [token for token in spelt.split() if token[0] in ".0123456789"]
        decimals = {parse_formula(token): sp.Float(token) for token in numbers if not float(token).is_integer()}
        negatives = {-fraction: -decimal for fraction, decimal in decimals.items()}
        latex = sp.latex(parse_formula(spelt).xreplace(decimals | negatives), order="none")
        if len(latex) <= _LONGEST_LATEX:
            return f"$P = {latex}$"
    return f"your $P$ number {number}"


def own_labels(own: xr.Dataset) -> list[str]:
    """For the reader's polynomials, which come first in thesis_own.nc."""
    typed = own["name"].values[own.group.values == OWN]
    return [_own_label(str(text), number) for number, text in enumerate(typed, start=1)]


def own_notes(own: xr.Dataset) -> list[str]:
    """Each P that is too long for its row, in full."""
    pairs = zip(own_labels(own), own["name"].values, strict=False)
    return [f"{label}: {python_spelling(str(typed))}" for label, typed in pairs if not label.startswith("$")]
