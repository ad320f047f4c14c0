# Our speed beside that of other software.


rule race:
    input:
        KERNEL,
    output:
        races=result("benchmark.json"),
        growth=result("growth.json"),
    log:
        log_file("race"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=30,
    params:
        code=code("benchmark"),
        sizes=CONFIG["benchmark"],
    script:
        "../scripts/benchmark.py"


table(
    "benchmark",
    "benchmark",
    "Speeds on one core. A ratio above 1 means that ours is faster.",
    target="benchmark",
    races=result("benchmark.json"),
)
table(
    "growth",
    "benchmark",
    "Time and memory to simulate, store and analyse sixteen runs, against their length.",
    target="benchmark",
    growth=result("growth.json"),
)
figure(
    "benchmark",
    "benchmark",
    "(a) Our speed over that of each peer, on one core. (b) Time and memory against the number of events.",
    target="benchmark",
    races=result("benchmark.json"),
    growth=result("growth.json"),
)
