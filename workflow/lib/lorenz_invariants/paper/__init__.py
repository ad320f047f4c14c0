"""The paper, one folder for each subject.

Each has its computation, `figures.py`, `tables.py`, and `measures.py`, which picks our side of each claim out of the
stored results. Sections, equations and tables are cited by their numbers in arXiv:2512.20390.
`precursors` is no subject: it holds the definitions that several of them share.
"""
