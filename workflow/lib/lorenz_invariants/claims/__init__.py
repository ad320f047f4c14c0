"""Compares stored results with what the paper prints, in config/claims.yaml."""
