"""The flow, the ansatz and the 18 invariants. `point` and `polynomial` work without SymPy."""
