"""California's changes for soldier pile walls."""

WALLS = ("soldier_pile",)
