"""The library's reference, from the docstrings of its public names. They follow NumPy's convention."""

import inspect
import re
import sys
from collections.abc import Iterator
from typing import Any

import lorenz_invariants

from .markdown import fenced, one_line, page, table, with_constants

TOPICS = {
    "Algebra": ["Point", "invariants", "evaluate", "parse_flow", "enumerate_flow"],
    "Trajectories": ["trajectory", "simulate", "integrate_precisely"],
    "Spikes and latencies": ["find_spikes", "fit_latency"],
    "Your own polynomials": ["score_polynomials"],
    "Periodic orbits": ["find_orbit", "NoOrbitError", "NotProvedError"],
    "The detector": ["detect", "read_trajectory", "Detector", "Detector.update"],
    "Stored events": ["read_events"],
}
RETURNED_BY = {
    "invariants": ["Ansatz"],
    "parse_flow": ["Flow"],
    "simulate": ["Run", "Series", "Signal"],
    "find_spikes": ["TimedEvents"],
    "fit_latency": ["LatencyFit"],
    "score_polynomials": ["Scoreboard", "PolynomialScore", "SensorScore"],
    "find_orbit": ["Orbit", "Proof"],
    "read_trajectory": ["Trajectory"],
    "Detector.update": ["SwitchWarning"],
}
_INTRODUCTION = """\
Import these names from `lorenz_invariants`; `__version__` gives its version. They keep working from one release to the
next, and everything else in the package may change. The tests run every example. The [tutorial](tutorial.md) shows the
names at work together."""


def public(name: str) -> Any:
    found = lorenz_invariants
    for part in name.split("."):
        found = getattr(found, part)
    return found


def sections(thing: Any) -> dict[str, str]:
    """The docstring by its underlined headings. What comes before the first is the `Summary`."""
    docstring = with_constants(inspect.getdoc(thing) or "", vars(sys.modules[thing.__module__]))
    summary, *rest = re.split(r"^(\w+)\n-{3,}\n", docstring, flags=re.MULTILINE)
    return {"Summary": summary.strip()} | {head: text.strip() for head, text in zip(rest[::2], rest[1::2], strict=True)}


def entries(section: str) -> list[tuple[str, str]]:
    """Each unindented line, with the indented text below it."""
    return [(head, one_line(text)) for head, text in re.findall(r"^(\S.*)((?:\n +.*)*)", section, re.MULTILINE)]


def parameters(thing: Any) -> list[inspect.Parameter]:
    return [parameter for name, parameter in inspect.signature(thing).parameters.items() if name != "self"]


def _signature(name: str, thing: Any) -> str:
    """Without annotations, and with a default that is no plain value shown by its name in the module."""
    names = {id(value): key for key, value in vars(sys.modules[thing.__module__]).items()}
    shown: list[str] = []
    for parameter in parameters(thing):
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in shown:
            shown.append("*")
        default = parameter.default
        if default is parameter.empty:
            shown.append(parameter.name)
        else:
            is_plain = default is None or type(default) in (bool, int, float, str, tuple)
            value = repr(default).replace("'", '"') if is_plain else names[id(default)]  # ruff formats pages too
            shown.append(f"{parameter.name}={value}")
    in_one_line = f"{name}({', '.join(shown)})"
    return in_one_line if len(in_one_line) <= 88 else f"{name}(\n" + "".join(f"    {one},\n" for one in shown) + ")"


def _fields(head: str, section: str) -> str:
    rows = []
    for line, meaning in entries(section):
        names, _, kind = line.partition(" : ")
        rows.append((", ".join(f"`{name}`" for name in names.split(", ")), kind, meaning))
    return table([head, "Type", "Meaning"], rows)


def _entry(name: str) -> Iterator[str]:
    thing = public(name)
    parts = sections(thing)
    yield f"### `{name}`"
    if not (isinstance(thing, type) and issubclass(thing, Exception)):
        yield fenced("python", _signature(name, thing))
    for head, text in parts.items():
        if head == "Summary":
            yield text
        elif head in ("Parameters", "Attributes"):
            yield _fields(head.removesuffix("s"), text)
        elif head in ("Returns", "Yields", "Raises"):
            yield from (f"**{head}** `{kind}`. {meaning}" for kind, meaning in entries(text))
        elif head == "Examples":
            yield fenced("pycon", text)
        else:
            raise ValueError(f"the docstring of {name} has a section {head}, which the manual cannot show")


def api_page() -> str:
    if missing := set(lorenz_invariants.__all__).difference(["__version__"], *TOPICS.values(), *RETURNED_BY.values()):
        raise ValueError(f"give {', '.join(sorted(missing))} a place in TOPICS of docs/tools/api.py")
    blocks = [_INTRODUCTION]
    for topic, names in TOPICS.items():
        blocks += [f"## {topic}", *(block for name in names for block in _entry(name))]
    returned = [(f"`{name}`", ", ".join(f"`{kind}`" for kind in kinds)) for name, kinds in RETURNED_BY.items()]
    blocks += ["## Types of the results", table(["Described under", "Types that can be imported"], returned)]
    return page("The Python library", "the docstrings of the public names", blocks)
