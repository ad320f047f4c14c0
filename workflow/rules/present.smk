# Draws the figures and formats the tables that the other files declare.


rule figure:
    input:
        unpack(lambda wildcards: FIGURES[wildcards.name]["inputs"]),
    output:
        pdf=result("figures/{name}.pdf"),
        png=report(
            result("figures/{name}.png"),
            caption="../report/caption.rst",
            category="Figures",
            labels={"figure": "{name}"},
        ),
        data=result("figures/data/{name}.csv"),
    log:
        log_file("figures/{name}"),
    wildcard_constraints:
        name="|".join(FIGURES),
    group:
        "present"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + SETTINGS.gap.realizations,
        runtime=5,
    params:
        code=lambda wildcards: code("figure", FIGURES[wildcards.name]["module"]),
        declared=lambda wildcards: FIGURES[wildcards.name],
        style=CONFIG["style"],
    script:
        "../scripts/figure.py"


rule table:
    input:
        unpack(lambda wildcards: TABLES[wildcards.name]["inputs"]),
    output:
        csv=report(
            result("tables/{name}.csv"),
            caption="../report/caption.rst",
            category="Tables",
            labels={"table": "{name}"},
        ),
        tex=result("tables/{name}.tex"),
        html=result("build/tables/{name}.html"),
    log:
        log_file("tables/{name}"),
    wildcard_constraints:
        name="|".join(TABLES),
    group:
        "present"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=300 + SETTINGS.gap.realizations,
        runtime=5,
    params:
        code=lambda wildcards: code("table", TABLES[wildcards.name]["module"]),
        declared=lambda wildcards: TABLES[wildcards.name],
    script:
        "../scripts/table.py"
