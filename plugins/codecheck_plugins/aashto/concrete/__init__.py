"""Concrete cantilever walls: their loads, the earthquake, and the design of stem, toe, heel and key.

Sliding, eccentricity and bearing are in `aashto.footing`.
"""
