"""The numbers that workflow/report/findings/sensors.yaml quotes."""

import xarray as xr

from ...stats.quantities import Numbers, quantity
from ...stats.spans import span


def measure(sensors: xr.Dataset) -> Numbers:
    misjudged = sensors.errors * sensors.loops / 100
    pure = sensors.parity != "mixed"
    even_lead = sensors.lead_time.where(sensors.parity == "even")
    other_classes = sensors.group.isin(["class I", "class II"])
    relative = sensors.relative_diffusivity
    return {
        "loops": int(sensors.loops),
        "pure": int(pure.sum()),
        "count": sensors.sizes["sensor"],
        "random": int((sensors.group == "random").sum()),
        "worst-by-lobe": float(sensors.errors_by_lobe.max()),
        "pure-most-misjudged": float(misjudged.where(pure).max()),
        "pure-worst-errors": float(sensors.errors.where(pure).max()),
        "even-lead": {
            "class III": span(even_lead.where(sensors.group == "class III")),
            "others": span(even_lead.where(other_classes)),
        },
        "mixed-errors": span(sensors.errors.where(~pure)),
        "earliest-odd": float(sensors.lead_time.where(other_classes & (sensors.parity == "odd")).max()),
        "earliest-even-random": float(even_lead.where(sensors.group == "random").max()),
        "least-p-by-class": float(sensors.p_value.sel(grouping="class").min()),
        "lead": quantity(sensors.lead_time),
        "relative-diffusivity": float(relative.sel(sensor="Q5") / relative.sel(sensor="Q13")),
    }
