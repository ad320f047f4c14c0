"""Secs. VII E, G and H, Table V and Figure 3c: the power law between a spike's amplitude and its latency.

paper/precursors defines an event and the fit. Here, read `readings` (the 16 points), then `sweep` (Table V).
"""
