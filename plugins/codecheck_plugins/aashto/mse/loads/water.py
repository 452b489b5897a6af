"""Article 11.10.10.3: still water above the base of the wall."""

from dataclasses import dataclass

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    PCF,
    Force,
    NotApplicable,
    Soil,
    Value,
    WaterTable,
    assume,
    greatest,
    quantity,
    step,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.mse.external.earth_pressure import body_force, thrust_forces


def buoyant_weight(soil: Soil) -> Value:
    return greatest(soil.wet_unit_weight - WATER, 0)


def saturation_of(soil: Soil) -> Value | None:
    """The unit weight that a soil gains under water, where the file gives its saturated weight."""
    return soil.saturated_unit_weight and soil.saturated_unit_weight - soil.unit_weight


@dataclass(frozen=True)
class WaterLevels:
    """Depths below the top of the wall. The water in the reinforced fill stands as high as the higher of the two."""

    behind: Value
    in_front: Value

    def submerged(self, depth: Value) -> Value | None:
        """How far a depth lies below the water in the fill."""
        return depth - self.behind if depth > self.behind else None

    def unbalanced_force(self, top: Value, bottom: Value) -> Value | None:
        """The water pressure behind the facing less that in front of it, between two depths."""
        if bottom <= self.behind or self.in_front <= self.behind:
            return None
        head_area = _head_area(self.behind, top, bottom)
        return WATER * (head_area - _head_area(self.in_front, top, bottom) if bottom > self.in_front else head_area)

    def unbalanced_moment(self, depth: Value) -> Value:
        """Of the same pressures above a depth, about that depth."""
        return WATER * (greatest(depth - self.behind, 0) ** 3 - greatest(depth - self.in_front, 0) ** 3) / 6


def _head_area(surface: Value, top: Value, bottom: Value) -> Value:
    if top > surface:
        return ((top + bottom) / 2 - surface) * (bottom - top)
    return (bottom - surface) ** 2 / 2


def water_in_front(behind: Value, height: Value, embedment: Value, scour_depth: Value | None) -> Value:
    """Its depth where the file gives none: no higher than the ground that is left after scour."""
    return greatest(behind, height - embedment + scour_depth if scour_depth else height - embedment)


@quantity("11.10.10.3", "Water above the base")
def standing_water(
    water_table: WaterTable | None, height: Value, embedment: Value, scour_depth: Value | None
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


@quantity("11.10.10.3", "Forces of the water", adds_to="external_forces")
def water_forces(
    standing_water: WaterLevels,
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
        body_force("Uplift", "WA", step("U", -WATER * back * base_width, KIP_PER_FT), base_width, back),
    ]
    eased = step("ΔF_1", -0.5 * active_coefficient * relief * back**2, KIP_PER_FT)
    forces += thrust_forces("Buoyancy of the retained soil", "EH", eased, back / 3, thrust_angle, base_width, back)
    if gain := saturation_of(soils.reinforced):
        soaked = step("V_w", gain * back * base_width, KIP_PER_FT)
        forces.append(body_force("Water in the reinforced fill", "EV", soaked, base_width, back))
    return forces
