"""DM4: the earth pressure, the traffic height, and the facing's part in sliding and bearing."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.model.loads import Traffic
from codecheck.model.soils import Stratum, WaterTable
from codecheck.plugin import (
    ASD,
    COLLISION,
    FT,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    KSF,
    LRFD,
    ULTIMATE,
    Check,
    Combination,
    Force,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    check,
    constant,
    greatest,
    least,
    quantity,
    required,
    step,
    tan,
)
from codecheck.walls.mse.facing import Facing, FlexibleFacing
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure import rankine_active
from codecheck_plugins.aashto.footing import combinations
from codecheck_plugins.aashto.footing.bearing import width_in_bearing
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.drainage import PER, clay_strength
from codecheck_plugins.aashto.footing.sliding import require_foundation_to, resistance_of_clay
from codecheck_plugins.aashto.mse import concentrated
from codecheck_plugins.aashto.mse.surcharges import FINISHED
from codecheck_plugins.aashto.mse.traffic import needs_table
from codecheck_plugins.aashto.traffic_height import REVIEW, given_surcharge, review_against

MANUAL = "PennDOT MSE manual"


@dataclass(frozen=True)
class FacingMass:
    weight: Value
    thickness: Value


@quantity("D11.10.5.1", "Active coefficient of the retained soil, with its floor", "k_af", standing="agency")
def active_coefficient(soils: Soils, thrust_angle: Value | None, mse_earth_pressure: Parameters) -> Value:
    rankine = step("k_a", rankine_active(soils.retained.friction_angle, thrust_angle))
    return greatest(rankine, mse_earth_pressure.least_fluid_weight / soils.retained.unit_weight)


@quantity("D3.11.6.4", "Traffic as a height of soil, from DM4's table", "h_eq", FT, standing="agency")
def tabulated_traffic_height(traffic: Traffic | None, traffic_height: Parameters) -> Value:
    needs_table(traffic)
    return traffic_height.equivalent


@check("D3.11.6.4", REVIEW, standing="agency")
def traffic_surcharge(traffic: Traffic | None, soils: Soils, traffic_height: Parameters) -> Check:
    """DM4's value is left open, and a given surcharge cannot be accepted without it."""
    review_against(given_surcharge(traffic), soils.retained, traffic_height.equivalent, "DM4")


@quantity("2.0", "Weight of the facing", source=MANUAL, standing="agency")
def facing_mass(facing: Facing | None, height: Value) -> FacingMass:
    if facing is None:
        raise NotApplicable("No facing is given.")
    if isinstance(facing, FlexibleFacing):
        return FacingMass(step("W_f", facing.weight * height, KIP_PER_FT), constant(0, FT))
    thickness = required(facing.thickness)
    return FacingMass(step("W_f", facing.unit_weight * thickness * height, KIP_PER_FT), thickness)


def _factored_facing(facing: FacingMass, combination: Combination) -> Value:
    return required(combination.factor("DC", "vertical")) * facing.weight


@quantity(
    "2.0",
    "Factored loads for bearing, with traffic and the facing",
    limit_states=LRFD | ASD,
    source=MANUAL,
    standing="agency",
)
def bearing_loads(
    base_loads: Resultant, external_forces: Sequence[Force], combination: Combination, facing_mass: FacingMass | None
) -> Resultant:
    """Moments stay about the back of the facing."""
    loads: Resultant = combinations.bearing_loads.function(base_loads, external_forces, combination)
    if facing_mass is None:
        return loads
    weight = _factored_facing(facing_mass, combination)
    return Resultant(
        step("ΣV_f", loads.vertical + weight, KIP_PER_FT),
        loads.horizontal,
        step("M_Rf", loads.resisting_moment - weight * facing_mass.thickness / 2, KIP_FT_PER_FT),
        loads.overturning_moment,
    )


@quantity(
    "2.0",
    "Effective width of the base, the facing included",
    "B′",
    FT,
    limit_states=LRFD | ASD,
    source=MANUAL,
    standing="agency",
)
def effective_width(bearing_loads: Resultant, base_width: Value, facing_mass: FacingMass | None) -> Value:
    offset, width = bearing_loads.offset(base_width), base_width
    if facing_mass:
        offset, width = offset - facing_mass.thickness / 2, step("B", base_width + facing_mass.thickness, FT)
    return width_in_bearing(step("e_b", offset, FT), width, flexible=True)


@quantity("D10.6.3.4", "Friction on the base: the least of the two soils and a sheet", "μ", standing="agency")
def base_friction(
    soils: Soils, interface_friction_angle: Value | None, strata: tuple[Stratum, ...], height: Value
) -> Value:
    require_foundation_to(height, strata)
    angles = (soils.reinforced.friction_angle, soils.foundation.friction_angle, interface_friction_angle)
    return tan(least(*filter(None, angles)))


@quantity(
    "D10.6.3.4",
    "Nominal sliding resistance",
    "R_τ",
    KIP_PER_FT,
    limit_states=ULTIMATE,
    per=PER,
    standing="agency",
)
def nominal_sliding_resistance(
    drainage_state: str,
    base_loads: Resultant,
    base_friction: Value,
    base_width: Value,
    soils: Soils,
    interface_friction_angle: Value | None,
    facing_mass: FacingMass | None,
    combination: Combination,
    clay_sliding: Parameters,
) -> Value:
    """Cohesion helps only in the foundation, so the plane just above it, in the fill or on a sheet, sets a limit."""
    foundation, vertical = soils.foundation, base_loads.pressing()
    if facing_mass:
        vertical = step("V", vertical + _factored_facing(facing_mass, combination), KIP_PER_FT)
    above = vertical * tan(least(*filter(None, (soils.reinforced.friction_angle, interface_friction_angle))))
    if strength := clay_strength(foundation, drainage_state):
        return least(resistance_of_clay(base_loads, base_width, strength, clay_sliding.stress_share), above)
    cohesion = foundation.cohesion
    if cohesion <= 0:
        return vertical * base_friction
    fitted = clay_sliding.adhesion_slope * cohesion + clay_sliding.adhesion_intercept
    adhesion = step("c_a", least(fitted, cohesion, clay_sliding.greatest_adhesion), KSF)
    width = step("B′", width_in_bearing(step("e", base_loads.offset(base_width), FT), base_width, flexible=True), FT)
    return least(vertical * tan(foundation.friction_angle) + adhesion * width, above)


barrier_patch = concentrated.barrier_patch.variant(
    "barrier_patch",
    "Weight of the barrier, left out in a collision",
    {},
    article="3.1.4",
    source=MANUAL,
    standing="agency",
    limit_states=FINISHED - COLLISION,
)


@check("D10.6.1.9P", "Over-excavation of a clay foundation", standing="agency")
def over_excavation(soils: Soils) -> Check:
    if soils.foundation.undrained_strength is None and soils.foundation.friction_angle > 0:
        raise NotApplicable("The foundation is not given as a clay.")
    raise Manual("Confirm the over-excavation and structure backfill that the sliding resistance on clay assumes.")


@check("D11.10.5.1", "Saturated soil, and the soil taken as retained", standing="agency")
def saturated_conditions(water_table: WaterTable | None) -> Check:
    given = (
        "the water table is its highest expected level" if water_table else "the soils' properties allow for saturation"
    )
    raise Manual(f"Confirm that {given}, and that the retained soil is the random backfill.")


@check("D11.9.1", "Restrictions on use, settlement and lateral movement", standing="agency")
def use_restrictions() -> Check:
    raise Manual("Confirm that the site meets restrictions (a) and (b), and that the facing tolerates the settlement.")
