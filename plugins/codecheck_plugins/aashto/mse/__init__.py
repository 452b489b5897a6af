"""Article 11.10: mechanically stabilized earth walls."""

WALLS = ("mse",)
