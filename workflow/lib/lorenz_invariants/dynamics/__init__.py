"""Trajectories: the Taylor kernel and its events, noise, high precision and periodic orbits."""
