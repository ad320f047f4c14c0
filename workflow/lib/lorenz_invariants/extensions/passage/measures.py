"""The numbers that workflow/report/findings/passage.yaml quotes."""

import numpy as np
import xarray as xr

from ...stats.quantities import Numbers, by_reading, quantity


def measure(passage: xr.Dataset) -> Numbers:
    over_focus = passage.width / passage.focus_period
    return {
        "width-over-focus": by_reading(over_focus.mean("point")),
        "width-over-focus-spread": by_reading(over_focus.std("point")),
        "one-more-loop": float(passage.one_more_loop),
        "median-approach": quantity(passage.median_approach),
        "slow-is-nearer": 100 * float(passage.slow_is_nearer),
        "gap-events": int(passage.gap_events),
        "tail-rate": float(passage.tail_rate),
        "tail-rate-error": float(passage.tail_rate / np.sqrt(passage.gap_events)),
        "predicted-rate": quantity(passage.predicted_rate),
    }
