# The verdicts under other master seeds. For each, one job runs the whole workflow up to `claims`.

from lorenz_workflow.nested import nested_megabytes, nested_minutes


# The main run's results are inputs, so that whatever changes one of them renews the other seeds too.
rule other_seed:
    input:
        results=[path for path in rules.claims.input if path != rules.claims.input.recorded],
    output:
        result("build/seeds/{seed}.json"),
    log:
        log_file("seeds/{seed}"),
    conda:
        ENVIRONMENT
    threads: 2
    resources:
        mem_mb=lambda wildcards, input, threads: nested_megabytes(workflow.dag, input, threads),
        runtime=lambda wildcards, input: nested_minutes(workflow.dag, input),
    params:
        code=code("other_seed"),
        claims=dict(rules.claims.params.items()),
    script:
        "../scripts/other_seed.py"


rule stability:
    input:
        claims=result("claims.json"),
        seeds=[result(f"build/seeds/{seed}.json") for seed in SETTINGS.stability.seeds],
    output:
        result("stability.json"),
    log:
        log_file("stability"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=200,
        runtime=5,
    params:
        code=code("stability"),
        seeds=SETTINGS.stability.seeds,
    script:
        "../scripts/stability.py"
