"""The block's own weight, and what the shared clauses need to know about the block."""

from block_wall.model import Soils
from codecheck.mechanics.slope.section import Body, Family
from codecheck.plugin import (
    KIP_PER_FT,
    STRENGTH,
    Check,
    Force,
    NotCovered,
    Parameters,
    Soil,
    Structure,
    Value,
    check,
    least,
    quantity,
    step,
    tan,
)


@quantity("3.5.1", "Weight of the block", adds_to="external_forces")
def block_weight(height: Value, base_width: Value, unit_weight: Value) -> Force:
    weight = step("W", unit_weight * height * base_width, KIP_PER_FT)
    return Force("Block", "DC", "vertical", weight, base_width / 2)


@quantity("10.6.3.4", "Coefficient of friction on the base", "μ")
def base_friction(base_friction_angle: Value, soils: Soils) -> Value:
    return tan(least(base_friction_angle, soils.foundation.friction_angle))


@quantity("11.6.3.2", "Resistance factor for bearing", "φ_b", limit_states=STRENGTH)
def bearing_resistance_factor(resistance_factor: Parameters) -> Value:
    """Gravity and semigravity walls have the same factor."""
    return resistance_factor.concrete_bearing


@quantity("11.6.3.2", "Soil under the base")
def foundation_soil(soils: Soils) -> Soil:
    return soils.foundation


@quantity("11.6.3.2", "Depth of the base below the ground in front")
def base_depth(embedment: Value) -> Value:
    return embedment


@quantity("11.6.3.2", "Depth of the base below the top of the wall")
def base_level(height: Value) -> Value:
    return height


@quantity("", "The block in the section for overall stability", per="stability_request")
def stability_structure(
    height: Value, base_width: Value, embedment: Value, unit_weight: Value, soils: Soils
) -> Structure:
    top, width = height.value, base_width.value
    block = Body.solid("concrete", unit_weight.value, ((0, 0), (0, top), (width, top), (width, 0)))
    face = ((0, embedment.value), (0, top), (width, top))
    under_the_base = Family("global", exit_before=0, entry_after=width, under=((0, 0), (width, 0)))
    return Structure(top, face, soils.retained, soils.foundation, [under_the_base], solids=[block], back=width)


@check("10.6.5", "Stresses in the plain concrete", parts=("structural",))
def concrete_stresses() -> Check:
    raise NotCovered("The concrete is not checked. If others design it, list structural under by_others.")
