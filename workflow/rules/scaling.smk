# The latency law: Table V and Figure 3.


rule scaling:
    input:
        event_files("scaling", SETTINGS.scaling_points),
    output:
        result("sweeps/scaling.nc"),
    log:
        log_file("scaling"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=minutes("scaling", 2e7),
    params:
        code=code("scaling"),
        point=CENTRE,
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        scaling=pick("scaling", "threshold", "separation", "cut", "bootstrap", "fits"),
    script:
        "../scripts/scaling.py"


rule branches:
    input:
        event_files("scaling", [SETTINGS.centre]),
    output:
        result("branches.nc"),
    log:
        log_file("branches"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=minutes("scaling", 2e7),
    params:
        code=code("branches"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        bounds=SETTINGS.gap.branches,
        scaling=pick("scaling", "threshold", "separation", "cut", "fits"),
    script:
        "../scripts/branches.py"


rule sensitivity:
    input:
        event_files("scaling", SETTINGS.sensitivity_points),
    output:
        result("sensitivity.nc"),
    log:
        log_file("sensitivity"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("sensitivity"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        separation=SETTINGS.scaling.separation,
        choices=CONFIG["sensitivity"],
    script:
        "../scripts/sensitivity.py"
