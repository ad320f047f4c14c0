"""Conservation laws of the Lorenz attractor. The names in `__all__` are the public API; see docs/library.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import __version__

# Each is imported when first used, so that a job pays only for what it needs.
_HOMES = {
    "Point": "algebra.point",
    "invariants": "algebra.invariants",
    "evaluate": "algebra.evaluate",
    "parse_flow": "algebra.parse",
    "enumerate_flow": "extensions.systems.study",
    "trajectory": "dynamics.integrate",
    "simulate": "dynamics.simulate",
    "integrate_precisely": "dynamics.precise",
    "find_spikes": "paper.precursors.one_run",
    "fit_latency": "paper.precursors.one_run",
    "score_polynomials": "paper.thesis.scoring",
    "NoOrbitError": "orbits.errors",
    "NotProvedError": "orbits.errors",
    "find_orbit": "orbits.find",
    "Detector": "detector.warning.streaming",
    "detect": "detector.analysis",
    "read_trajectory": "recordings.trajectory",
    "read_events": "storage.events",
    # The types that these return.
    "Ansatz": "algebra.ansatz",
    "Flow": "algebra.flow",
    "Run": "dynamics.runs",
    "Series": "dynamics.runs",
    "Signal": "dynamics.runs",
    "TimedEvents": "stats.spikes",
    "LatencyFit": "paper.precursors.one_run",
    "Orbit": "orbits.find",
    "Proof": "orbits.proof.theorem",
    "SwitchWarning": "detector.warning.streaming",
    "Trajectory": "recordings.trajectory",
    "Scoreboard": "paper.thesis.scoring",
    "PolynomialScore": "paper.thesis.scoring",
    "SensorScore": "paper.thesis.scoring",
}
__all__ = [
    "Ansatz",
    "Detector",
    "Flow",
    "LatencyFit",
    "NoOrbitError",
    "NotProvedError",
    "Orbit",
    "Point",
    "PolynomialScore",
    "Proof",
    "Run",
    "Scoreboard",
    "SensorScore",
    "Series",
    "Signal",
    "SwitchWarning",
    "TimedEvents",
    "Trajectory",
    "__version__",
    "detect",
    "enumerate_flow",
    "evaluate",
    "find_orbit",
    "find_spikes",
    "fit_latency",
    "integrate_precisely",
    "invariants",
    "parse_flow",
    "read_events",
    "read_trajectory",
    "score_polynomials",
    "simulate",
    "trajectory",
]

if TYPE_CHECKING:
    from .algebra.ansatz import Ansatz
    from .algebra.evaluate import evaluate
    from .algebra.flow import Flow
    from .algebra.invariants import invariants
    from .algebra.parse import parse_flow
    from .algebra.point import Point
    from .detector.analysis import detect
    from .detector.warning.streaming import Detector, SwitchWarning
    from .dynamics.integrate import trajectory
    from .dynamics.precise import integrate_precisely
    from .dynamics.runs import Run, Series, Signal
    from .dynamics.simulate import simulate
    from .extensions.systems.study import enumerate_flow
    from .orbits.errors import NoOrbitError, NotProvedError
    from .orbits.find import Orbit, find_orbit
    from .orbits.proof.theorem import Proof
    from .paper.precursors.one_run import LatencyFit, find_spikes, fit_latency
    from .paper.thesis.scoring import PolynomialScore, Scoreboard, SensorScore, score_polynomials
    from .recordings.trajectory import Trajectory, read_trajectory
    from .stats.spikes import TimedEvents
    from .storage.events import read_events


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    """For `dir` and tab completion, which would otherwise miss every name that has yet to be imported."""
    return list(__all__)
