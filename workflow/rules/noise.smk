# Noise, and the reset protocol that is meant to contain it.


rule noise:
    input:
        KERNEL,
    output:
        result("noise.nc"),
    log:
        log_file("noise"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600,
        runtime=5 + int(SETTINGS.noise.duration * SETTINGS.noise.paths / SETTINGS.noise.steps[0] / 1e8),
    params:
        code=code("noise"),
        point=CENTRE,
        seed=SETTINGS.seed,
        transient=SETTINGS.transient,
        noise=CONFIG["noise"],
        printed_Q5=CLAIMS["printed"]["Q"]["Q5"],
    script:
        "../scripts/noise.py"


rule reset:
    input:
        KERNEL,
    output:
        result("reset.nc"),
    log:
        log_file("reset"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600,
        runtime=5 + int(SETTINGS.reset.noisy_duration * SETTINGS.reset.paths / SETTINGS.reset.step / 1e8),
    params:
        code=code("reset"),
        point=CENTRE,
        seed=SETTINGS.seed,
        transient=SETTINGS.transient,
        word=SETTINGS.orbit.word,
        precursor=SETTINGS.precursor,
        epsilon=SETTINGS.noise.epsilon,
        reset=CONFIG["reset"],
    script:
        "../scripts/reset.py"
