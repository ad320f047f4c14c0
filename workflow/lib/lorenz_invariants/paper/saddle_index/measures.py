"""The claim that the gap vanishes if the saddle index ν is under 1: Sec. VII F. `criterion.py` has the test."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from ...stats.measurement import Control, Measurement, measures, quotes
from ...stats.quantities import Numbers, Readings, named_readings
from ...stats.spans import Span, span
from .criterion import NEIGHBOURHOODS, RADII, VANISHED_BELOW

_READINGS_OF_A_FLOW = ("signal", "events", "emptiness")
_BALLS = {"small": list(NEIGHBOURHOODS[:-1]), "largest": [NEIGHBOURHOODS[-1]], "wider": [RADII[-1]]}


def _below_one(study: xr.Dataset, role: str = "modified") -> xr.Dataset:
    """The flows with ν < 1, or their twins."""
    return study.sel(role=role, index=study["index"] < 1)


def _by_flow(widths: xr.DataArray) -> Readings:
    """A flow that is not admitted has no width, and is no reading."""
    every = named_readings(widths, family="{}", radius="radius {:g}", index="ν {:g}")
    return {name: width for name, width in every.items() if np.isfinite(width)} or every


@measures("gap-vanishes-below-one")
def least_width_below_one(saddle_index: xr.Dataset) -> Measurement:
    """Sec. VII F: in a modified system with ν < 1, the gap should vanish.

    Each flow is listed once, with its least width: that is under a mark just if one of its readings is.
    The control must close the gap under every reading, so it gives its greatest.
    """
    flows = _below_one(saddle_index).sel(radius=saddle_index.is_neighbourhood)
    control = Control(
        true_case=_by_flow(flows.control_width.max(_READINGS_OF_A_FLOW)),
        broken_case=float(saddle_index.lorenz_width.min()),
    )
    return Measurement(readings=_by_flow(flows.width.min(_READINGS_OF_A_FLOW)), control=control)


class FlowNumbers(NamedTuple):
    modified_flows: Numbers
    """Modified flows with a saddle index under 1: how many, how many lose the gap, and its least widths"""
    unmodified_width: Span
    """Width of the gap in Lorenz's own flow, in the study of the saddle index"""


def _in_balls(study: xr.Dataset) -> Numbers:
    least = _below_one(study).width.min(_READINGS_OF_A_FLOW)
    return {
        "flows": int(least.count()),
        "vanished": int((least < max(VANISHED_BELOW)).sum()),
        "least-width": float(least.min()),
        "least-width-of-twins": float(_below_one(study, "twin").width.min()),
    }


@quotes
def flow_numbers(saddle_index: xr.Dataset) -> FlowNumbers:
    return FlowNumbers(
        modified_flows={name: _in_balls(saddle_index.sel(radius=radii)) for name, radii in _BALLS.items()},
        unmodified_width=span(saddle_index.lorenz_width),
    )
