import job  # noqa: F401

from lorenz_invariants.dynamics.kernel.loader import SIGNATURES, entry_point

for name in SIGNATURES:
    entry_point(name)
