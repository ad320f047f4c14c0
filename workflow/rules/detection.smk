# Spikes against lobe switches: Table IV and Figure 2.


rule detection:
    input:
        event_files("detection", [SETTINGS.centre]),
    output:
        result("detection.nc"),
    log:
        log_file("detection"),
    group:
        "analyse"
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
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("excerpt"),
        seed=SETTINGS.seed,
        signal=SETTINGS.detection.signal,
        multiplier=SETTINGS.detection.multiplier,
        span=SETTINGS.detection.excerpt,
    script:
        "../scripts/excerpt.py"


table(
    "detection",
    "detection",
    "Table IV. Spikes against lobe switches for each threshold $\\mu + k\\sigma$: mean and standard deviation over the ensemble, for the paper's signal and for the control.",
    given=printed("table4"),
    detection=result("detection.nc"),
)
table(
    "loop_rules",
    "detection",
    "Four rules for telling whether a loop ends in a switch. Each threshold is learnt on one run and tried on the others.",
    detection=result("detection.nc"),
)
figure(
    "symbolic",
    "detection",
    "Figure 2. The itinerary (top) and the magnitude of the evolution function (bottom) over a stretch of one run. Dotted lines are the zeros of $x$.",
    excerpt=result("excerpt.nc"),
)
figure(
    "detection",
    "detection",
    "(a) Sensitivity and (b) false positives against the threshold, as the paper counts them; bands are standard deviations over the ensemble. (c) Loop-by-loop ROC curves, drawn as the share of switches missed. All four rules are nearly perfect.",
    given=printed("table4"),
    detection=result("detection.nc"),
)
