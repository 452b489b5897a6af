"""What California changes for concrete cantilever walls."""
