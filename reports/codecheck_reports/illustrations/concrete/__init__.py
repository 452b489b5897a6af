"""Drawings of concrete cantilever walls."""

WALLS = ("concrete_cantilever",)
