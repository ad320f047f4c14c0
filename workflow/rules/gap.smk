# The latency gap: the two unnumbered tables.


rule gap:
    input:
        event_files("gap", SETTINGS.gap.points),
    output:
        result("sweeps/gap.nc"),
    log:
        log_file("gap"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + SETTINGS.gap.realizations * 3,
        runtime=minutes("gap", 1e6),
    params:
        code=code("gap"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        gap=pick("gap", "threshold", "bootstrap", "branches", "edges") | {"fit": CONFIG["scaling"]["fits"]["plain"]},
    script:
        "../scripts/gap.py"
