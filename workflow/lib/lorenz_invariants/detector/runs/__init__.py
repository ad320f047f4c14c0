"""From the runs that a file marks to runs that can be trusted, each with an identified system of its own.

Start at `identify`. `checks` refuses what cannot be used, `cuts` finds where one run ends and the next begins
unannounced, and `side_by_side` finds further runs in further columns. `sampling` has a run's steps in Lorenz time.
"""
