"""Article 11.10.10.3: still water above the base of the wall."""

from dataclasses import dataclass

from codecheck.model.soils import Soil, WaterTable
from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    PCF,
    Force,
    NotApplicable,
    Value,
    assume,
    greatest,
    quantity,
    step,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure import WATER
from codecheck_plugins.aashto.mse.external import thrust_forces


def buoyant_weight(soil: Soil) -> Value:
    return greatest(soil.wet_unit_weight - WATER, 0)


@dataclass(frozen=True)
class Water:
    """Depths below the top of the wall. The water in the reinforced fill stands as high as the higher of the two."""

    behind: Value
    in_front: Value

    def head_difference(self, depth: Value) -> Value | None:
        """What pushes the facing outward at a depth, as a height of water."""
        if depth <= self.behind or self.in_front <= self.behind:
            return None
        return (depth if depth < self.in_front else self.in_front) - self.behind


@quantity("11.10.10.3", "Water above the base")
def standing_water(water_table: WaterTable | None, height: Value, embedment: Value) -> Water:
    if water_table is None:
        raise NotApplicable("The site is dry.")
    behind, in_front = water_table.depth, water_table.front_depth
    if behind >= height and (in_front or behind) >= height:
        raise NotApplicable("The water is below the base.")
    if in_front is None:
        assume("The water in front of the wall is taken as no higher than the ground there.")
        in_front = step("z_wf", greatest(behind, height - embedment), FT)
    elif in_front < behind:
        assume("The higher water in front is taken to have soaked through to behind the wall.")
        behind = in_front
    return Water(behind, in_front)


@quantity("11.10.10.3", "Forces of the water", adds_to="external_forces")
def water_forces(
    standing_water: Water,
    soils: Soils,
    height: Value,
    base_width: Value,
    active_coefficient: Value,
    thrust_angle: Value | None,
) -> list[Force]:
    back = step("h_w", height - standing_water.behind, FT)
    front = step("h_wf", greatest(height - standing_water.in_front, 0), FT)
    relief = step("γ_w′", soils.retained.unit_weight - buoyant_weight(soils.retained), PCF, "lost under water")
    forces = [
        Force("Water behind", "WA", "horizontal", step("P_w", 0.5 * WATER * back**2, KIP_PER_FT), back / 3),
        Force("Water in front", "WA", "horizontal", step("P_wf", -0.5 * WATER * front**2, KIP_PER_FT), front / 3),
        Force("Uplift", "WA", "vertical", step("U", -WATER * back * base_width, KIP_PER_FT), base_width / 2),
    ]
    eased = step("ΔF_1", -0.5 * active_coefficient * relief * back**2, KIP_PER_FT)
    forces += thrust_forces("Buoyancy of the retained soil", "EH", eased, back / 3, thrust_angle, base_width)
    if saturated := soils.reinforced.saturated_unit_weight:
        soaked = step("V_w", (saturated - soils.reinforced.unit_weight) * back * base_width, KIP_PER_FT)
        forces.append(Force("Water in the reinforced fill", "EV", "vertical", soaked, base_width / 2))
    return forces
