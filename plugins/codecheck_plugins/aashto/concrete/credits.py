"""Credits in a concrete wall's file. Each is tested by checking the wall again with a changed input."""

import math

from codecheck.plugin import (
    COLLISION,
    SEISMIC,
    Credit,
    Geotechnical,
    Parameters,
    Seismic,
    Value,
    WaterTable,
    at_least,
    exceeds,
    falls_short,
    path_of,
    quantity,
    take_credit,
)
from codecheck.walls.concrete_cantilever.analysis import Ground, Plane, WaterLevels
from codecheck.walls.concrete_cantilever.loads import Barrier
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.loads.planes import find_critical_wedge
from codecheck_plugins.aashto.concrete.seismic.displacement import minimum_coefficient
from codecheck_plugins.aashto.earth_pressure.backfill_cohesion import take_cohesion_credit
from codecheck_plugins.aashto.earth_pressure.level_water import take_level_water_credit
from codecheck_plugins.aashto.earth_pressure.site_credits import REDUCED_COEFFICIENT, SOIL_SITE

HEEL_FRICTION = Credit(
    "wall_friction", "Wall friction on the plane through a long heel", without="Rankine's earth pressure"
)
INTERIOR_COLLISION = Credit(
    "collision_away_from_joints",
    "Vehicle collision only away from the ends and joints of the wall",
    without="the collision at an end or joint",
)


@quantity("3.11.5.3", "Credit for cohesion in the backfill")
def cohesion_credit(soils: Soils) -> None:
    take_cohesion_credit(soils.retained)


def _rankine_heel(height: float, friction: float, slope: float) -> float:
    """The length of heel at which Rankine's outer slip plane just clears the top of the stem."""
    slope = min(slope, friction)
    mohr = math.asin(min(math.sin(slope) / math.sin(friction), 1))
    return height * math.tan(math.pi / 4 - friction / 2 - (mohr - slope) / 2)


@quantity("3.11.5.3", "Credit for wall friction on the plane through the heel")
def wall_friction_credit(
    heel_length: Value, plane: Plane, backfill_surface: Ground, soils: Soils, methods: Methods
) -> None:
    """Over a long heel the soil moves with the wall, so the thrust is parallel to the ground."""
    soil, ground, slope = soils.retained, backfill_surface, float(plane.slope or 0)
    friction = soil.wall_friction if methods.earth_pressure.endswith("coulomb") else None
    if friction is None or not exceeds(
        friction, find_critical_wedge(plane.backfill, None).inclination if plane.broken else slope
    ):
        return
    if at_least(plane.x - ground.start, _rankine_heel(ground.height.value, soil.friction_angle.value, slope)):
        reason = (
            "The wall friction exceeds the slope of the ground, and the heel is long enough for the Rankine condition."
        )
        take_credit(HEEL_FRICTION, reason, instead={path_of(soil, "wall_friction"): None})


@quantity("3.11.3", "Credit for nearly equal water levels on both sides", standing="project")
def level_water_credit(
    lost_depth: Value, water_levels: WaterLevels, water_table: WaterTable, base_level: Value, credit: Parameters
) -> None:
    """The disregarded depth may be for frost alone, so a wall with no water above its base takes no credit."""
    if lost_depth > 0 and water_levels.behind > 0:
        in_front = base_level - water_levels.front
        take_level_water_credit(water_table, in_front, base_level, credit.differential_head.value)


@quantity("11.6.5.2", "Credit for an unstated site class")
def site_class_credit(design_earthquake: Seismic, geotechnical: Geotechnical) -> None:
    if design_earthquake.site_class is None and geotechnical.rock:
        reason = "The wall is on rock, and site classes A and B increase the seismic coefficient."
        take_credit(SOIL_SITE, reason, instead={"seismic.site_class": "B"})


@quantity("11.6.5.2.2", "Credit for a reduced seismic coefficient", limit_states=SEISMIC)
def seismic_coefficient_credit(
    seismic: Seismic,
    horizontal_coefficient: Value,
    peak_coefficient: Value,
    yield_acceleration: Value,
    concrete_seismic: Parameters,
) -> None:
    """Only movement that the owner accepts justifies less than kh0."""
    specified: Value
    if seismic.allowable_displacement:
        specified = minimum_coefficient(seismic, peak_coefficient, yield_acceleration, concrete_seismic)
        reason = "the wall does not slide at that acceleration"
    else:
        specified, reason = peak_coefficient, "the file does not give the displacement that the owner accepts"
    if falls_short(horizontal_coefficient, specified):
        comparison = f"kh = {horizontal_coefficient.value:.3g} is less than {specified.value:.3g}, and {reason}."
        take_credit(REDUCED_COEFFICIENT, comparison, instead={path_of(seismic, "horizontal_coefficient"): specified})


@quantity("A13.2", "Credit for a collision away from ends and joints", limit_states=COLLISION, standing="unverified")
def collision_credit(barrier: Barrier) -> None:
    if not barrier.at_wall_end:
        reason = "The collision spreads both ways along the wall, which it cannot do at an end or an expansion joint."
        take_credit(INTERIOR_COLLISION, reason, instead={path_of(barrier, "at_wall_end"): True})
