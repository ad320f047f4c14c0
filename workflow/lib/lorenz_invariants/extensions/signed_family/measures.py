"""The numbers that workflow/report/findings/signed_family.yaml quotes."""

from typing import Any

from ...stats.quantities import Numbers


def measure(family: dict[str, Any]) -> Numbers:
    return family["counts"]
