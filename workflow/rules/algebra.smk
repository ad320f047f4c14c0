# The 24 orderings and the 18 invariants (Table I).


rule algebra:
    output:
        result("algebra.json"),
    log:
        log_file("algebra"),
    group:
        "prepare"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=300,
        runtime=5,
    params:
        code=code("algebra"),
        point=CENTRE,
        printed=CLAIMS["printed"]["table1"],
    script:
        "../scripts/algebra.py"


table(
    "invariants",
    "algebra",
    "Table I. The 18 invariants $K_n = P_n + v_n$ and the 6 null orderings. The label of an ordering is given as "
    "printed, with slots $(u, x, y, z)$, and with slots $(x, y, z, u)$. The CSV file adds $Q$ and the singular equation for $u$.",
    algebra=result("algebra.json"),
)
table(
    "evolution_functions",
    "algebra",
    "The 18 evolution functions $Q_n = -dP_n/dt$, as derived.",
    algebra=result("algebra.json"),
)
