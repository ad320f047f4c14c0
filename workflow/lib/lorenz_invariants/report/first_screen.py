"""What the report and the README open with: the texts of workflow/report/first_screen.yaml, with this run's numbers."""

from collections.abc import Mapping
from typing import Any

from ..verdicts.prose import WITHHELD, fill
from ..verdicts.study import Outcome


def first_screen(texts: Mapping[str, Any], outcome: Outcome, numbers: Mapping[str, float]) -> dict[str, Any]:
    """A point is withheld, with its lead, once a standing, a verdict or a condition that it rests on has changed."""
    found = {
        "standings": {conclusion["id"]: conclusion["standing"] for conclusion in outcome.conclusions},
        "verdicts": {claim["id"]: claim["verdict"] for claim in outcome.claims},
    }

    def filled(point: Mapping[str, Any]) -> dict[str, str]:
        is_true = all(found[kind][name] == needed for kind in found for name, needed in point.get(kind, {}).items())
        text = fill(point["text"], numbers) if is_true else f"{WITHHELD}."
        return {"lead": "" if WITHHELD in text else point["lead"], "text": text, "link": point["link"]}

    return {"paper": texts["paper"], "found": [filled(point) for point in texts["found"]]}
