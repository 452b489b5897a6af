"""Where the examples of FHWA GEC 11 depart from AASHTO.

Example E2    external
Example E7    seismic

The stress on a layer, and the collision, are in `internal`.
"""

WALLS = ("mse",)
