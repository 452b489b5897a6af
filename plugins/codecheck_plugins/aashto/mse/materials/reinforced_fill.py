"""Articles 11.10.6.2 and 11.10.6.4.2: the strength and chemistry of the reinforced fill."""

from codecheck.plugin import Check, Manual, Parameters, Value, check, exceeds, falls_short, required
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


@check("11.10.6.4.2", "Chemistry of the reinforced fill")
def fill_chemistry(design_life: Value | None, mse_fill: Parameters) -> Check:
    request = "Confirm that the fill meets the limits on resistivity, pH, chlorides, sulfates and organic content."
    if design_life and falls_short(design_life, mse_fill.permanent_life):
        raise Manual(f"The design life is less than a permanent wall's: confirm that the owner accepts it. {request}")
    raise Manual(request)
