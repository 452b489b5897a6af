"""California's amendments for concrete cantilever walls."""
