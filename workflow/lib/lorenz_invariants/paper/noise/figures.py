"""Diffusion under noise."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...present.notation import signal_label
from ...present.quantities import RATE, Quantity, describe, duration
from ...present.style import BLACK, GREY, PURPLE, TRIAD_COLOURS, TRIAD_MARKERS, letter, log_axis, panels

_ITO = "Ito's formula"


def _paper_value(panel: Axes, value: float, colour: str, name: str = "paper", label: str = "") -> None:
    """At the right-hand edge, as it belongs to no step."""
    edge = panel.get_yaxis_transform()
    panel.plot(1.02, value, "*", color=colour, markersize=7, clip_on=False, transform=edge, label=label, gid=name)
    panel.update_datalim([(1, value)], updatex=False)


def _guess(panel: Axes, guesses: xr.Dataset) -> None:
    """The ratio under our guess at the paper's protocol, with each form of Q5."""
    scan = guesses.scan_D.sel(step=guesses.guessed_step)
    ratios = scan / scan.sel(invariant="K13")
    as_printed = ratios.sel(invariant="K5 as printed")
    panel.plot(scan.duration, ratios.sel(invariant="K5"), color=TRIAD_COLOURS[0], marker=TRIAD_MARKERS[0], gid="K5")
    panel.plot(
        scan.duration,
        ratios.sel(invariant="K5 negated"),
        color=PURPLE,
        marker="D",
        gid="K5, printed Q5 with its sign reversed",
    )
    panel.plot(scan.duration, as_printed, color=GREY, marker="v", label="$K_5$, $Q_5$ exactly as printed")
    guess = as_printed.sel(duration=guesses.guessed_duration)
    panel.plot(guess.duration, guess, "o", color=BLACK, mfc="none", markersize=9, label="our guess")
    panel.set(xlabel=f"length of the paths, at a step of {float(scan.step):g}", ylabel="$D_5/D_{13}$")
    describe(panel, duration("length of the paths"), "diffusivity of K5 over that of K13")
    panel.set_xticks(scan.duration.values)


def noise(noise: xr.Dataset, guesses: xr.Dataset, paper: dict[str, str] | None) -> Figure:
    figure, ((growth, ladder), (ratios, guessed)) = panels(2, 2, 5)
    guessed.sharey(ratios)
    noisy, quiet = noise.isel(epsilon=0), noise.isel(epsilon=1)
    looks = zip(noise.invariant.values, (*TRIAD_COLOURS, PURPLE), TRIAD_MARKERS + "D", strict=True)
    for name, colour, marker in looks:
        one, derived = noisy.sel(invariant=name), " " not in name
        label = f"${signal_label(name)}$" if derived else "$K_5$, printed $Q_5$ with its sign reversed"
        errors = np.abs([one.D - one.D_low, one.D_high - one.D])
        ladder.errorbar(one.step, one.D, errors, color=colour, marker=marker, markersize=3, label=label)
        control = quiet.D.sel(invariant=name)
        ladder.plot(one.step, control, color=colour, marker=marker, mfc="none", lw=0.4, gid=f"{label}, without noise")
        if derived:
            growth.plot(
                one.time, one.variance / 1000, color=colour, marker=marker, markevery=5, markersize=3, gid=label
            )
            growth.plot(one.time, one.ito * one.time / 1000, color=colour, linestyle=":", gid=f"{label}, {_ITO}")
            ladder.axhline(one.ito, color=colour, linestyle=":", linewidth=0.8, gid=f"{label}, {_ITO}")
        if name.startswith("K5"):
            ratios.plot(one.step, one.D / noisy.D.sel(invariant="K13"), color=colour, marker=marker, gid=label)
        if paper and name in paper:
            _paper_value(ladder, float(paper[name]), colour, f"{name}, paper")
    _guess(guessed, guesses)
    for panel in (ratios, guessed):
        panel.axhline(
            noise.ito.sel(invariant="K5") / noise.ito.sel(invariant="K13"), color=BLACK, linestyle=":", gid=_ITO
        )
    if paper:
        printed_ratio = float(paper["K5"]) / float(paper["K13"])
        _paper_value(ratios, printed_ratio, BLACK, label="paper (step not given)")
        _paper_value(guessed, printed_ratio, BLACK)
    growth.set(xlabel="$t$", ylabel=r"$\mathrm{Var}\,K/10^3$")
    ladder.set(xlabel="step", ylabel="diffusivity $D$")
    ratios.set(xlabel="step", ylabel="$D_5/D_{13}$")
    describe(growth, duration("time"), "variance of K / 10^3")
    describe(ladder, duration("step"), Quantity("diffusivity", RATE))
    describe(ratios, duration("step"), "diffusivity of K5 over that of K13")
    for panel in (ladder, ratios):
        panel.update_datalim([(step, 1) for step in noise.step.values], updatey=False)  # even where all diverged
        log_axis(panel, "x")
        log_axis(panel)
        panel.autoscale_view()
    figure.legend(loc="outside upper center", ncols=4)
    letter([growth, ladder, ratios, guessed])
    return figure
