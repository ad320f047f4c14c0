"""Periodic orbits, on which the paper tests conservation (Sec. VII A) and defines fingerprints (Sec. V B).

To follow one orbit from its word to its proof, read in this order (docs/orbits.md and docs/proof.md):

    words.py      the words in L and R that name orbits
    search/       an orbit in double precision; start at `find_cycle` in shooting.py
    refinement/   any number of its digits; start at `PreciseCycle` in refine.py
    proof/        a proof that it exists, in ball arithmetic; start at `prove_orbit` in theorem.py

The public `find_orbit`, in find.py, joins these steps, and adds the test of conservation.py.
For one orbit of every word up to a length:

    catalogue.py  short words, with the paper's statements tested on each orbit
    atlas/        long words, each proved by fast_proof/ in double precision (docs/atlas.md)
    stored.py     the variables that both store
"""
