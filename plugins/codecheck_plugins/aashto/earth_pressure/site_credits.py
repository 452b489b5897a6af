"""Credits for site conditions that several wall types take, each by a rule of its own."""

from codecheck.plugin import Credit

LEVEL_WATER = Credit(
    "level_water",
    "Equal water levels on both sides of a wall that is exposed to scour",
    without="the minimum differential head for a wall along a stream",
)
REDUCED_COEFFICIENT = Credit(
    "reduced_seismic_coefficient",
    "Seismic coefficient below the specified value",
    without="the specified seismic coefficient",
)
SOIL_SITE = Credit(
    "site_class_not_given", "Site class of a wall on rock, taken as softer than B", without="site class B"
)
