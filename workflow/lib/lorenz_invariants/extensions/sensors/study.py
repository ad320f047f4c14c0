"""Every Q, every difference of two, and random polynomials, ranked as sensors on held-out runs (asked in Sec. IX)."""

from collections.abc import Iterable, Sequence
from itertools import combinations, cycle, islice
from typing import Any

import numpy as np
import sympy as sp
import xarray as xr
from scipy.stats import kruskal

from ...algebra.flow import tabulate, z
from ...algebra.invariants import chains, class_of, evolution_chain, invariants, parity
from ...algebra.point import Point
from ...config.extensions import Sensors
from ...detector.warning.calibration import latency_knots
from ...dynamics.events import find_events
from ...dynamics.integrate import trajectory
from ...dynamics.runs import Run
from ...dynamics.seeds import generator
from ...paper.noise.diffusion import ito_diffusivity
from ...stats.ensemble import labels, quietly, stacked
from ...stats.loops import best_threshold, learnt_thresholds
from ...stats.sensors import POLARITIES, LoopPeaks, Sensor, loop_peaks, random_polynomial
from ...storage.datasets import TIME, described

_RUNS = 16
_METRICS = {
    "errors": ("held-out loops misjudged", "percent"),
    "lead_time": ("mean time from the peak to the switch", TIME),
    "timing_error": ("root-mean-square error of the predicted switch", TIME),
    "diffusivity": ("Ito diffusivity of K at the configured noise", f"1/({TIME})"),
    "relative_diffusivity": ("that over the variance of P, so that scale drops out", f"1/({TIME})"),
}


def _random_parts(count: int, states: np.ndarray, random: np.random.Generator) -> Iterable[sp.Expr]:
    """Cubic, like the P, and even, odd and mixed in turn."""
    return (random_polynomial(3, kind, states, random) for kind in islice(cycle(["even", "odd", "mixed"]), count))


def errors_by_lobe(training: LoopPeaks, held_out: LoopPeaks) -> float:
    """The percentage of loops misjudged when each lobe has a threshold of its own."""
    thresholds = learnt_thresholds(training.score, training.switches, training.lobe)
    return 100 * held_out.misjudged(thresholds[held_out.lobe]).mean()


def _judge(runs: Sequence[Run]) -> dict[str, Any]:
    """Polarity, threshold and latency law are learnt on half of the runs, and scored on the others."""
    tried = {polarity: loop_peaks(runs[::2], "sensor", polarity) for polarity in POLARITIES}
    thresholds = {polarity: best_threshold(loops.score, loops.switches) for polarity, loops in tried.items()}
    polarity = min(tried, key=lambda name: tried[name].misjudged(thresholds[name]).sum())
    training, threshold = tried[polarity], thresholds[polarity]

    test = loop_peaks(runs[1::2], "sensor", polarity)
    examples, hits = training.hits(threshold), test.hits(threshold)
    timing_error = np.nan
    if examples.any() and hits.any():
        amplitudes, latencies, *_ = latency_knots(training.value[examples], training.lead[examples])
        predicted = np.interp(test.value[hits], amplitudes, latencies)
        timing_error = np.sqrt(np.square(test.lead[hits] - predicted).mean())
    return {
        "polarity": polarity,
        "errors": 100 * test.misjudged(threshold).mean(),
        "errors_by_lobe": errors_by_lobe(tried["magnitude"], loop_peaks(runs[1::2], "sensor", "magnitude")),
        "lead_time": quietly(np.mean, test.lead[hits]),
        "timing_error": timing_error,
        "loops": len(test.switches),
    }


def _p_value(values: np.ndarray, groups: np.ndarray) -> float:
    return kruskal(*(values[groups == group] for group in np.unique(groups))).pvalue if np.ptp(values) else 1.0


def _sensors(random_parts: Iterable[sp.Expr]) -> list[Sensor]:
    singles = [Sensor(f"Q{n}", f"class {class_of(K)}", K.P) for n, K in invariants().items()]
    pairs = [
        Sensor(f"Q{b}-Q{a}", "pair, one class" if class_of(A) == class_of(B) else "pair, two classes", B.P - A.P)
        for (a, A), (b, B) in combinations(invariants().items(), 2)
    ]
    random = [Sensor(f"random {i}", "random", P) for i, P in enumerate(random_parts, start=1)]
    return [*singles, *pairs, *random, Sensor("z", "z maximum", None)]


def sensor_study(point: Point, stored: Iterable[Run], seed: int, epsilon: float, settings: Sensors) -> xr.Dataset:
    """The stored runs are followed again from their starts, once for each sensor."""
    starts = np.array([run.start for run in islice((run for run in stored if run.status == "ok"), _RUNS)])
    if len(starts) < 2:
        raise ValueError(f"fewer than two runs at {point} are chaotic, so no sensor can be ranked")
    states = trajectory(point, starts[0], np.linspace(0, settings.duration, 20_000))
    sensors = _sensors(_random_parts(settings.random_polynomials, states, generator(seed, "sensors")))
    x_and_z = chains()
    rows = []
    for name, group, P in sensors:
        chain = x_and_z["z"] if P is None else evolution_chain(P)
        runs = list(find_events(point, starts, settings.duration, x_and_z | {"sensor": chain}))
        D = np.nan if P is None else ito_diffusivity(P, point, states, epsilon)
        variance = np.nan if P is None else tabulate(P).evaluate(point, states).var()
        about = {"name": name, "group": group, "parity": parity(z if P is None else P)}
        rows.append(about | _judge(runs) | {"diffusivity": D, "relative_diffusivity": D / variance})

    found = stacked(rows)
    names, groups = found["name"], found["group"]
    singles = slice(len(invariants()))
    chances = [[_p_value(found[key][singles], by[singles]) for key in _METRICS] for by in (groups, found["parity"])]
    variables = {
        **{key: described("sensor", found[key], *about) for key, about in _METRICS.items()},
        "errors_by_lobe": described("sensor", found["errors_by_lobe"], "with a threshold for each lobe", "percent"),
        "rank": described(
            "sensor", np.lexsort((found["timing_error"], found["errors"])).argsort() + 1, "by errors, then timing"
        ),
        "group": described("sensor", groups, "kind of sensor"),
        "parity": described("sensor", found["parity"], "parity under (x, y) -> (-x, -y)"),
        "polarity": described("sensor", found["polarity"], "which peaks are watched"),
        "loops": described("", found["loops"][0], "held-out loops"),
        "p_value": described("grouping metric", chances, "Kruskal-Wallis test among the 18 Q"),
    }
    coordinates = labels("sensor", names, "sensor") | labels("grouping", ("class", "parity"), "what is tested")
    return xr.Dataset(variables, coordinates | labels("metric", _METRICS, "score"))
