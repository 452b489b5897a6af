"""Concrete cantilever walls: their loads, the earthquake, and the design of stem, toe, heel and key."""

WALLS = ("concrete_cantilever",)
