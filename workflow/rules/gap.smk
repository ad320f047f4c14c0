# The latency gap: the two unnumbered tables of Sec. VII F.

from lorenz_invariants.config.gap import EdgeChoices, GapAnalysis
from lorenz_invariants.config.scaling import LatencyLaw

GAP_ANALYSIS = only(GapAnalysis, CONFIG["scaling"], CONFIG["gap"])


# The two named readings, out of all that `gap_readings` computes.
rule gap:
    input:
        result("readings/gap.nc"),
    output:
        result("sweeps/gap.nc"),
    log:
        log_file("gap"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + SETTINGS.gap.realizations * 3,
        runtime=5,
    params:
        code=code("gap"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        transient=SETTINGS.transient,
        gap=GAP_ANALYSIS | runs_of("gap"),
    script:
        "../scripts/gap.py"


rule branches:
    input:
        event_files("scaling", [SETTINGS.centre]),
    output:
        result("branches.nc"),
    log:
        log_file("branches"),
    group:
        "analyse"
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
        scaling=only(LatencyLaw, CONFIG["scaling"]),
    script:
        "../scripts/branches.py"


# A long job, so it and the simulations go first, and short jobs fill the cores at the end.
rule gap_readings:
    input:
        centre=event_files("scaling", [SETTINGS.centre])[0],
        grid=event_files("gap", SETTINGS.gap.points),
    output:
        result("readings/gap.nc"),
    log:
        log_file("gap_readings"),
    priority: 1
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500
        + SETTINGS.gap.realizations * 5
        + SETTINGS.scaling.realizations * int(SETTINGS.scaling.duration) // 3000,
        runtime=minutes("gap", 1e6) + minutes("scaling", 2e7),
    params:
        code=code("gap_readings"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        gap=GAP_ANALYSIS,
        choices=only(EdgeChoices, CONFIG["sensitivity"]),
    script:
        "../scripts/gap_readings.py"


table(
    "branches",
    "paper.gap",
    given=printed("branches"),
    branches=result("branches.nc"),
    gap=result("sweeps/gap.nc"),
)
table(
    "gap_models",
    "paper.gap",
    gap=result("sweeps/gap.nc"),
)
figure(
    "gap",
    "paper.gap",
    given=printed("gap_width"),
    gap=result("sweeps/gap.nc"),
)
