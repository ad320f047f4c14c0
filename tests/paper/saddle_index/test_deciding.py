"""The claim that the gap vanishes, on made-up widths."""

import numpy as np
import xarray as xr
from tiny import array

from lorenz_invariants.paper.saddle_index.measures import flow_numbers, least_width_below_one

FLOWS = {"family": ["f"], "radius": [5.0, 10.0, 15.0, 20.0, 25.0], "index": [0.5, 1.1], "role": ["modified", "twin"]}
READINGS = {"signal": ["s"], "events": ["plain", "other", "none slow"], "emptiness": [1]}


def study():
    """The narrowest gaps are where they must not count: in a twin, above ν = 1, and in the widest ball."""
    width = array(np.full((1, 5, 2, 2, 1, 3, 1), 0.6), **FLOWS, **READINGS)
    width.loc[{"radius": 20, "events": "other"}] = 0.4
    width.loc[{"radius": 25, "events": "other"}] = 0.3
    width.loc[{"role": "twin"}] = 0.2
    width.loc[{"index": 1.1}] = 0.1
    width.loc[{"events": "none slow"}] = np.nan
    width.loc[{"radius": 10}] = np.nan  # not admitted
    variables = {"width": width, "control_width": width / 4, "lorenz_width": array([[[0.7], [0.5], [0.8]]], **READINGS)}
    return xr.Dataset(variables).assign_coords(is_neighbourhood=width.radius < 25)


def test_each_admitted_flow_near_the_origin_gives_its_least_width_and_its_control_the_greatest():
    found = least_width_below_one(study())
    assert found.readings == {"f, radius 5, ν 0.5": 0.6, "f, radius 15, ν 0.5": 0.6, "f, radius 20, ν 0.5": 0.4}
    assert found.control == (dict.fromkeys(found.readings, 0.15), 0.5)


def test_the_text_quotes_small_large_and_wider_balls_apart():
    assert flow_numbers(study()).modified_flows == {
        "small": {"flows": 2, "vanished": 0, "least-width": 0.6, "least-width-of-twins": 0.2},
        "largest": {"flows": 1, "vanished": 0, "least-width": 0.4, "least-width-of-twins": 0.2},
        "wider": {"flows": 1, "vanished": 1, "least-width": 0.3, "least-width-of-twins": 0.2},
    }
