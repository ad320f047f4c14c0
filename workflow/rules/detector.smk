# The causal detector: on the files that the config lists, and on simulated noisy data.

USER_FILES = CONFIG["detect"]["files"]
DETECTIONS = [result(f"detect/{name}.json") for name in USER_FILES]


rule detect_file:
    input:
        data=lambda wildcards: USER_FILES[wildcards.name]["path"],
        kernel=KERNEL,
    output:
        json=result("detect/{name}.json"),
        figures=multiext(result("detect/{name}"), ".pdf", ".png"),
    log:
        log_file("detect/{name}"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=lambda wildcards, input: 700 + int(5 * input.size_mb),
        runtime=30,
    params:
        code=code("detect_file"),
        file=lambda wildcards: USER_FILES[wildcards.name],
        style={key: CONFIG["style"][key] for key in ("font_size", "dpi")},
    script:
        "../scripts/detect_file.py"


rule detect:
    input:
        DETECTIONS,


rule skill:
    input:
        KERNEL,
    output:
        result("extensions/skill.nc"),
    log:
        log_file("skill"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=700,
        runtime=5 + int(SETTINGS.skill.duration / 1000 + SETTINGS.skill.imperfect_files / 5),
    params:
        code=code("skill"),
        point=CENTRE,
        seed=SETTINGS.seed,
        skill=CONFIG["skill"],
    script:
        "../scripts/skill.py"


figure(
    "skill",
    "detector.skill",
    target="extensions",
    skill=result("extensions/skill.nc"),
)
findings("skill", "detector.skill", skill=result("extensions/skill.nc"))
