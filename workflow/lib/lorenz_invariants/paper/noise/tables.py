"""The ladder of diffusivities."""

import xarray as xr

from ...present.notation import number
from ...present.table import Column, Rich, Table


def diffusivities(noise: xr.Dataset) -> Table:
    names = [name.replace(" ", "_") for name in noise.invariant.values]
    columns = [Column("epsilon", r"$\varepsilon$", "g"), Column("step", "Step", "g")]
    for name in names:
        heading = f"$K_{{{name.split('_')[0][1:]}}}$" + (", printed $Q$" if "_" in name else "")
        columns += [Column(name, heading), Column(f"{name}_low", None), Column(f"{name}_high", None)]
    rows = [
        [noise.epsilon[0], 0.0, *(cell for D in noise.ito.values for cell in (Rich(D, f"{D:.0f}"), None, None)), None]
    ]
    for epsilon in noise.epsilon.values:
        for step in noise.step.values:
            rung = noise.sel(epsilon=epsilon, step=step)
            row = [epsilon, step]
            for D, low, high in zip(rung.D.values, rung.D_low.values, rung.D_high.values, strict=True):
                shown = [number(value, ".0f" if D >= 10 else ".2f") for value in (D, low, high)]
                row += [Rich(D, "{} ({}, {})".format(*shown)), low, high]
            rows.append([*row, rung.diverged])
    return Table([*columns, Column("diverged", "Diverged")], rows, keys=2)
