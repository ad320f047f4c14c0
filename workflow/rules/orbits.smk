# Periodic orbits: Table II, Figure 1 and the catalogue.


rule conservation:
    input:
        KERNEL,
    output:
        result("conservation.json"),
    log:
        log_file("conservation"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5 + SETTINGS.orbit.digits * len(SETTINGS.orbit.word) // 200,
    params:
        code=code("conservation"),
        point=CENTRE,
        word=SETTINGS.orbit.word,
        digits=SETTINGS.orbit.digits,
        printed=CLAIMS["printed"]["Q"],
    script:
        "../scripts/conservation.py"


rule surfaces:
    input:
        KERNEL,
    output:
        result("surfaces.nc"),
    log:
        log_file("surfaces"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("surfaces"),
        point=CENTRE,
        word=SETTINGS.orbit.word,
    script:
        "../scripts/surfaces.py"


rule short_catalogue:
    input:
        KERNEL,
    output:
        result("orbits/short.nc"),
    log:
        log_file("short_catalogue"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=400,
        runtime=5,
    params:
        code=code("catalogue"),
        point=CENTRE,
        length=SETTINGS.catalogue.short_length,
    script:
        "../scripts/catalogue.py"


use rule short_catalogue as catalogue with:
    output:
        result("orbits/catalogue.nc"),
    log:
        log_file("catalogue"),
    resources:
        mem_mb=600,
        runtime=20,
    params:
        code=code("catalogue"),
        point=CENTRE,
        length=SETTINGS.catalogue.length,


table(
    "conservation",
    "orbits",
    "Table II. Conservation errors round the periodic orbit, with each $v$ integrated from its $Q$. The last rows are controls that use the evolution functions as printed.",
    given=printed("table2"),
    conservation=result("conservation.json"),
)
figure(
    "surfaces",
    "orbits",
    "Figure 1. (a) Patches of the Triad's three level surfaces through one point of the periodic orbit. (b) Their traces in the plane through that point which parts them most. (c) Each $P$ varies along the orbit, which therefore crosses the surfaces and does not lie on them.",
    surfaces=result("surfaces.nc"),
)
figure(
    "gallery",
    "orbits",
    "The shortest periodic orbits in the $(x, z)$ plane, one of each mirror pair, with their periods.",
    target="extensions",
    catalogue=result("orbits/catalogue.nc"),
)
table(
    "orbits",
    "orbits",
    "The paper's statements, tested on every periodic orbit of each length. Errors and distances are relative.",
    target="extensions",
    catalogue=result("orbits/catalogue.nc"),
)
