"""Sliding, eccentricity and bearing of any wall that stands on its base.

A wall type gives these clauses `base_width`, `base_friction`, `foundation_soil` and `bearing_resistance_factor`, and
adds its loads, water included, to `external_forces`. Computed bearing also needs `base_depth`, below the ground in
front, and `base_level`, below the top of the wall. A wall type may give `passive_resistance`,
`undrained_passive_resistance`, `sliding_waiver`, `flexible_base`, `friction_above_base`, `lost_depth`,
`toe_projection`, `traffic_edge`, `tipping_loads`, `weight_below_base` and `added_bearing_weight`.
"""
