"""What a wall type must provide for `aashto.footing` to serve it."""

from codecheck.plugin import FT, KIP_FT_PER_FT, KIP_PER_FT, KSF, NUMBER, Requirement, Soil
from codecheck_plugins.aashto import site_requirements as site

FOUNDATION_SOIL = Requirement("foundation_soil", "The Soil under the base.", Soil)
BASE_FRICTION = Requirement(
    "base_friction", "The coefficient of friction between the base and the foundation soil.", NUMBER
)
FRICTION_ABOVE_BASE = Requirement(
    "friction_above_base",
    "The coefficient of friction within a wall of soil that stands on clay.",
    NUMBER,
    optional=True,
)
WEIGHT_BELOW_BASE = Requirement(
    "weight_below_base",
    "The weight of soil that slides with a key, as it counts in friction.",
    KIP_PER_FT,
    optional=True,
)
TIPPING_LOADS = Requirement(
    "tipping_loads", "The resultant for eccentricity, where a live load on top increases it.", optional=True
)

CONTRACT = (
    Requirement("external_forces", "Every unfactored Force on the wall, from rules with adds_to='external_forces'."),
    site.BASE_WIDTH,
    FOUNDATION_SOIL,
    BASE_FRICTION,
    Requirement("bearing_resistance_factor", "The resistance factor for bearing, at each limit state.", NUMBER),
    site.GEOTECHNICAL,
    site.STRATA,
    site.TOE_SLOPE,
    site.TRAFFIC,
    site.WATER_TABLE,
    site.BASE_LEVEL,
    Requirement("base_depth", "The depth of the base below the ground in front.", FT, optional=True),
    Requirement("lost_depth", "The part of base_depth that scour, frost or excavation may remove.", FT, optional=True),
    Requirement("toe_projection", "The distance from the toe to the face of the wall.", FT, optional=True),
    Requirement("flexible_base", "True for a base of reinforced soil.", optional=True),
    Requirement("passive_resistance", "The factored horizontal passive resistance.", KIP_PER_FT, optional=True),
    Requirement("undrained_passive_resistance", "The same in the undrained case.", KIP_PER_FT, optional=True),
    Requirement("rock_bearing_resistance", "A calculated nominal bearing resistance of rock.", KSF, optional=True),
    Requirement(
        "added_bearing_weight",
        "An unfactored weight that bears on the soil and is not among the forces.",
        KIP_PER_FT,
        optional=True,
    ),
    Requirement(
        "moment_below_base",
        "The factored overturning moment from the reaction of the soil on a key.",
        KIP_FT_PER_FT,
        optional=True,
    ),
    Requirement("sliding_waiver", "The reason that drained sliding need not be checked.", optional=True),
    Requirement(
        "bearing_waiver", "The reason that a combination that passes in bearing does not govern.", optional=True
    ),
    FRICTION_ABOVE_BASE,
    WEIGHT_BELOW_BASE,
    TIPPING_LOADS,
    site.CONCENTRATED_LOADS,
)
