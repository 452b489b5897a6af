"""Article 3.11.3: water pressure on both sides of the wall and under its base."""

from codecheck.plugin import FT, KIP_PER_FT, Force, NotApplicable, Parameters, Value, WaterTable, assume, quantity, step
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.earth_pressure.level_water import take_level_water_credit, water_in_front_of_scour
from codecheck_plugins.aashto.earth_pressure.vertical_plane.soil import Soils, forces_on_plane
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels, water_in_front, water_loads


@quantity("3.11.3", "Water above the base")
def standing_water(
    water_table: WaterTable | None, height: Value, embedment: Value, scour_depth: Value | None = None
) -> WaterLevels:
    if water_table is None:
        raise NotApplicable("The site is dry.")
    behind, in_front = water_table.depth, water_table.front_depth
    if behind >= height and (in_front or behind) >= height:
        raise NotApplicable("The water is below the base.")
    if in_front is None:
        assume("The water in front of the wall is taken as no higher than the ground there.")
        in_front = step("z_wf", water_in_front(behind, height, embedment, scour_depth), FT)
    elif in_front < behind:
        assume("The higher water in front is taken to have soaked through to behind the wall.")
        behind = in_front
    return WaterLevels(behind, in_front)


@quantity("3.11.3", "Forces of the water", adds_to="external_forces")
def water_forces(
    standing_water: WaterLevels,
    soils: Soils,
    height: Value,
    base_width: Value,
    active_coefficient: Value,
    thrust_angle: Value | None,
) -> list[Force]:
    """The uplift varies linearly from the heel to the toe."""
    behind, in_front, forces, relief = water_loads(standing_water, soils.retained, height, active_coefficient)
    heel = step("U_h", -0.5 * WATER * behind * base_width, KIP_PER_FT)
    toe = step("U_t", -0.5 * WATER * in_front * base_width, KIP_PER_FT)
    return [
        *forces,
        Force("Uplift from behind", "WA", "vertical", heel, 2 * base_width / 3),
        Force("Uplift from the front", "WA", "vertical", toe, base_width / 3),
        *forces_on_plane("Buoyancy of the retained soil", "EH", relief, behind / 3, thrust_angle, base_width),
    ]


@quantity("3.11.3", "Credit for a small differential head", standing="project")
def level_water_credit(
    water_table: WaterTable | None,
    height: Value,
    embedment: Value,
    credit: Parameters,
    scour_depth: Value | None = None,
) -> None:
    front = water_in_front_of_scour(scour_depth, water_table, height, embedment)
    take_level_water_credit(water_table, front, height, credit.differential_head.value)
