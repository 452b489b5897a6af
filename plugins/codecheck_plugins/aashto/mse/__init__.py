"""Article 11.10: mechanically stabilized earth walls.

3.11.5.8      backslope
3.11.6.3      concentrated
3.11.6.4      traffic
11.5.4.2      earthquake
11.10.2       dimensions, layers; panels and facings for 11.10.2.3
11.10.5       external; foundation for 11.10.5.3 and 11.10.5.4
11.10.6.2     loads, vertical, lateral, stiffness, fill
11.10.6.3     active_zone, friction, pullout
11.10.6.4     strength, corrosion, connections; facings for the overlap
11.10.7       earthquake, seismic_reduction, seismic_external, seismic_internal
11.10.10.1    surcharges, concentrated, abutments, abutment_layers
11.10.10.2    collision
11.10.10.3    water; fill for drainage
Example E5    spread_footing, bridge_load

Sliding, eccentricity and bearing are in `aashto.footing`.
"""

WALLS = ("mse",)
