# The latency law: Table V and Figure 3.

from lorenz_invariants.config.scaling import BootstrappedLaw, OpenChoices, StatedChoices


# The two named fits, out of all that `fit_readings` computes.
rule scaling:
    input:
        result("readings/fit.nc"),
    output:
        result("sweeps/scaling.nc"),
    log:
        log_file("scaling"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("scaling"),
        point=CENTRE,
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        transient=SETTINGS.transient,
        scaling=only(BootstrappedLaw, CONFIG["scaling"]) | runs_of("scaling"),
    script:
        "../scripts/scaling.py"


rule central_fits:
    input:
        event_files("scaling", [SETTINGS.centre]),
    output:
        result("readings/central_fits.nc"),
    log:
        log_file("central_fits"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400 + SETTINGS.scaling.realizations * int(SETTINGS.scaling.duration) // 4000,
        runtime=5,
    params:
        code=code("central_fits"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        stated=only(StatedChoices, CONFIG["scaling"], CONFIG["scaling"]["fits"]["plain"]),
        choices=CONFIG["sensitivity"],
    script:
        "../scripts/central_fits.py"


rule sensitivity:
    input:
        central=result("readings/central_fits.nc"),
        events=event_files("scaling", SETTINGS.sensitivity_points),
    output:
        result("sensitivity.nc"),
    log:
        log_file("sensitivity"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400 + SETTINGS.scaling.realizations * int(SETTINGS.scaling.duration) // 4000,
        runtime=5,
    params:
        code=code("sensitivity"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        stated=only(StatedChoices, CONFIG["scaling"], CONFIG["scaling"]["fits"]["plain"]),
        choices=CONFIG["sensitivity"],
    script:
        "../scripts/sensitivity.py"


rule fit_readings:
    input:
        event_files("scaling", SETTINGS.scaling_points),
    output:
        result("readings/fit.nc"),
    log:
        log_file("fit_readings"),
    priority: 1
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + SETTINGS.scaling.realizations * int(SETTINGS.scaling.duration) // 4000,
        runtime=minutes("scaling", 5e6),
    params:
        code=code("fit_readings"),
        point=CENTRE,
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        law=only(BootstrappedLaw, CONFIG["scaling"]),
        choices=only(OpenChoices, CONFIG["sensitivity"]),
    script:
        "../scripts/fit_readings.py"


table(
    "scaling",
    "paper.scaling",
    given=printed("table5"),
    scaling=result("sweeps/scaling.nc"),
)
table(
    "trends",
    "paper.scaling",
    scaling=result("sweeps/scaling.nc"),
)
figure(
    "statistics",
    "paper.scaling",
    moments=result("moments.nc"),
    branches=result("branches.nc"),
)
figure(
    "exponents",
    "paper.scaling",
    given=printed("table5") | {"in_text": printed("exponent_in_text")["paper"]},
    scaling=result("sweeps/scaling.nc"),
)
figure(
    "sensitivity",
    "paper.scaling",
    sensitivity=result("sensitivity.nc"),
)
table(
    "sensitivity",
    "paper.scaling",
    sensitivity=result("sensitivity.nc"),
)
