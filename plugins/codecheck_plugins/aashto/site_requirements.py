"""The inputs that several shared sets of clauses require. A subclass of `RetainingWall` has the site's fields."""

from codecheck.plugin import (
    FT,
    Backslope,
    Geotechnical,
    OverallStability,
    Requirement,
    Seismic,
    ToeSlope,
    Traffic,
    WaterTable,
)

BACKSLOPE = Requirement("backslope", "The ground that rises behind the wall, or None.", Backslope)
TOE_SLOPE = Requirement("toe_slope", "The ground that falls away in front of the wall, or None.", ToeSlope)
TRAFFIC = Requirement("traffic", "The traffic behind the wall, or None.", Traffic)
EARTHQUAKE = Requirement("seismic", "The design earthquake, or None.", Seismic)
WATER_TABLE = Requirement("water_table", "The groundwater, or None.", WaterTable)
STRATA = Requirement("strata", "The strata below the foundation soil, as a tuple of Stratum.")
OVERALL_STABILITY = Requirement("overall_stability", "The file's overall_stability block, or None.", OverallStability)

GEOTECHNICAL = Requirement("geotechnical", "The values from the geotechnical report.", Geotechnical)
BASE_WIDTH = Requirement("base_width", "The width of the base, from the toe to the heel.", FT)
BASE_LEVEL = Requirement(
    "base_level", "The depth of the base below the top of the wall, for groundwater and strata.", FT, optional=True
)
CONCENTRATED_LOADS = Requirement(
    "concentrated_loads", "A tuple of loads on the backfill, each with a `kind` of live or dead.", optional=True
)
STRIP_LOADS = Requirement("strip_loads", "A tuple of Strip loads on the ground.", optional=True)
