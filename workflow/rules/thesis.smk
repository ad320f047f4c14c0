# Sec. VIII C: the chosen polynomials against arbitrary ones.

from lorenz_invariants.config.detection import ThesisRuns
from lorenz_invariants.config.moments import Regimes


rule thesis:
    input:
        event_files("detection", [SETTINGS.centre]),
    output:
        contest=result("thesis.nc"),
        signatures=result("signatures.nc"),
    log:
        log_file("thesis"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600 + int(SETTINGS.thesis.duration * SETTINGS.thesis.random_polynomials / 100),
        runtime=5 + int(SETTINGS.thesis.duration * SETTINGS.thesis.random_polynomials / 1e5),
    params:
        code=code("thesis"),
        seed=SETTINGS.seed,
        transient=SETTINGS.transient,
        moments=only(Regimes, CONFIG["moments"]),
        thesis=only(ThesisRuns, CONFIG["thesis"]),
    script:
        "../scripts/thesis.py"


rule thesis_own:
    input:
        event_files("detection", [SETTINGS.centre]),
    output:
        result("thesis_own.nc"),
    log:
        log_file("thesis_own"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + int(SETTINGS.thesis.duration / 10),
        runtime=5 + int(SETTINGS.thesis.duration / 5e3),
    params:
        code=code("thesis_own"),
        duration=SETTINGS.thesis.duration,
        polynomials=lambda wildcards: SETTINGS.thesis.polynomials,  # so that x^{2} is not taken for a wildcard
    script:
        "../scripts/thesis_own.py"


figure("thesis", "paper.thesis", thesis=result("thesis.nc"), own=result("thesis_own.nc"))
table("thesis", "paper.thesis", thesis=result("thesis.nc"), own=result("thesis_own.nc"))
