"""Results on disk: written whole or not at all, stamped with where they came from, and checked when read."""
