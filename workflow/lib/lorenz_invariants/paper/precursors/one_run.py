"""Table V's events and fit for a single run, for library users. The defaults are those of config/config.yaml."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike
from pydantic import ValidationError

from ...algebra.typed import Typed, name_of, read_signal
from ...config.scaling import Fit
from ...dynamics.runs import Run
from ...stats.binning import Samples
from ...stats.powerlaw import PowerLaw
from ...stats.spikes import TimedEvents
from .events import SEPARATED_PEAKS, EventReading, events_under, under_cut
from .fits import Binning, fit_samples


@dataclass(frozen=True)
class LatencyFit:
    """Eq. (29) for one sample. `fit_latency` describes the fields."""

    n: float
    n_error: float
    t_min: float
    t_min_error: float
    r2_bin: float
    r2_raw: float
    events: int
    _law: PowerLaw = field(repr=False, compare=False)

    def predict(self, amplitude: ArrayLike) -> np.ndarray:
        return self._law.predict(np.asarray(amplitude, dtype=float))


def _watched_name(run: Run, signal: Typed) -> str:
    """The name under which the run watched this polynomial, however it was spelt there."""
    if (typed := name_of(signal)) in run.signals:
        return typed
    wanted = read_signal(signal)
    for name in run.signals:
        if read_signal(name) == wanted:
            return name
    raise ValueError(f"the run did not watch {typed!r}, but {', '.join(run.signals) or 'no signal'}")


def find_spikes(run: Run, signal: Typed = "Q13-Q5", threshold: float = 1.5, separation: float = 0.3) -> TimedEvents:
    """The spikes of a signal in one run, each with the time to the next lobe switch (Sec. VII E of the paper).

    Parameters
    ----------
    run : Run
        From `simulate` or `read_events`.
    signal : str or SymPy expression
        One of the signals that the run watched, in any spelling.
    threshold : float
        A spike is a peak of the signal's size, more than this many standard deviations above its mean.
    separation : float
        Of two peaks that are closer in time than this, only the higher counts.

    Returns
    -------
    TimedEvents
        The arrays `time`, `amplitude` and `latency`. Spikes after the run's last switch are left out.

    Raises
    ------
    ValueError
        If the run did not watch the signal, has collapsed or diverged, or a number is negative.

    Examples
    --------
    >>> from lorenz_invariants import Point, find_spikes, simulate
    >>> (run,) = simulate(Point(), [1, 1, 1], duration=20)
    >>> spikes = find_spikes(run)
    >>> print(f"a spike at {spikes.time[0]:.2f}, and a switch {spikes.latency[0]:.2f} later")
    a spike at 0.37, and a switch 0.14 later
    """
    if not isinstance(run, Run):
        raise ValueError(f"give one run, such as simulate(...)[0], and not a {type(run).__name__}")
    name = _watched_name(run, signal)
    if run.status != "ok":
        raise ValueError(f"the run has {run.status}, so its spikes are not those of the attractor")
    if not (threshold >= 0 and separation >= 0):
        raise ValueError(f"threshold and separation must be zero or positive, not {threshold} and {separation}")
    reading = EventReading(SEPARATED_PEAKS, threshold, separation)
    return events_under(run, name, [reading])[reading]


def fit_latency(
    spikes: TimedEvents, cut: float = 0.45, bins: int = 20, trim: float = 0, weighted: bool = False
) -> LatencyFit:
    """Fit the latency law Δt = t_min + C·A⁻ⁿ, Eq. (29) of the paper, to mean latencies in bins of the amplitude A.

    The paper does not give the bins' range or weights, and n depends on both. The defaults are our `plain` reading;
    `trim=5, weighted=True` is the `closest` one.

    Parameters
    ----------
    spikes : TimedEvents
        From `find_spikes`.
    cut : float
        Only spikes with a shorter latency are fitted.
    bins : int
        The number of bins, which are evenly spaced in the logarithm of A.
    trim : float
        The percentage of the amplitudes that is left out at each end.
    weighted : bool
        Whether to weight each bin by one over its squared standard error.

    Returns
    -------
    LatencyFit
        `n` and `t_min`, with this fit's standard errors `n_error` and `t_min_error`; `r2_bin` and `r2_raw`, the R² on
        the bins and on single spikes; `events`, the number of spikes under the cut; and the method
        `predict(amplitude)`, which gives latencies.

    Raises
    ------
    ValueError
        If `bins` or `trim` is out of range, there are too few spikes, or the fit has no optimum.

    Examples
    --------
    >>> from lorenz_invariants import Point, find_spikes, fit_latency, simulate
    >>> (run,) = simulate(Point(), [-4, -6, 15], duration=4000)
    >>> law = fit_latency(find_spikes(run))
    >>> law.events > 2000, law.r2_bin > 0.9, bool(law.predict(8e4) < law.predict(5e4))
    (True, True, True)
    """
    try:
        binning = Binning.of(Fit(bins=bins, trim=trim, weighted=weighted))
    except ValidationError as error:
        problem = error.errors()[0]
        raise ValueError(f"{problem['loc'][0]}: {problem['msg']}") from None
    direct = under_cut(spikes, cut)
    fitted = fit_samples(Samples.of([direct]), [binning])[binning]
    if (status := fitted.law.status[0]) != "ok":
        raise ValueError(f"{status}: {len(direct.latency)} spikes have a latency under {cut}")
    numbers = {name: float(values[0]) for name, values in fitted.numbers.items()}
    return LatencyFit(**numbers, events=len(direct.latency), _law=fitted.law)
