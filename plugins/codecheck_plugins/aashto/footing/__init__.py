"""Sliding, eccentricity and bearing of any wall that stands on its base.

A wall type gives these clauses `base_width`, `base_friction`, `foundation_soil` and `bearing_resistance_factor`, and
adds its loads to `external_forces`. It may also give `passive_resistance`, `sliding_waiver` and `flexible_base`.
"""

WALLS = ("mse", "concrete_cantilever")
