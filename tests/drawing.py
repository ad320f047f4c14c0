"""The figures of a run as objects, and what can be wrong with their layout."""

from importlib import import_module
from itertools import combinations

import numpy as np
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from lorenz_invariants.storage.datasets import load_any
from lorenz_invariants.storage.files import read_json


def figure_names(results):
    return sorted(path.stem for path in results.glob("figures/*.png"))


def draw_again(results, name):
    """As the figure's record says that it was drawn, but in the present style."""
    declared = read_json(results / f"records/figures/{name}.png.record")["recipe"]["settings"]["declared"]
    inputs = {key: load_any(path.replace("<results>", str(results))) for key, path in declared["inputs"].items()}
    return getattr(import_module(f"lorenz_invariants.{declared['module']}"), name)(**inputs, **declared["given"])


def _words(panel):
    """The title, the labels, and the numbers on the axes that are shown."""
    words = [child for child in panel.get_children() if isinstance(child, Text)]
    for axis in (panel.xaxis, panel.yaxis, *([panel.zaxis] if panel.name == "3d" else [])):
        low, high = sorted(axis.get_view_interval())
        ticks = [
            *zip(axis.get_majorticklocs(), axis.get_major_ticks(), strict=False),
            *zip(axis.get_minorticklocs(), axis.get_minor_ticks(), strict=False),
        ]
        shown = [tick for place, tick in ticks if low <= place <= high]
        words += [axis.label, axis.offsetText, *(label for tick in shown for label in (tick.label1, tick.label2))]
    return [text for text in words if text.get_visible() and text.get_text()]


def _box(thing):
    """Without a note's arrow, or a legend's padding."""
    if isinstance(thing, Text):
        return Text.get_window_extent(thing)
    return thing.get_window_extent().padded(-thing.borderpad * thing.prop.get_size() * thing.figure.dpi / 72)


def faults(figure):
    """Words that leave the figure or lie on other words, and legends that lie on a panel's lines or points."""
    panels = [panel for panel in figure.axes if panel.get_visible()]
    legends = [*figure.legends, *filter(None, (panel.get_legend() for panel in panels))]
    things = [*legends, *figure.texts, *(text for panel in panels for text in _words(panel))]
    slack = figure.dpi / 72  # one point: a text's box is larger than its ink
    boxes = {thing: _box(thing).padded(-slack) for thing in things}
    found = [
        f"{thing} is clipped"
        for thing, box in boxes.items()
        if not np.array_equal(Bbox.union([box, figure.bbox]).extents, figure.bbox.extents)
    ]
    found += [f"{one} is on {other}" for one, other in combinations(boxes, 2) if boxes[one].overlaps(boxes[other])]
    for legend in legends:
        for panel in panels:
            if shared := Bbox.intersection(boxes[legend], panel.bbox):
                paths = [line.get_transform().transform_path(line.get_path()) for line in panel.lines]
                if any(path.intersects_bbox(shared, filled=False) for path in paths):
                    found.append(f"{legend} covers data")
    return found
