"""Article 11.10: mechanically stabilized earth walls.

Sliding, eccentricity and bearing are in `aashto.footing`.
"""
