"""Figures. Each function takes stored results and returns a matplotlib Figure; none computes a result."""
