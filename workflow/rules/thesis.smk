# Sec. VIII C: the chosen polynomials against arbitrary ones.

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
        thesis=CONFIG["thesis"],
    script:
        "../scripts/thesis.py"


figure("thesis", "paper.thesis", thesis=result("thesis.nc"))
