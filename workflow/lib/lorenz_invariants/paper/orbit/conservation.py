"""Table II (Sec. VII A): conservation round a periodic orbit, with the derived Q and with the printed ones."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import sympy as sp

from ...algebra.flow import tabulate
from ...algebra.point import Point
from ...dynamics.precise import Integrator
from ...orbits.conservation import conservation_errors, derived_pairs, rates_of
from ...orbits.errors import NotProvedError
from ...orbits.find import orbit_and_cycle, with_proof
from ...progress import silent


def conservation_study(point: Point, word: str, digits: int, printed: Mapping[int, sp.Expr]) -> dict[str, Any]:
    """Table II: the orbit, and the errors with `digits` working digits. The printed Q are the controls.

    The errors do not rest on the proof, so one that fails is recorded, as `not_proved`, and stops nothing.
    """
    orbit, cycle = orbit_and_cycle(word, digits, point, silent)
    failure = {}
    try:
        orbit = with_proof(orbit, cycle, silent)
    except NotProvedError as error:
        failure = {"not_proved": str(error)}

    pairs = derived_pairs()
    for n, Q in printed.items():
        part = pairs[f"K{n}"][0]
        pairs |= {f"K{n} printed": (part, tabulate(Q)), f"K{n} printed, negated": (part, tabulate(-Q))}
    samples = Integrator(point, digits).integrate(orbit.point, orbit.period, rates_of(pairs))
    return {"orbit": asdict(orbit), "errors": conservation_errors(point, samples, digits, pairs), **failure}
