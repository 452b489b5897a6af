"""Drawings of soldier pile walls."""

WALLS = ("soldier_pile",)
