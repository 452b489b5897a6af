"""Article 3.11.3: still water on both sides of a wall, and its pressure on a vertical plane."""

from dataclasses import dataclass
from typing import NamedTuple

from codecheck.plugin import FT, KIP_PER_FT, PCF, Force, Soil, Value, greatest, step
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER


def buoyant_weight(soil: Soil) -> Value:
    return greatest(soil.wet_unit_weight - WATER, 0)


@dataclass(frozen=True)
class WaterLevels:
    """Depths below the top of the wall. The water behind is never lower than the water in front."""

    behind: Value
    in_front: Value

    def submerged(self, depth: Value) -> Value | None:
        """How far a depth lies below the water behind the wall."""
        return depth - self.behind if depth > self.behind else None

    def unbalanced_force(self, top: Value, bottom: Value) -> Value | None:
        """The water pressure behind the wall less that in front of it, between two depths."""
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


class WaterLoads(NamedTuple):
    """The heads above the base, the water's own forces, and the (negative) change in earth force from buoyancy."""

    head_behind: Value
    head_in_front: Value
    forces: list[Force]
    buoyant_relief: Value


def water_loads(levels: WaterLevels, retained: Soil, height: Value, active_coefficient: Value) -> WaterLoads:
    back = step("h_w", height - levels.behind, FT)
    front = step("h_wf", greatest(height - levels.in_front, 0), FT)
    lost = step("γ_w′", retained.unit_weight - buoyant_weight(retained), PCF, "lost under water")
    forces = [
        Force("Water behind", "WA", "horizontal", step("P_w", 0.5 * WATER * back**2, KIP_PER_FT), back / 3),
        Force("Water in front", "WA", "horizontal", step("P_wf", -0.5 * WATER * front**2, KIP_PER_FT), front / 3),
    ]
    return WaterLoads(back, front, forces, step("ΔF_1", -0.5 * active_coefficient * lost * back**2, KIP_PER_FT))
