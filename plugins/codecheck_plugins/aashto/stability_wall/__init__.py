"""The ground around a retaining wall of any type, for overall stability."""

WALLS = ("mse", "concrete_cantilever", "soldier_pile")
