# Our guesses at how some printed numbers arose. Those of Table V ride along with `fit_readings`.

from lorenz_invariants.config.detection import SpikeCounting
from lorenz_invariants.config.scaling import EventSelection


rule noise_guesses:
    output:
        result("reconstructions/noise.nc"),
    log:
        log_file("noise_guesses"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600 + SETTINGS.noise.paths // 50,
        runtime=5 + SETTINGS.noise.paths // 5000,
    params:
        code=code("noise_guesses"),
        point=CENTRE,
        seed=SETTINGS.seed,
        noise=CONFIG["noise"],
        printed=CLAIMS["printed"]["Q"],
    script:
        "../scripts/noise_guesses.py"


rule time_guess:
    input:
        event_files("detection", [SETTINGS.centre]),
    output:
        result("reconstructions/time_samples.nc"),
    log:
        log_file("time_guess"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=475 + int(SETTINGS.detection.duration / 100),
        runtime=minutes("detection", 1e6),
    params:
        code=code("time_guess"),
        seed=SETTINGS.seed,
        detection=only(SpikeCounting, CONFIG["detection"]),
    script:
        "../scripts/time_guess.py"


rule gap_guesses:
    input:
        centre=event_files("scaling", [SETTINGS.centre])[0],
        grid=event_files("gap", SETTINGS.gap.points),
    output:
        windows=result("reconstructions/windows.nc"),
        shares=result("reconstructions/shares.nc"),
    log:
        log_file("gap_guesses"),
    group:
        "analyse"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=500 + SETTINGS.gap.realizations,
        runtime=minutes("gap", 1e7),
    params:
        code=code("gap_guesses"),
        seed=SETTINGS.seed,
        precursor=SETTINGS.precursor,
        transient=SETTINGS.transient,
        selection=only(EventSelection, CONFIG["scaling"]),
        bounds=SETTINGS.gap.branches,
        printed_Q5=CLAIMS["printed"]["Q"]["Q5"],
    script:
        "../scripts/gap_guesses.py"


figure(
    "reconstructions",
    "paper.reconstructions",
    given=printed("gap_width"),
    windows=result("reconstructions/windows.nc"),
    gap=result("sweeps/gap.nc"),
)
