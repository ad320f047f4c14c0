# Recomputes Toledo's paper on the conservation laws of the Lorenz attractor. See README.md.

from snakemake.utils import min_version

min_version("9.27")


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/invariants.smk"
include: "workflow/rules/events.smk"
include: "workflow/rules/bits.smk"
include: "workflow/rules/orbit.smk"
include: "workflow/rules/moments.smk"
include: "workflow/rules/noise.smk"
include: "workflow/rules/reset.smk"
include: "workflow/rules/detection.smk"
include: "workflow/rules/scaling.smk"
include: "workflow/rules/gap.smk"
include: "workflow/rules/mechanism.smk"
include: "workflow/rules/saddle_index.smk"
include: "workflow/rules/account.smk"
include: "workflow/rules/thesis.smk"
include: "workflow/rules/reconstructions.smk"
include: "workflow/rules/detector.smk"
include: "workflow/rules/signed_family.smk"
include: "workflow/rules/systems.smk"
include: "workflow/rules/sensors.smk"
include: "workflow/rules/latency.smk"
include: "workflow/rules/passage.smk"
include: "workflow/rules/itinerary.smk"
include: "workflow/rules/catalogue.smk"
include: "workflow/rules/convection.smk"
include: "workflow/rules/atlas.smk"
include: "workflow/rules/benchmark.smk"
include: "workflow/rules/verdicts.smk"
include: "workflow/rules/stability.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/record.smk"
include: "workflow/rules/docs.smk"
include: "workflow/rules/closing.smk"
include: "workflow/rules/present.smk"


rule all:
    default_target: True
    input:
        result("report.html"),
        figure_files(),
        table_files(),
        BITS,
        DETECTIONS,


rule extensions:
    input:
        result("report.html"),
        FINDINGS_FILES["extensions"],
        figure_files(target="extensions"),
        table_files(target="extensions"),


rule atlas:
    input:
        result("report.html"),
        FINDINGS_FILES["atlas"],
        result("orbits/atlas.nc"),
        figure_files(target="atlas"),


rule benchmark:
    input:
        figure_files(target="benchmark"),
        table_files(target="benchmark"),


SHORTCUTS = {
    "figures": figure_files(),
    "tables": table_files(),
    "figure1": figure_files("surfaces"),
    "figure2": figure_files("symbolic"),
    "figure3": figure_files("statistics"),
    "table1": table_files("invariants"),
    "table2": table_files("conservation"),
    "table3": table_files("moments"),
    "table4": table_files("detection"),
    "table5": table_files("scaling"),
}

for shortcut, files in SHORTCUTS.items():

    rule:
        name:
            shortcut
        input:
            files,
