"""Overall and compound stability, for every wall type.

The sets `stability_slope` and `stability_wall` give the section; the latter from the `stability_structure` of
`stability_mse`, `stability_concrete` or `stability_pile`. `aashto/stability.yaml` lists them all, and the parameters.

An allowable stress ruleset lists or inherits the same clauses, less `stability_resistance_factor`, and the
`stability_load_factor` parameters. It adds `stability_safety_factor.usual` and `.strict` (for a structure, or sparse
soil data), and `.seismic` if it has that limit state. To cover slopes it needs an `asd` combination for them.
"""
