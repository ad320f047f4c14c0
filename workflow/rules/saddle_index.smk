# The paper's prediction that the gap vanishes in a flow whose saddle index is under 1.

from lorenz_invariants.config.saddle_index import SaddleIndexStudy

_FLOWS = SETTINGS.saddle_index
_STUDY = only(SaddleIndexStudy, CONFIG, *(CONFIG[key] for key in ("scaling", "sensitivity", "gap", "saddle_index")))


rule saddle_index:
    output:
        result("saddle_index.nc"),
    log:
        log_file("saddle_index"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + int(_FLOWS.duration / _FLOWS.step / 10_000 + _FLOWS.duration * _FLOWS.realizations / 500),
        runtime=5 + int((SETTINGS.transient + _FLOWS.duration) * _FLOWS.realizations / _FLOWS.step / 1e6),
    params:
        code=code("saddle_index"),
        seed=_STUDY.pop("seed"),  # `stability` lets only this param differ
        point=CENTRE,
        study=_STUDY,
    script:
        "../scripts/saddle_index.py"


figure("saddle_index", "paper.saddle_index", study=result("saddle_index.nc"))
