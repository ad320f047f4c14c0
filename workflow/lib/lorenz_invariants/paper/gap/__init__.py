"""Secs. VII E and F: the branches of the latency distribution, and the gap between them.

paper/precursors defines an event and the edges of the gap. Here, start at `study`, which measures the 59 points of
the `grid` and the `centre` under each of `readings`. Then read `sweep`, `models` (what sets the width) and `measures`.
"""
