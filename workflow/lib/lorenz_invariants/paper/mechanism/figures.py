"""The 18 invariants class by class, and what happens around a switch."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ...present.quantities import GUIDE, PERCENT, RATE, Quantity, categories, describe, duration, name_items
from ...present.style import BLACK, BLUE, GREEN, GREY, RED, is_one_column, legend_below, letter, panels
from .cases import CONTROL, MEASURED

_PARITIES = {"even": (BLUE, "o"), "odd": (RED, "s"), "mixed": (GREEN, "^")}


def classes(classes: xr.Dataset) -> Figure:
    scores = {
        "kurtosis": ("kurtosis of $Q$", Quantity("kurtosis of Q")),
        "misjudged": ("loops misjudged by $|Q|$ (%)", Quantity("loops misjudged by |Q|", PERCENT)),
        "diffusivity": ("diffusivity of $K$", Quantity("diffusivity of K", RATE)),
    }
    figure, axes = panels(1, 3, 2.6)
    names = list(dict.fromkeys(classes.group.values))
    in_class = np.tile(np.linspace(-0.3, 0.3, 6), len(names))
    place = xr.DataArray([names.index(name) for name in classes.group.values] + in_class, coords=[classes.invariant])
    for panel, (key, (label, quantity)) in zip(axes, scores.items(), strict=True):
        for parity, (colour, marker) in _PARITIES.items():
            name = f"{parity} parity" if panel is axes[0] else None
            values = classes[key].where(classes.parity == parity)
            (dots,) = panel.plot(place, values, marker, color=colour, label=name, gid=f"{parity} parity")
            name_items(dots, (f"K{n}" for n in classes.invariant.values))
        pair = {"invariant": [5, 13]}
        name = "the paper's pair, 5 and 13" if panel is axes[0] else None
        (rings,) = panel.plot(place.sel(pair), classes[key].sel(pair), "o", color=BLACK, mfc="none", ms=8, mew=0.6)
        rings.set(label=name, gid="the paper's pair")
        name_items(rings, (f"K{n}" for n in pair["invariant"]))
        for border in (0.5, 1.5):
            panel.axvline(border, color=GREY, linewidth=0.4, gid=GUIDE)
        panel.set_xticks(range(len(names)), names)
        panel.set(xlabel="class", ylabel=label, xlim=(-0.5, 2.5))
        describe(panel, categories("class"), quantity)
    for panel in axes[::2]:
        panel.set_ylim(0, 1.04 * panel.get_ylim()[1])
    figure.legend(loc="outside upper center", ncols=4)
    letter(axes)
    return figure


def mechanism(mechanism: xr.Dataset) -> Figure:
    watched = {
        "Q": (r"$|Q_{13}|/10^4$", "magnitude of Q13 / 10^4", 1e4, RED),
        "p": (r"$|p_\mathrm{III}|$", "magnitude of the factor of class III", 1, BLUE),
        "slope": (r"$|\nabla P_{13}|^2/10^5$", "squared gradient of P13 / 10^5", 1e5, GREEN),
    }
    figure, axes = panels(1, 3, 2.4)
    for panel, (name, (label, quantity, unit, colour)) in zip(axes, watched.items(), strict=True):
        low, median, high = mechanism.profile.sel(watched=name) / unit
        usual = float(mechanism.typical.sel(watched=name, moment="all times")) / unit
        panel.fill_between(mechanism.lag, low, high, color=colour, alpha=0.2, linewidth=0, gid="quartiles")
        panel.plot(mechanism.lag, median, color=colour, gid="median")
        line = panel.axhline(usual, color=BLACK, linestyle="--", linewidth=0.7, gid="median at all times")
        switch = panel.axvline(0, color=GREY, linestyle=":", linewidth=0.9, gid="the switch")
        panel.set(xlabel="time since the switch", ylabel=label, ylim=(0, None))
        describe(panel, duration("time since the switch"), quantity)
    figure.legend([switch, line], ["the switch, $x = 0$", "median at all times"], loc="outside upper center", ncols=2)
    letter(axes)
    return figure


def heat_flux(mechanism: xr.Dataset) -> Figure:
    integrals = {
        "of p squared": (r"$\int p_\mathrm{III}^2\,dt$", BLUE, "-"),
        "of its anomaly": (r"$\int (p_\mathrm{III}^2 - \langle p_\mathrm{III}^2\rangle)\,dt$", GREEN, "--"),
        "of the anomaly of xy": (r"$\int (xy - \langle xy\rangle)\,dt$", RED, "-"),
    }
    fits = {MEASURED: ("with the flux $xy$", RED, "-"), CONTROL: ("with $y^2$ in its place", BLUE, "--")}
    figure, axes = panels(3, 1, 5.4, sharex=True)
    single, quadratic, cubic = axes

    single.plot(mechanism.time, mechanism.v / 1000, color=GREY, linewidth=2, label="$v_{13}$")
    for name, (label, colour, line) in integrals.items():
        single.plot(mechanism.time, mechanism.v_imitated.sel(integral=name) / 1000, line, color=colour, label=label)
    single.set_title("single integrals")

    for panel, degree, name in ((quadratic, 2, "quadratic"), (cubic, 3, "cubic")):
        panel.plot(mechanism.time, mechanism.v_held_out / 1000, color=GREY, linewidth=2, label="$v_{13}$")
        for case, (label, colour, line) in fits.items():
            fitted = mechanism.v_fitted.sel(case=case, degree=degree)
            panel.plot(mechanism.time, fitted / 1000, line, color=colour, linewidth=0.8, label=label)
        panel.set_title(f"a fitted {name}")

    for panel in axes:
        panel.set(ylabel="$v_{13}/10^3$", xlim=(0, float(mechanism.time[-1])))
        describe(panel, duration("time"), "auxiliary variable v13 / 10^3")
        if is_one_column():
            legend_below(panel, labelled=panel is cubic)
        else:
            panel.legend(loc="lower right", bbox_to_anchor=(1, 0.96), ncols=4, columnspacing=1, borderaxespad=0)
    cubic.set_xlabel("$t$")
    letter(axes)
    return figure
