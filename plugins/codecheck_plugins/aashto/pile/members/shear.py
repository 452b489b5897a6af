"""Article 6.10.9: shear in the pile's unstiffened web."""

from codecheck.plugin import (
    IN,
    KIP,
    STRENGTH,
    Check,
    Parameters,
    Value,
    check,
    constant,
    quantity,
    required,
    sqrt,
    step,
)
from codecheck.walls.soldier_pile.members import Section
from codecheck_plugins.aashto.pile.loads.surcharge_removed import Relief, with_relief
from codecheck_plugins.aashto.pile.stress_states import STATE
from codecheck_plugins.names import STRUCTURAL


def clear_web(section: Section) -> Value:
    return required(section.depth) - 2 * required(section.flange_thickness)


@quantity("6.10.9.2", "Depth of the web, between the flanges", "D_w", IN)
def web_depth(steel_section: Section) -> Value:
    return clear_web(steel_section)


@quantity("6.10.9.3.2", "Shear buckling resistance over shear yield", "C")
def shear_buckling_ratio(
    web_depth: Value, steel_section: Section, pile_yield_strength: Value, pile_steel: Parameters
) -> Value:
    stiffness = sqrt(pile_steel.elastic_modulus * pile_steel.shear_buckling / pile_yield_strength)
    slenderness = step("λ_v", web_depth / required(steel_section.web_thickness) / stiffness)
    if slenderness <= pile_steel.shear_yield_limit:
        return constant(1)
    if slenderness <= pile_steel.shear_inelastic_limit:
        return pile_steel.shear_yield_limit / slenderness
    return pile_steel.shear_elastic / slenderness**2


@check("6.10.9.1", "Shear in the pile's web", limit_states=STRENGTH, per=STATE, parts=STRUCTURAL)
def pile_shear(
    pile_shear_force: Value,
    surcharge_relief: Relief | None,
    web_depth: Value,
    shear_buckling_ratio: Value,
    steel_section: Section,
    pile_yield_strength: Value,
    pile_steel: Parameters,
    resistance_factor: Parameters,
) -> Check:
    yielding = pile_steel.shear_yield * pile_yield_strength * web_depth * required(steel_section.web_thickness)
    resistance = resistance_factor.pile_shear * shear_buckling_ratio * step("V_p", yielding, KIP)
    shear = with_relief(pile_shear_force, surcharge_relief.shear if surcharge_relief else None)
    return Check(demand=shear, capacity=step("V_r", resistance, KIP))
