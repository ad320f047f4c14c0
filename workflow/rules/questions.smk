# The paper's open questions, under the `extensions` target.


rule signed_family:
    output:
        result("extensions/signed_family.json"),
    log:
        log_file("signed_family"),
    group:
        "prepare"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=300,
        runtime=5,
    params:
        code=code("signed_family"),
        earlier=CLAIMS["printed"]["earlier_ansatz"],
    script:
        "../scripts/signed_family.py"


rule systems:
    output:
        result("extensions/systems.json"),
    log:
        log_file("systems"),
    group:
        "prepare"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=300,
        runtime=10,
    params:
        code=code("systems"),
        systems=CONFIG["systems"],
    script:
        "../scripts/systems.py"


rule sensors:
    input:
        event_files("detection", [SETTINGS.centre]),
    output:
        result("extensions/sensors.nc"),
    log:
        log_file("sensors"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500,
        runtime=5 + int(SETTINGS.sensors.duration * (171 + SETTINGS.sensors.random_polynomials) / 2e5),
    params:
        code=code("sensors"),
        seed=SETTINGS.seed,
        epsilon=SETTINGS.noise.epsilon,
        sensors=CONFIG["sensors"],
    script:
        "../scripts/sensors.py"


rule latency:
    input:
        event_files("scaling", SETTINGS.scaling_points),
    output:
        result("extensions/latency.nc"),
    log:
        log_file("latency"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=900,
        runtime=5,
    params:
        code=code("latency"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        realizations=SETTINGS.latency.realizations,
        scaling=pick("scaling", "threshold", "separation", "cut", "fits"),
    script:
        "../scripts/latency.py"


rule passage:
    input:
        events=event_files("scaling", [SETTINGS.centre])[0],
        gap=result("sweeps/gap.nc"),
    output:
        result("extensions/passage.nc"),
    log:
        log_file("passage"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600,
        runtime=5,
    params:
        code=code("passage"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        threshold=SETTINGS.gap.threshold,
    script:
        "../scripts/passage.py"


rule itinerary:
    input:
        KERNEL,
    output:
        result("extensions/itinerary.nc"),
    log:
        log_file("itinerary"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5 + SETTINGS.itinerary.paths // 500,
    params:
        code=code("itinerary"),
        point=CENTRE,
        seed=SETTINGS.seed,
        transient=SETTINGS.transient,
        itinerary=CONFIG["itinerary"],
    script:
        "../scripts/itinerary.py"


table(
    "signed_family",
    "questions",
    "All ansätze with independent signs, with slots $(x, y, z, u)$. Polynomials that are equal up to sign share a number; 1 to 18 are the paper's.",
    target="extensions",
    family=result("extensions/signed_family.json"),
)
table(
    "systems",
    "questions",
    "The 24 orderings for other polynomial flows, with their parameters left as symbols.",
    target="extensions",
    systems=result("extensions/systems.json"),
)
table(
    "sensors",
    "questions",
    "Every sensor, ranked on held-out runs by the loops that it misjudges and then by its timing error.",
    target="extensions",
    sensors=result("extensions/sensors.nc"),
)
figure(
    "sensors",
    "questions",
    "Every sensor on held-out runs, by kind; bars are medians. Diffusivity is Itô's, divided by the variance of $P$ so that the scale of a sensor drops out.",
    target="extensions",
    sensors=result("extensions/sensors.nc"),
)
figure(
    "latency",
    "questions",
    "(a) Held-out errors of the two laws at each point of the sweep. (b) The local slope of latency against the logarithm of the distance from the cusp, in units of $1/\\lambda_u$, at every point; dotted lines are $1$ and $\\lambda_u/(\\lambda_u - \\lambda_s)$. (c) The exponent $n$ that the paper's fit finds in the logarithmic law, against the measured one.",
    target="extensions",
    latency=result("extensions/latency.nc"),
)
figure(
    "passage",
    "questions",
    "(a) The gap's width against the period of small oscillations about a focus. (b) How near fast and slow events come to the origin. (c) The tail of the fast latencies inside the paper's gap, with three predicted rates of decay.",
    target="extensions",
    passage=result("extensions/passage.nc"),
)
figure(
    "itinerary",
    "questions",
    "Time until noise first changes a letter of the itinerary: median, and 10th to 90th percentile. The line has the slope $1/\\lambda_1$.",
    target="extensions",
    itinerary=result("extensions/itinerary.nc"),
)
