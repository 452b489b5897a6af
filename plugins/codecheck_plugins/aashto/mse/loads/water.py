"""Article 11.10.10.3: still water above the base of the wall."""

from dataclasses import replace

from codecheck.plugin import (
    KIP_PER_FT,
    Force,
    Soil,
    Value,
    quantity,
    step,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.earth_pressure.vertical_plane import water as shared
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels, water_loads
from codecheck_plugins.aashto.mse.external.earth_pressure import body_force, thrust_forces


def saturation_of(soil: Soil) -> Value | None:
    """The unit weight that a soil gains under water, where the file gives its saturated weight."""
    return soil.saturated_unit_weight and soil.saturated_unit_weight - soil.unit_weight


standing_water = replace(shared.standing_water, article="11.10.10.3")


@quantity("11.10.10.3", "Hydrostatic forces", adds_to="external_forces")
def water_forces(
    standing_water: WaterLevels,
    soils: Soils,
    height: Value,
    base_width: Value,
    active_coefficient: Value,
    thrust_angle: Value | None,
) -> list[Force]:
    back, _, forces, eased = water_loads(standing_water, soils.retained, height, active_coefficient)
    forces.append(body_force("Uplift", "WA", step("U", -WATER * back * base_width, KIP_PER_FT), base_width, back))
    forces += thrust_forces("Buoyancy of the retained soil", "EH", eased, back / 3, thrust_angle, base_width, back)
    if gain := saturation_of(soils.reinforced):
        soaked = step("V_w", gain * back * base_width, KIP_PER_FT)
        forces.append(body_force("Water in the reinforced fill", "EV", soaked, base_width, back))
    return forces
