"""What California changes for concrete cantilever walls."""

WALLS = ("concrete_cantilever",)
