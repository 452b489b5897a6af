"""Overall stability, for every wall type."""

WALLS = ("mse", "concrete_cantilever", "soldier_pile", "slope")
