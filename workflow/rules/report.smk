# The report, with our own findings once they exist.

TEMPLATES = ROOT / "workflow/report"
FINDINGS_FILES = {target: result(f"build/findings/{target}.json") for target in FINDINGS}
FINDINGS_FILES["extensions"] = result("extensions/findings.json")
FINDINGS_RULES = {target: "findings" if target == "extensions" else f"{target}_findings" for target in FINDINGS}


for target, declared_findings in FINDINGS.items():

    # In no group, so that on a cluster its output exists before the report's job reads this file.
    rule:
        name:
            FINDINGS_RULES[target]
        input:
            **{
                f"{name}_{key}": path
                for name, entry in declared_findings.items()
                for key, path in (entry["inputs"] | {"texts": TEMPLATES / f"findings/{name}.yaml"}).items()
            },
        output:
            FINDINGS_FILES[target],
        log:
            log_file(f"findings/{target}"),
        conda:
            ENVIRONMENT
        resources:
            mem_mb=600,
            runtime=5,
        params:
            code=code("findings", *(entry["module"] for entry in declared_findings.values())),
            declared=declared_findings,
        script:
            "../scripts/findings.py"


rule report_page:
    input:
        template=TEMPLATES / "report.html.j2",
        parts=sorted(TEMPLATES.glob("page/*")),
        claims=result("claims.json"),
        conclusions=result("conclusions.json"),
        summary=result("build/summary.json"),
        bits=BITS,
        central_fits=result("readings/central_fits.nc"),
        fit_readings=result("readings/fit.nc"),
        gap_readings=result("readings/gap.nc"),
        windows=result("reconstructions/windows.nc"),
        gap=result("sweeps/gap.nc"),
        findings=lambda wildcards: [FINDINGS_FILES[target] for target in reported_targets()],
        figures=lambda wildcards: [result(f"figures/{name}.png") for name in shown(FIGURES)],
        tables=lambda wildcards: [result(f"build/tables/{name}.html") for name in shown(TABLES)],
    output:
        result("report.html"),
    log:
        log_file("report_page"),
    group:
        "present"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + SETTINGS.gap.realizations,
        runtime=5,
    params:
        code=code("report"),
        figures=lambda wildcards: shown(FIGURES),
        tables=lambda wildcards: shown(TABLES),
        settings=CONFIG,
    script:
        "../scripts/report.py"
