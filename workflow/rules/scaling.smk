# The latency law: Table V and Figure 3.


rule scaling:
    input:
        event_files("scaling", SETTINGS.scaling_points),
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
        stated=pick("scaling", "separation", "cut") | {"bins": SETTINGS.scaling.fits.plain.bins},
        choices=CONFIG["sensitivity"],
    script:
        "../scripts/sensitivity.py"


table(
    "scaling",
    "scaling",
    "Table V. The shifted power law at each point, under both fits: means over the ensemble, with the scatter of $n$ between runs and the standard error $\\Delta n$ of one fit. The closest fit was chosen for its agreement with the paper. The CSV file adds bootstrap intervals.",
    given=printed("table5"),
    scaling=result("sweeps/scaling.nc"),
)
table(
    "trends",
    "scaling",
    "Power laws of $n$ in each parameter, and the ansatz $n = c\\sqrt{\\beta/\\rho}$: mean and standard deviation over whole sweeps. The closest fit was chosen for its agreement with the paper.",
    scaling=result("sweeps/scaling.nc"),
)
figure(
    "statistics",
    "scaling",
    "Figure 3. Standardised distributions of the evolution functions in one run (a) below the onset of chaos and (b) in chaos, with ensemble means of the kurtosis. (c) Latency against amplitude in one run: single events, bin means and both fits. The closest fit was chosen for its agreement with the paper.",
    moments=result("moments.nc"),
    branches=result("branches.nc"),
)
figure(
    "exponents",
    "scaling",
    "The exponent $n$ against each parameter, under both fits, with fitted power laws. Bars are standard deviations between runs, and for the paper its printed errors. The closest fit was chosen for its agreement with the paper.",
    given=printed("table5"),
    scaling=result("sweeps/scaling.nc"),
)
figure(
    "sensitivity",
    "sensitivity",
    "How the reading moves the results at the central point. (a–e) Each dot is the exponent $n$ under one combination of choices; lines join the medians. (f) The gap's width against the percentile taken as its lower edge, for every threshold and upper edge.",
    sensitivity=result("sensitivity.nc"),
)
table(
    "sensitivity",
    "sensitivity",
    "The least, median and greatest result at the central point when one choice is held and all others vary.",
    sensitivity=result("sensitivity.nc"),
)
