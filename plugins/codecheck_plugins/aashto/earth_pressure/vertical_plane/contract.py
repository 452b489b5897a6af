"""What a wall type must provide for `aashto.earth_pressure` to serve it.

The wall type adds its own weight, and that of any soil or water over its base up to `height`, to `external_forces`.
"""

from codecheck.plugin import FT, Requirement
from codecheck_plugins.aashto import site_requirements as site

CONTRACT = (
    Requirement("height", "The height from the base to where the backfill meets the wall. Depths start there.", FT),
    Requirement("embedment", "The depth of the base below the finished ground in front.", FT),
    Requirement("soils", "A block whose field `retained` is the Soil behind the wall."),
    site.BASE_WIDTH,
    site.BACKSLOPE,
    site.TRAFFIC,
    site.WATER_TABLE,
    site.STRATA,
    site.EARTHQUAKE,
    site.OVERALL_STABILITY,
    Requirement(
        "backfill_width",
        "The distance from where the backfill meets the wall to the back of the base.",
        FT,
        optional=True,
    ),
    Requirement(
        "scour_depth",
        "The depth of scour in front. Allow for it in base_depth and in the Structure too.",
        FT,
        optional=True,
    ),
    Requirement("owner_traffic_height", "The owner's minimum surcharge, as a height of soil.", FT, optional=True),
    Requirement("abutment", "A bridge abutment on the wall, which rules out the seismic exemption.", optional=True),
)
