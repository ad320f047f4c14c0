"""The numbers that workflow/report/findings/catalogue.yaml quotes."""

import xarray as xr

from ...stats.quantities import Numbers


def measure(catalogue: xr.Dataset) -> Numbers:
    same = float(catalogue.same_within)
    several_resets = catalogue.resets > 1
    return {
        "found": catalogue.sizes["orbit"],
        "longest-word": int(catalogue.word.str.len().max()),
        "absent": catalogue.sizes["absent"],
        "closure": float(catalogue.closure.max()),
        "with-mirror": int(catalogue.mirror_distance.count()),
        "same-as-mirror": int((catalogue.mirror_distance < same).sum()),
        "nearest-fingerprint": float(catalogue.nearest_distance.min()),
        "several-resets": int(several_resets.sum()),
        "same-at-each-reset": int((several_resets & (catalogue.reset_spread < same)).sum()),
    }
