"""Timing, and the record of one comparison."""

import time
from collections.abc import Callable
from typing import Any, TypeVar

_Result = TypeVar("_Result")


def timed(work: Callable[[], _Result], repeats: int = 3) -> tuple[float, _Result]:
    """The least CPU time of several tries, so that neither compiling nor other programs count."""
    seconds = []
    for _ in range(repeats):
        began = time.process_time()
        result = work()
        seconds.append(time.process_time() - began)
    return min(seconds), result


def comparison(
    name: str, ours: float, peer: float, unit: str, against: str, difference: float, allowed: float
) -> dict[str, Any]:
    """`ours` and `peer` are speeds. It raises if the two answers differ by more than is `allowed`."""
    if not difference <= allowed:
        raise ValueError(f"{name}: our answer and that of {against} differ by {difference:.1e}, over {allowed:.0e}")
    speeds = {"ours": ours, "peer": peer, "ratio": ours / peer}
    return {"name": name, **speeds, "unit": unit, "against": against, "difference": float(difference)}
