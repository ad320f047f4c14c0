"""The names of macros in numbers.tex that do not follow from a claim's id or a quoted number's name.

Manuscripts use them, so they stay. A new claim or number needs no entry here.
"""

from collections.abc import Iterator, Mapping

from ..config.scaling import NAMED_READINGS
from ..stats.measurement import Measurement
from ..stats.quantities import Readings, Value

# Quoted numbers whose macro has another name. Most of those are the id of a claim, which measures something else.
RELEASED_AS = {
    "rank-with-free-memories": "three-independent",
    "null-for-general-flow": "null-is-specific",
    "fingerprints-shared-with-mirrors": "fingerprints-distinguish",
    "kurtosis-by-window": "kurtosis-prechaotic",
    "skewness-by-window": "skewness-prechaotic",
    "prechaotic-kurtosis-excess": "kurtosis-alike",
    "fall-of-mean-kurtosis": "kurtosis-falls",
    "escaping-runs": "prechaotic-escapes",
    "diffusivity-with-printed-Q5": "diffusivity-K5",
    "ratio-with-printed-Q5": "diffusivity-ratio",
    "z-at-resets": "z-at-separatrix",
    "best-pooled-k": "best-k",
    "largest-pooled-rise": "false-positives-fall",
    "sensitivity-over-Q5": "class-I-is-blind",
    "exponent-by-choice": "exponent",
    "t-min-shift": "t-min-invariant",
    "table5-event-counts": "table5-events",
    "tabled-shares": "branch-shares",
    "tabled-gap-share": "gap-share",
    "tabled-direct-share": "direct-share",
    "tabled-r2-of-A": "branch-A-fit",
    "tabled-slow-correlation": "slow-correlation",
    "tabled-detour": "detour",
    "events-by-kind": "event-total",
    "best-local-model-on-whole-grid": "local-models",
    "width-spread": "gap-width-error",
    "width-variation": "gap-variation",
    "least-index-by": "contracting",
    "third-senses-by-one-threshold": "class-III-senses",
    "first-misses-by-one-threshold": "class-I-blind-throughout",
    "pooled-p-at-spikes": "spikes-where-p-is-small",
    "pooled-x-at-spikes": "spikes-at-separatrix",
    "third-at-small-p": "class-spikes-where-p-is-small",
    "error-in-narrowest-window": "error-at-switches",
    "third-errs-in-narrowest-window": "class-error-at-switches",
    "single-integrals": "v-is-flux-anomaly",
    "plain-delay": "delay-at-the-origin",
    "nearer-on-whole-path": "slow-pass-the-origin",
}

# Claims that also have macros without the word Claim: for their first reading, for the two named ones, or for all.
_FIRST_READING = """
    valid-orderings null-orderings class-sizes singular-equations conserved degree schwarz-null schwarz-selects
    triad-independent signed-count earlier-nearest eigenvalues time-scales saddle-time period table2 conservation
    section-angle section-catches kurtosis-chaotic skewness-chaotic kurtosis-excess heavy-tails random-walk
    reset-bounds-drift z-at-separatrix crossings table4-spikes table4-sensitivity table4-false-positives sensitivity
    false-positives sensitivity-flat missed misses-graze spike-for-each-switch sweep-size table5-events grid-size
    contracting saddle-index switch-counts grid-shares formal-gap-share class-kurtosis class-skewness
    class-kurtosis-alike difference-sharpens class-sturdier class-far-sturdier intermittent-is-sturdy
    p-is-small-at-switches false-spikes-come-near
"""
_NAMED_READINGS = """
    exponent n-error t-min t-min-error t-min-invariant r2-bin r2-raw r2-bin-everywhere r2-raw-everywhere table5-n
    table5-n-error table5-r2-bin table5-r2-raw rises-with-beta falls-with-rho sigma-minimum sigma-minimum-of-mean
    n-at-largest-sigma beta-variation rho-variation sigma-variation ansatz-factor ansatz-r2 sigma-exponent sigma-r2
    rho-exponent rho-exponent-error rho-r2 beta-exponent beta-exponent-error beta-r2 gap-width lower-edge upper-edge
    rho-correlation model-beta-slope model-beta model-beta-lambda model-nu F-statistic F-test
"""
_EVERY_READING = """
    three-independent diffusivity-K5 diffusivity-K13 diffusivity-ratio reset-keeps-K auc gap-everywhere
    dominated-by-p-squared
"""
# Those of them whose macro has another name than the claim.
_CALLED = {
    "z-at-separatrix": "mean-z-at-separatrix",
    "table5-events": "table5-event-proportions",
    "contracting": "least-saddle-index",
    "t-min-invariant": "t-min-departure",
}


def shorter_names(claims: Mapping[str, Measurement]) -> Iterator[tuple[str, str, Value | Readings]]:
    """The macro's name, the claim's id, and the values."""
    for claim in _FIRST_READING.split():
        yield _CALLED.get(claim, claim), claim, claims[claim].value
    for claim in _NAMED_READINGS.split():
        yield _CALLED.get(claim, claim), claim, {name: claims[claim].readings[name] for name in NAMED_READINGS}
    for claim in _EVERY_READING.split():
        yield claim, claim, claims[claim].readings
    yield "earlier-nearest-by", "earlier-nearest", claims["earlier-nearest"].readings
