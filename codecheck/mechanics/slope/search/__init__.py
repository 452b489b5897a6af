"""The search for the critical slip surface: trial circles and blocks, and their refinement."""
