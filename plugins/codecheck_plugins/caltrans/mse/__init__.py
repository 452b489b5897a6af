"""California's changes for MSE walls."""

WALLS = ("mse",)
