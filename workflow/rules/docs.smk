# The pages and pictures of docs/ that quote results, beside those that record.smk renews.


rule rule_graph:
    input:
        ROOT / "Snakefile",
        sorted(ROOT.glob("workflow/rules/*.smk")),
    output:
        result("docs/rules.png"),
    log:
        log_file("rule_graph"),
    localrule: True
    conda:
        ENVIRONMENT
    params:
        code=code("rule_graph"),
    script:
        "../scripts/rule_graph.py"


rule doc_pages:
    input:
        questions=TEMPLATES / "open-questions.md.j2",
        findings=FINDINGS_FILES["extensions"],
    output:
        questions=result("docs/open-questions.md"),
    log:
        log_file("doc_pages"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("docs"),
    script:
        "../scripts/docs.py"


use rule record as docs with:
    input:
        pages=[*rules.record.input.pages, rules.doc_pages.output.questions, result("docs/rules.png")],
        record=rules.record.input.record,
        readme=rules.record.input.readme,
        moved=rules.record.input.moved,
    log:
        log_file("docs"),
