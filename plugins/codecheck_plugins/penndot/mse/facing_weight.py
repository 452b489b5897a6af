"""The weight and thickness of the facing, which PennDOT's manual counts in sliding and bearing."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.plugin import (
    ASD,
    FT,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    LRFD,
    Combination,
    Force,
    NotApplicable,
    Value,
    constant,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.facing import Facing, FlexibleFacing
from codecheck_plugins.aashto.footing import combinations
from codecheck_plugins.aashto.footing.bearing import width_in_bearing
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.penndot import MANUAL


@dataclass(frozen=True)
class FacingMass:
    weight: Value
    thickness: Value


@quantity("2.0", "Weight of the facing", source=MANUAL, standing="agency")
def facing_mass(facing: Facing | None, height: Value) -> FacingMass:
    if facing is None:
        raise NotApplicable("No facing is given.")
    if isinstance(facing, FlexibleFacing):
        return FacingMass(step("W_f", facing.weight * height, KIP_PER_FT), constant(0, FT))
    thickness = required(facing.thickness)
    return FacingMass(step("W_f", facing.unit_weight * thickness * height, KIP_PER_FT), thickness)


@quantity("2.0", "Weight of the facing, for the inclination of the load", source=MANUAL, standing="agency")
def added_bearing_weight(facing_mass: FacingMass) -> Value:
    return facing_mass.weight


def factored_facing(facing: FacingMass, combination: Combination) -> Value:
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
    """Moments are taken about the back of the facing, so its weight has a negative arm."""
    loads: Resultant = combinations.bearing_loads.function(base_loads, external_forces, combination)
    if facing_mass is None:
        return loads
    weight = factored_facing(facing_mass, combination)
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
