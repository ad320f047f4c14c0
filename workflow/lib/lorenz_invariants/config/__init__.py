"""The settings of a run: their types and limits, and the points that they imply."""
