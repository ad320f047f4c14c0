"""The paper, one folder for each subject.

Each has its computation, `figures.py`, `tables.py`, and `measures`, where one function for each claim picks our side
of it out of the stored results. Sections, equations and tables are cited by their numbers in arXiv:2512.20390.
`precursors` is no subject: it holds the definitions that several of them share.
"""
