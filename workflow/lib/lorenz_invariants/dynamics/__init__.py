"""Trajectories: the Taylor kernel and its events, integrals along a path, noise, high precision, and random seeds."""
