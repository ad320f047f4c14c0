"""Speed beside the peers, and growth with the length of a run."""

from typing import Any

from matplotlib.figure import Figure

from ..present.quantities import GUIDE, categories, describe
from ..present.style import BLACK, BLUE, RED, is_one_column, letter, panels


def benchmark(races: list[dict[str, Any]], growth: list[dict[str, Any]]) -> Figure:
    figure, (left, right) = panels(1, 2, 3.7 if is_one_column() else 2.6, width_ratios=(1.4, 1))
    ratios = [race["ratio"] for race in races]
    names = [f"{race['name'].split('_')[0]}: {race['against']}" for race in races]
    bars = left.barh(names, [ratio - 1 for ratio in ratios], left=1, color=BLUE, height=0.6, gid="races")
    left.bar_label(bars, [f"{ratio:,.{int(ratio < 10)}f}" for ratio in ratios], padding=2)
    left.axvline(1, color=BLACK, linewidth=0.6, gid=GUIDE)
    left.set(xscale="log", xlim=(min(0.7, min(ratios) / 4), 8 * max(ratios)), xlabel="our speed over the peer's")
    left.invert_yaxis()
    events = [row["events_ratio"] for row in growth]
    right.plot(events, events, color=BLACK, linewidth=0.6, label="linear")
    right.plot(events, [row["seconds_ratio"] for row in growth], "o", color=BLUE, label="time")
    right.plot(events, [row["megabytes_ratio"] for row in growth], "s", color=RED, label="memory")
    right.set(xlabel="events, relative to the shortest run", ylabel="cost, relative to that run")
    describe(left, "our speed over the peer's", categories("race"))
    describe(right, "events relative to the shortest run", "cost relative to that run")
    if is_one_column():
        two_lines = [name.replace(": ", ":\n") for name in dict.fromkeys(names)]
        left.set_yticks(left.get_yticks(), two_lines, linespacing=1.05)
        figure.legend(loc="outside lower center", ncols=3)
    else:
        right.legend()
    letter([left, right])
    return figure
