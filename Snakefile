# Regenerates Toledo's paper on the conservation laws of the Lorenz attractor. See README.md.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"
include: "workflow/rules/algebra.smk"
include: "workflow/rules/events.smk"
include: "workflow/rules/orbits.smk"
include: "workflow/rules/moments.smk"
include: "workflow/rules/noise.smk"
include: "workflow/rules/detection.smk"
include: "workflow/rules/scaling.smk"
include: "workflow/rules/gap.smk"
include: "workflow/rules/detect.smk"
include: "workflow/rules/questions.smk"
include: "workflow/rules/outputs.smk"


rule all:
    default_target: True
    input:
        figure_files(),
        table_files(),


rule extensions:
    input:
        figure_files(extension=True),
        table_files(extension=True),
