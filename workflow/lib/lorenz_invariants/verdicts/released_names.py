"""Today's names for those in released files of config/, which must keep opening: in a `measure`, and in a text."""

import re

_PREFIXES = ("any-event/", "fitted/", "events/", "edges/", "counted/", "contest/")
_CLAIM_OF = {
    "earlier-nearest-by": "earlier-nearest",
    "valid-and-integrable": "schwarz-selects",
    "null-for-lorenz-alone": "null-is-specific",
    "conservation-error": "conservation",
    "sharing-a-fingerprint": "fingerprints-distinguish",
    "fingerprint-is-constant": "fingerprint-anywhere",
    "spiral/kurtosis": "kurtosis-prechaotic",
    "spiral/skewness": "skewness-prechaotic",
    "spiral/kurtosis-ratio": "kurtosis-alike",
    "spiral/kurtosis-fall": "kurtosis-falls",
    "spiral/escapes": "prechaotic-escapes",
    "ladder/ratio": "far-sturdier",
    "ladder/K5": "diffusivity-K5",
    "ladder/K13": "diffusivity-K13",
    "growth-with-reset": "reset-bounds-drift",
    "mean-z-at-separatrix": "z-at-separatrix",
    "counted/table-spikes": "table4-spikes",
    "counted/table-sensitivity": "table4-sensitivity",
    "counted/table-false-positives": "table4-false-positives",
    "counted/sensitivity-lost": "sensitivity-flat",
    "counted/false-positives-rise": "false-positives-fall",
    "counted/spikes-a-switch": "spike-for-each-switch",
    "fitted/table5-event-proportions": "table5-events",
    "fitted/t-min-departure": "t-min-invariant",
    "events/gap-share": "gap-nearly-empty",
    "least-saddle-index": "contracting",
    "burstier-pairs": "class-kurtosis",
    "third-senses": "class-III-senses",
    "excess-errors-of-Q5": "class-I-is-blind",
    "first-errs-more": "class-I-blind-throughout",
    "p-at-spikes": "spikes-where-p-is-small",
    "x-at-spikes": "spikes-at-separatrix",
    "third-spikes-at-small-p": "class-spikes-where-p-is-small",
    "far-sturdier-pairs": "class-far-sturdier",
    "error-elsewhere": "error-only-at-switches",
    "third-errs-only-at-switches": "class-error-only-at-switches",
    "error-in-window": "error-at-switches",
    "third-errs-mostly-at-switches": "class-error-at-switches",
    "error-contrast": "error-unlike-class-I",
    "tracked": "v-tracks-one-integral",
    "imitated/v13": "v-is-flux-anomaly",
    "origin/gap-needs-the-origin": "gap-needs-the-origin",
    "origin/delay-at-the-origin": "delay-at-the-origin",
}
_PATHS = _CLAIM_OF | {
    "three-independent/Jacobian of the K": "rank-with-free-memories/Jacobian of the K",
    "kurtosis-prechaotic/transient": "kurtosis-by-window/transient",
    "delay-at-the-origin/within 10": "plain-delay/within 10",
    "branch-shares/separated peaks/": "tabled-shares/separated peaks/",
}
_OLD_PATH = re.compile(
    rf"(?<![\w/-])(?:({'|'.join(sorted(_PATHS, key=len, reverse=True))})(?![a-z,-])|{'|'.join(_PREFIXES)})"
)


def as_claim_id(measure: str) -> str:
    return _OLD_PATH.sub(lambda old: _PATHS[old[1]] if old[1] else "", measure)


def respelt(text: str) -> str:
    """With today's paths in each [[…]]."""
    return re.sub(r"\[\[[^\]]*\]\]", lambda quotation: as_claim_id(quotation[0]), text)
