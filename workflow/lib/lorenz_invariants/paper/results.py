"""The stored results that claims are measured on. A function asks for one by giving a parameter its name."""

from collections.abc import Mapping
from typing import Any

FILES = {  # inside the results folder
    "algebra": "algebra.json",
    "conservation": "conservation.json",
    "catalogue": "orbits/short.nc",
    "surfaces": "surfaces.nc",
    "moments": "moments.nc",
    "spiral": "spiral.nc",
    "noise": "noise.nc",
    "reset": "reset.nc",
    "detection": "detection.nc",
    "branches": "branches.nc",
    "sensitivity": "sensitivity.nc",
    "scaling": "sweeps/scaling.nc",
    "gap": "sweeps/gap.nc",
    "fit_readings": "readings/fit.nc",
    "gap_readings": "readings/gap.nc",
    "classes": "classes.nc",
    "mechanism": "mechanism.nc",
    "account": "account.nc",
    "saddle_index": "saddle_index.nc",
    "thesis": "thesis.nc",
    "signatures": "signatures.nc",
    "noise_guesses": "reconstructions/noise.nc",
    "time_guess": "reconstructions/time_samples.nc",
    "window_guesses": "reconstructions/windows.nc",
    "share_guesses": "reconstructions/shares.nc",
}

Document = Mapping[str, Any]  # a result that is stored as JSON
# The parameter `printed` receives that entry of config/claims.yaml. It only says which rows and formulas to look at.
PrintedValues = Mapping[str, Any]
