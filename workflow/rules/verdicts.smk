# Verdicts on the paper's claims, and the standings of its conclusions.

from lorenz_invariants.config.detection import ThesisRuns
from lorenz_invariants.paper.results import FILES as RESULT_FILES
from lorenz_invariants.verdicts.checks import check_names
from lorenz_invariants.verdicts.index import read_index
from lorenz_invariants.verdicts.ledger import claim_files, read_ledger

# A name that is unknown, or given twice, stops the run here, before any simulation.
try:
    INDEX = read_index(RESULT_FILES)
    check_names(read_ledger(ROOT / "config"), INDEX)
except (OSError, ValueError) as error:
    sys.exit(str(error))

RECORD = ROOT / "config/record.json"
try:
    dict(read_json(RECORD))
except (OSError, ValueError, TypeError):
    sys.exit(f"{RECORD} is missing or damaged. Restore it from the repository.")

# Every setting that a claim's numbers depend on.
PROTOCOL = {key: CONFIG[key] for key in ("seed", *CLAIMS["protocol"])}
PROTOCOL["catalogue"] = {"short_length": SETTINGS.catalogue.short_length}
PROTOCOL["thesis"] = only(ThesisRuns, CONFIG["thesis"])


rule claims:
    input:
        **{name: result(path) for name, path in RESULT_FILES.items()},
        paper=ROOT / "config/claims.yaml",
        recorded=RECORD,
        ledger=[
            ROOT / "config/conclusions.yaml",
            ROOT / "config/reconstructions.yaml",
            *claim_files(ROOT / "config"),
        ],
        first_screen=ROOT / "workflow/report/first_screen.yaml",
        account_words=ROOT / "workflow/report/findings/account.yaml",
    output:
        claims=report(result("claims.json"), caption="../report/claims.rst", category="Verdicts"),
        conclusions=result("conclusions.json"),
        summary=result("build/summary.json"),
        record=result("build/record.json"),
        numbers=result("numbers.tex"),
        comparison=result("comparison.csv"),
    log:
        log_file("claims"),
    group:
        "present"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=800 + SETTINGS.gap.realizations,
        runtime=5,
    params:
        code=code("claims", *(function.module.removeprefix("lorenz_invariants.") for function in INDEX.functions)),
        settings=PROTOCOL,
    script:
        "../scripts/claims.py"
