"""Secs. VII E and F: the branches of the latency distribution, and the gap between them.

paper/precursors defines an event and the edges of the gap. Here, read `readings` (the 59 points), `models` (what sets
the width) and `judged`.
"""
