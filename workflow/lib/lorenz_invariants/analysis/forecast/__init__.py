"""Advance warning of lobe switches in sampled data, and how good it is."""
