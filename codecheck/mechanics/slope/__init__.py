"""Limit equilibrium of a cross-section by the method of slices. `analysis.analyze` is the entry point.

`lines`, `section`, `given` and `results` are plain Python, so that wall files and reports need no numpy. In the other
modules the mass slides toward −x, and an array holds slices down its rows and surfaces across its columns.
"""
