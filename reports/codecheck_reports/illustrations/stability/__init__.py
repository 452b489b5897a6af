"""Slip surfaces and slices, for slopes and for every wall type."""

WALLS = ("mse", "concrete_cantilever", "soldier_pile", "slope")
