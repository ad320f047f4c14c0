"""Which verdicts turn on the master seed, from a record of other seeds that is trusted only while it is current.

A witness says what a claim measured when the record was made. If the claim, its code or its settings have changed
since, it measures something else, and the record no longer speaks for it. A comment or a new name changes nothing.
"""

import hashlib
import json
import math
from collections.abc import Mapping
from typing import Any

from .rows import JudgedClaim

OtherSeeds = Mapping[str, Mapping[str, str]]  # seed, then claim, then verdict

# Analyses are not the same bits on every CPU, so numbers are compared within this and are not hashed.
_TOLERANCE = 1e-5


def _verdicts(claim: JudgedClaim, other_seeds: OtherSeeds) -> dict[str, str]:
    return {seed: verdicts[claim["id"]] for seed, verdicts in other_seeds.items() if claim["id"] in verdicts}


def witness(claim: JudgedClaim, other_seeds: OtherSeeds) -> dict[str, Any]:
    rows = [row for reading in claim["readings"].values() for row in reading]
    values = [value for row in rows for value in (row["measured"], *(row["interval"] or ()))]
    words = [claim["kind"], claim["verdict"], _verdicts(claim, other_seeds), [row["printed"] for row in rows]]
    words += [value for value in values if not isinstance(value, float)]
    return {
        "words": hashlib.sha256(json.dumps(words).encode()).hexdigest()[:12],
        "numbers": math.fsum(math.asinh(value) ** 2 for value in values if isinstance(value, float)),
    }


def marks(claim: JudgedClaim, other_seeds: OtherSeeds, witnesses: Mapping[str, Any]) -> dict[str, Any]:
    then, now = witnesses.get(claim["id"]), witness(claim, other_seeds)
    is_current = (
        then is not None
        and then["words"] == now["words"]
        and math.isclose(then["numbers"], now["numbers"], rel_tol=_TOLERANCE, abs_tol=1e-12)
    )
    others = _verdicts(claim, other_seeds) if is_current else {}
    return {"marginal": set(others.values()) != {claim["verdict"]} if others else None, "other_seeds": others}
