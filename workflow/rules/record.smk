# The record of the default run, and the pages that quote that run: to check them, and to renew them.

PAGE_SOURCES = {
    "claims": result("claims.json"),
    "conclusions": result("conclusions.json"),
    "summary": result("build/summary.json"),
    "verdicts": TEMPLATES / "verdicts.md.j2",
    "parts": sorted(TEMPLATES.glob("markdown/*")),
    "readme": ROOT / "README.md",
}


rule check_record:
    input:
        **PAGE_SOURCES,
        page=ROOT / "docs/verdicts.md",
    log:
        log_file("check_record"),
    localrule: True
    conda:
        ENVIRONMENT
    script:
        "../scripts/check_record.py"


rule record_pages:
    input:
        **PAGE_SOURCES,
        ours=result("build/record.json"),
        recorded=RECORD,
        stability=result("stability.json"),
    output:
        record=result("docs/record.json"),
        moved=result("docs/moved.txt"),
        verdicts=result("docs/verdicts.md"),
        readme=result("docs/README.md"),
    log:
        log_file("record_pages"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("record_pages"),
    script:
        "../scripts/record_pages.py"


# The copies are no outputs, or Snakemake would remove them first and rebuild the record in every run.
rule record:
    input:
        pages=[
            rules.record_pages.output.verdicts,
            *(result(f"figures/{name}.png") for name in ("attractor", "account", "thesis", "classes", "noise", "gap")),
        ],
        record=rules.record_pages.output.record,
        readme=rules.record_pages.output.readme,
        moved=rules.record_pages.output.moved,
    log:
        log_file("record"),
    localrule: True
    conda:
        ENVIRONMENT
    params:
        root=ROOT,
    shell:
        """
        cp {input.pages:q} {params.root:q}/docs 2>{log:q}
        cp {input.record:q} {params.root:q}/config 2>>{log:q}
        cp {input.readme:q} {params.root:q} 2>>{log:q}
        cat {input.moved:q}
        """
