# Simulate once: each job stores the events of all runs at one point, and later rules only read them.

WATCHED = {
    "detection": list(dict.fromkeys([SETTINGS.detection.signal, SETTINGS.detection.control, SETTINGS.precursor])),
    "scaling": [SETTINGS.precursor],
    "gap": [SETTINGS.precursor],
}


rule compile_kernel:
    output:
        touch(KERNEL),
    log:
        log_file("compile_kernel"),
    priority: 1
    group:
        "prepare"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("compile_kernel"),
    script:
        "../scripts/compile_kernel.py"


rule signals:
    output:
        result("build/signals/{names}.json"),
    log:
        log_file("signals/{names}"),
    priority: 1
    group:
        "prepare"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=200,
        runtime=5,
    params:
        code=code("signals"),
    script:
        "../scripts/signals.py"


rule events:
    input:
        kernel=KERNEL,
        signals=lambda wildcards: result(f"build/signals/{'_'.join(WATCHED[wildcards.study])}.json"),
    output:
        result("events/{study}/{point}.nc"),
    log:
        log_file("events/{study}/{point}"),
    wildcard_constraints:
        study="|".join(WATCHED),
    priority: 1
    group:
        "simulate"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=lambda wildcards: 300 + int(CONFIG[wildcards.study]["duration"] / 50),
        runtime=lambda wildcards: 5
        + int(CONFIG[wildcards.study]["duration"] * CONFIG[wildcards.study]["realizations"] / 2e6),
    params:
        code=code("events"),
        seed=SETTINGS.seed,
        transient=SETTINGS.transient,
        signals=lambda wildcards: WATCHED[wildcards.study],
        duration=lambda wildcards: CONFIG[wildcards.study]["duration"],
        realizations=lambda wildcards: CONFIG[wildcards.study]["realizations"],
    script:
        "../scripts/events.py"
