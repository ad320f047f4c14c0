"""The event scan for library users, with signals as they type them."""

from collections.abc import Sequence
from dataclasses import replace

from numpy.typing import ArrayLike

from ..algebra.invariants import chains, with_rates
from ..algebra.point import Point
from ..algebra.typed import Typed, listed, name_of, polynomial_at
from .events import find_events
from .runs import Run


def simulate(point: Point, starts: ArrayLike, duration: float, signals: Sequence[Typed] = ("Q13-Q5",)) -> list[Run]:
    """Run from each start, and keep the events in place of samples: lobe switches, maxima of z, and extrema of signals.

    Parameters
    ----------
    point : Point
        The parameters.
    starts : array
        One state (x, y, z), or a row for each run. No transient is discarded.
    duration : float
        The length of each run.
    signals : list of str or SymPy expressions
        The polynomials to watch, such as "Q13" or "xy - beta z". Each is watched as it is: for a P, give its Q. Its
        name is the text, or `str(expression)`. Each may have degree 9 and 3500 terms.

    Returns
    -------
    list of Run
        A run has its `start`, `duration` and `status`, which is "ok", "collapsed" or "diverged". Its `crossings` and
        `z_maxima` each have the arrays `time` and `value`; a crossing's value is dx/dt. `signals[name]` has the
        `extrema` in the same form, and the `mean` and standard `deviation` of the signal's size over time.

    Raises
    ------
    ValueError
        If a signal cannot be used, a start is not three numbers, or the duration is not positive or is too long.

    Examples
    --------
    >>> from lorenz_invariants import Point, simulate
    >>> (run,) = simulate(Point(), [1, 1, 1], duration=30, signals=["Q13-Q5"])
    >>> run.status, run.crossings.time[:2].round(6).tolist()
    ('ok', [0.512724, 13.549241])
    """
    names = [name_of(signal) for signal in listed(signals)]
    # Under keys of their own, since the scan keeps "x" and "z" for the switches and the loops.
    watched = {f"signal {name}": with_rates(polynomial_at(name, point)) for name in names}
    runs = find_events(point, starts, duration, chains() | watched)
    return [replace(run, signals={name: run.signals[f"signal {name}"] for name in names}) for run in runs]
