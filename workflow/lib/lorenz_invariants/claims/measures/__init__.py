"""Our side of each claim, picked out of the stored results under the claim's id.

Quantities that are not claims are the numbers that the evidence quotes.
"""

from collections.abc import Mapping
from typing import Any

from ..values import Quantities
from . import algebra, detection, gap, moments, noise, orbits, scaling


def measure_all(results: Mapping[str, Any], printed: Mapping[str, Any]) -> Quantities:
    """`printed` only says which rows and formulas to look at."""
    return {
        **algebra.measure(results["algebra"], printed),
        **orbits.measure(results["conservation"], results["surfaces"], results["catalogue"]),
        **moments.measure(results["moments"], results["spiral"]),
        **noise.measure(results["noise"], results["reset"]),
        **detection.measure(results["detection"], printed["table4"]["k"]),
        **scaling.measure(results["scaling"], results["sensitivity"], printed["table5"]["points"]),
        **gap.measure(results["gap"], results["branches"], results["sensitivity"]),
    }
