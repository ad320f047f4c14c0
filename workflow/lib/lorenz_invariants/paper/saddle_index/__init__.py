"""The paper's own test of Sec. VII F: the gap should vanish in a modified flow whose saddle index ν is under 1.

Start at `criterion.py`, which says what is measured and what would count as vanishing. `flows.py` has the modified
flows, and `study.py` runs them.
"""
