"""The `lorenz-invariants` command."""
