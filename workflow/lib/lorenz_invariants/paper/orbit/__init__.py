"""Secs. V and VII A, Table II and Figure 1: conservation round a periodic orbit, and orbits' fingerprints.

The orbits are found by orbits/find.py, and the test itself is orbits/conservation.py.
"""
