"""What the reinforced fill must be."""

from codecheck.plugin import Check, Parameters, check, exceeds, required
from codecheck.walls.mse.soils import Soils


@check("11.10.6.2", "Maximum friction angle of the reinforced fill", resistance=False)
def fill_friction_angle(soils: Soils, mse_fill: Parameters) -> Check:
    fill = soils.reinforced
    limit = mse_fill.untested_friction
    if exceeds(fill.friction_angle, mse_fill.tested_friction):
        limit = mse_fill.tested_friction
    elif exceeds(fill.friction_angle, limit):
        tested = required(fill.friction_angle_tested, "An angle this high must come from strength tests.")
        limit = mse_fill.tested_friction if tested else limit
    return Check(demand=fill.friction_angle, capacity=limit)
