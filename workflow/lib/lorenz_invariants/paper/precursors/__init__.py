"""Secs. VII E and F: the definitions that the latency law (paper/scaling) and the gap (paper/gap) share.

Read `events` (what an event is), `fits` (from runs to the latency law) and `edges` (what we take the gap to be).
`one_run` has the public `find_spikes` and `fit_latency`.
"""
