"""The numbers that workflow/report/findings/systems.yaml quotes."""

from typing import Any

from ...stats.quantities import Numbers


def measure(systems: dict[str, Any]) -> Numbers:
    flows = systems["systems"]
    return {"tried": len(flows), "like-lorenz": sum((flow["valid"], flow["null"]) == (18, 6) for flow in flows)}
