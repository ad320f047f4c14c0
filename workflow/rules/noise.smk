# Noise, and the reset protocol that is meant to contain it.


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


rule reset:
    input:
        KERNEL,
    output:
        result("reset.nc"),
    log:
        log_file("reset"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600 + SETTINGS.reset.paths // 20,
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


figure(
    "noise",
    "noise",
    "(a) Variance of each invariant under noise, at the finest step. (b) Diffusivity against the Euler–Maruyama step, with 95 % bootstrap intervals; open symbols are the control without noise. (c) The ratio of the two diffusivities, with the derived and with the printed $Q_5$. Dotted lines are Itô's formula.",
    given=printed("diffusivities"),
    noise=result("noise.nc"),
)
table(
    "diffusivities",
    "noise",
    "Diffusivities at each step, with 95 % bootstrap intervals. Step 0 is Itô's formula.",
    noise=result("noise.nc"),
)
figure(
    "reset",
    "noise",
    "The reset protocol. (a) On a chaotic run, each cycle's integral of $Q$ cancels its change of $P$. (b) Under noise the variance of the drift grows without the reset (solid), and levels off with it (dashed).",
    reset=result("reset.nc"),
)
