# The latency gap: the two unnumbered tables.


# The longest job, so it and the simulations go first, and short jobs fill the cores at the end.
rule gap:
    input:
        event_files("gap", SETTINGS.gap.points),
    output:
        result("sweeps/gap.nc"),
    log:
        log_file("gap"),
    priority: 1
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + SETTINGS.gap.realizations * 3,
        runtime=minutes("gap", 1e6),
    params:
        code=code("gap"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        gap=pick("gap", "threshold", "bootstrap", "branches", "edges")
        | {"fit": CONFIG["scaling"]["fits"]["plain"], "separation": SETTINGS.scaling.separation},
    script:
        "../scripts/gap.py"


table(
    "branches",
    "gap",
    "Percent of the events in each branch, at the central point under both readings of an event, and over the grid. The exponent is the plain fit's, averaged over the fits on the grid that found an optimum.",
    given=printed("branches"),
    branches=result("branches.nc"),
    gap=result("sweeps/gap.nc"),
)
table(
    "gap_models",
    "gap",
    "Regressions of the gap's width over the grid; $T$ is the mean loop period. The first $F$-test is for a model's last term, and the second is against a constant. The closest edges were chosen for their agreement with the paper's mean width.",
    gap=result("sweeps/gap.nc"),
)
figure(
    "gap",
    "gap",
    "(a) Latencies at every point of the grid, ordered by loop period, with the edges under both readings. (b) The gap's width follows the mean loop period. The closest edges were chosen for their agreement with the paper's mean width.",
    given=printed("gap_width"),
    gap=result("sweeps/gap.nc"),
)
