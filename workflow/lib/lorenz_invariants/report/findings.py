"""Our own findings: the texts of workflow/report/findings/, with the measured numbers put in."""

from collections.abc import Mapping
from typing import Any

from ..stats.quantities import Numbers, named_numbers
from ..verdicts.prose import fill


def fill_findings(quantities: Numbers, texts: Mapping[str, Any]) -> list[dict[str, Any]]:
    values = named_numbers(quantities)
    return [
        {"figures": [], "tables": [], **finding, "text": [fill(paragraph, values) for paragraph in finding["text"]]}
        for finding in texts["findings"]
    ]
