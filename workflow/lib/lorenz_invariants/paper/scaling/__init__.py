"""Secs. VII E, G and H, Table V and Figure 3c: the power law between a spike's amplitude and its latency.

paper/precursors defines an event and the fit. Here, start at `study`, which fits the 16 points under each of
`readings` and adds the `controls`, the `bootstrap` and the `trends`. `sweep` takes Table V out of that.
"""
