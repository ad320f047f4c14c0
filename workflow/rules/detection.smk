# Spikes against lobe switches: Table IV and Figure 2.


rule detection:
    input:
        event_files("detection", [SETTINGS.centre]),
    output:
        result("detection.nc"),
    log:
        log_file("detection"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500,
        runtime=minutes("detection", 1e6),
    params:
        code=code("detection"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        detection=pick("detection", "signal", "control", "multipliers", "multiplier", "window"),
    script:
        "../scripts/detection.py"


rule excerpt:
    input:
        event_files("detection", [SETTINGS.centre]),
    output:
        result("excerpt.nc"),
    log:
        log_file("excerpt"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("excerpt"),
        seed=SETTINGS.seed,
        signal=SETTINGS.detection.signal,
        span=SETTINGS.detection.excerpt,
    script:
        "../scripts/excerpt.py"
