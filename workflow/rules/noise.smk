# Diffusion of the invariants under noise: Sec. VII C.


rule noise:
    input:
        KERNEL,
    output:
        result("noise.nc"),
    log:
        log_file("noise"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600 + SETTINGS.noise.paths // 50,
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


figure(
    "noise",
    "paper.noise",
    given=printed("diffusivities"),
    noise=result("noise.nc"),
    guesses=result("reconstructions/noise.nc"),
)
table(
    "diffusivities",
    "paper.noise",
    noise=result("noise.nc"),
)
