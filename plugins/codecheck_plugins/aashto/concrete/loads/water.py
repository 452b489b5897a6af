"""Article 3.11.3: hydrostatic pressure, uplift and buoyancy, where water stands above the base."""

from dataclasses import replace

from codecheck.mechanics.wedge import Backfill, Water
from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    Force,
    NotApplicable,
    Soil,
    Value,
    assume,
    exceeds,
    least,
    path_of,
    quantity,
    solved,
    step,
)
from codecheck.walls.concrete_cantilever.analysis import Plane, WaterLevels, Weight
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.loads.earth_pressure import earth_load
from codecheck_plugins.aashto.concrete.loads.planes import Thrust, find_critical_wedge, inclined
from codecheck_plugins.aashto.concrete.loads.weights import weight_block
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER

_DRY = "No water stands above the foot of this plane."


def saturated(soil: Soil) -> Value:
    if soil.saturated_unit_weight is None:
        assume(f"{path_of(soil, 'saturated_unit_weight')} is not given, and is taken as the moist unit weight.")
    return soil.wet_unit_weight


def head_over(level: Value | None, water: Value) -> Value | None:
    """The height of water over a level above the base; None where there is none."""
    head = water - level if level else water
    return head if exceeds(head, 0) else None


def submerged(plane: Plane, head: Value, soils: Soils) -> Backfill:
    return replace(plane.backfill, water=Water(head.value, saturated(soils.retained).value, WATER.value))


@quantity("3.11.3", "Reduction of the lateral earth force by buoyancy", "ΔP_w", KIP_PER_FT)
def buoyant_relief(
    water_levels: WaterLevels,
    plane: Plane,
    active_coefficient: Value,
    active_thrust_angle: Value,
    soils: Soils,
    methods: Methods,
) -> Value:
    head, soil = head_over(plane.foot, water_levels.behind), soils.retained
    if head is None:
        raise NotApplicable(_DRY)
    if methods.earth_pressure == "at_rest" or not (plane.slope or plane.backfill.cohesion):
        return 0.5 * active_coefficient * (soil.unit_weight - saturated(soil) + WATER) * head**2
    dry, wet = (
        find_critical_wedge(fill, active_thrust_angle) for fill in (plane.backfill, submerged(plane, head, soils))
    )
    method = "critical trial wedge when dry, less that with the water"
    return solved("ΔP_w", dry.thrust - wet.thrust, KIP_PER_FT, method, water_levels.behind, saturated(soil))


@quantity("3.11.3", "Lateral water forces", adds_to="thrusts")
def water_parts(
    water_levels: WaterLevels, buoyant_relief: Value, active_thrust_angle: Value, plane: Plane, methods: Methods
) -> list[Thrust]:
    head = step("h", water_levels.behind - plane.foot, FT) if plane.foot else water_levels.behind
    return [
        Thrust("Water behind", "WA", step("P_w", 0.5 * WATER * head**2, KIP_PER_FT), None, head),
        inclined("Buoyancy of the backfill", earth_load(methods), "b", -buoyant_relief, active_thrust_angle, head),
    ]


@quantity("3.11.3", "Water in front of the wall and under it", adds_to="external_forces")
def water_forces(water_levels: WaterLevels, footing: Footing, base_depth: Value) -> list[Force]:
    """The uplift varies in a straight line from the heel to the toe."""
    forces, width = [], footing.width
    if behind := head_over(None, water_levels.behind):
        lift = step("U_h", 0.5 * WATER * behind * width, KIP_PER_FT)
        forces.append(Force("Uplift from behind", "WA", "vertical", -lift, 2 * width / 3))
    if front := head_over(None, water_levels.front):
        lift, push = step("U_t", 0.5 * WATER * front * width, KIP_PER_FT), 0.5 * WATER * front**2
        forces.append(Force("Uplift from the front", "WA", "vertical", -lift, width / 3))
        forces.append(Force("Water in front", "WA", "horizontal", -step("P_wf", push, KIP_PER_FT), front / 3))
    if behind and (key := footing.key):
        lift = step("U_k", WATER * key.width * key.depth, KIP_PER_FT)
        forces.append(Force("Uplift on the key", "WA", "vertical", -lift, key.center_from_toe))
    if footing.toe > 0 and (pond := head_over(base_depth, water_levels.front)):
        weight = step("W_w", WATER * pond * footing.toe, KIP_PER_FT)
        forces.append(Force("Water over the toe", "WA", "vertical", weight, footing.toe / 2))
    return forces


@quantity("3.11.3", "Added weight of the saturated soil", adds_to="weights")
def saturation_weights(
    water_levels: WaterLevels, footing: Footing, soils: Soils, heel_length: Value | None
) -> list[Weight]:
    soil, slab, blocks = soils.retained, footing.thickness, []
    behind, front = head_over(slab, water_levels.behind), head_over(slab, water_levels.front)
    if behind is None or (gain := saturated(soil) - soil.unit_weight) <= 0:
        return []
    if heel_length:
        size, x = gain * behind * heel_length, footing.width - heel_length / 2
        blocks.append(weight_block("Saturation over the heel", "EV", "10", size, x, slab + behind / 2))
    if front and footing.toe > 0 and footing.toe_cover > 0:
        wet = least(front, footing.toe_cover)
        blocks.append(
            weight_block(
                "Saturation over the toe", "EV", "11", gain * wet * footing.toe, footing.toe / 2, slab + wet / 2
            )
        )
    return blocks
