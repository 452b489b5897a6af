"""Article 6.10.8: flexure of the pile as a rolled I-section, and its deflection."""

from codecheck.mechanics.beam import ElasticCurve
from codecheck.mechanics.embedded_beam import Statics
from codecheck.plugin import (
    FT,
    IN,
    KIP_FT2,
    KSI,
    PI,
    SERVICE,
    STRENGTH,
    Check,
    Manual,
    NotCovered,
    Parameters,
    Value,
    assume,
    check,
    least,
    note,
    quantity,
    required,
    solved,
    sqrt,
    step,
)
from codecheck.walls.soldier_pile.members import Piles, Section
from codecheck_plugins.aashto.pile.loads.surcharge_removed import Relief, with_relief
from codecheck_plugins.aashto.pile.members.section import unless_bracing_is_unknown
from codecheck_plugins.aashto.pile.stress_states import STATE
from codecheck_plugins.names import STRUCTURAL

_MOVEMENT = "11.8.3.1, 11.9.3.1"


@quantity("6.10.8.1.3", "Yield strength of the pile", "F_y", KSI)
def pile_yield_strength(piles: Piles) -> Value:
    return required(piles.yield_strength)


@quantity("6.10.8.2.2", "Flange stress at local buckling", "F_FLB", KSI)
def flange_buckling_stress(
    steel_section: Section, pile_yield_strength: Value, unbraced_length: Value, pile_steel: Parameters
) -> Value:
    if unbraced_length.value == 0:
        note("The flange is continuously braced.")
        return pile_yield_strength
    strength, modulus = pile_yield_strength, pile_steel.elastic_modulus
    slenderness = step("λ_f", required(steel_section.flange_width) / (2 * required(steel_section.flange_thickness)))
    compact = step("λ_pf", pile_steel.compact_flange * sqrt(modulus / strength))
    if slenderness <= compact:
        return strength
    noncompact = step("λ_rf", pile_steel.noncompact_flange * sqrt(modulus / (pile_steel.yield_onset * strength)))
    if slenderness > noncompact:
        raise NotCovered("The flange is slender, which the rules for I-sections in flexure do not allow for.")
    return (1 - (1 - pile_steel.yield_onset) * (slenderness - compact) / (noncompact - compact)) * strength


@quantity("6.10.8.2.3", "Flange stress at lateral-torsional buckling", "F_LTB", KSI, standing="unverified")
def lateral_buckling_stress(
    steel_section: Section, pile_yield_strength: Value, unbraced_length: Value, pile_steel: Parameters
) -> Value:
    """The moment is taken as uniform over the unbraced length, which is on the safe side."""
    if unbraced_length.value == 0:
        return pile_yield_strength
    strength, modulus, section = pile_yield_strength, pile_steel.elastic_modulus, steel_section
    width, thickness = required(section.flange_width), required(section.flange_thickness)
    half_web = step("D_c", required(section.depth) / 2 - thickness, IN)
    if 2 * half_web / required(section.web_thickness) > pile_steel.noncompact_web * sqrt(modulus / strength):
        raise NotCovered("The web is slender and sheds load to the flanges, which is not covered.")
    web_share = half_web * required(section.web_thickness) / (3 * width * thickness)
    radius = step("r_t", width / sqrt(12 * (1 + web_share)), IN)
    yielding = step("L_p", pile_steel.compact_length * radius * sqrt(modulus / strength), FT)
    if unbraced_length <= yielding:
        return strength
    elastic = step("L_r", PI * radius * sqrt(modulus / (pile_steel.yield_onset * strength)), FT)
    if unbraced_length > elastic:
        return PI**2 * modulus / (unbraced_length / radius) ** 2
    return (1 - (1 - pile_steel.yield_onset) * (unbraced_length - yielding) / (elastic - yielding)) * strength


@quantity("6.10.8.1.1", "Flexural resistance above the excavation line", "F_re", KSI, limit_states=STRENGTH)
def exposed_flexural_resistance(
    flange_buckling_stress: Value, lateral_buckling_stress: Value, resistance_factor: Parameters
) -> Value:
    return resistance_factor.pile_flexure * step("F_nc", least(flange_buckling_stress, lateral_buckling_stress), KSI)


@quantity("6.10.8.1.3", "Flexural resistance in the ground", "F_rb", KSI, limit_states=STRENGTH)
def embedded_flexural_resistance(pile_yield_strength: Value, resistance_factor: Parameters) -> Value:
    return resistance_factor.pile_flexure * pile_yield_strength


@check("6.10.8.1", "Flexure of the pile at its maximum moment", limit_states=STRENGTH, per=STATE, parts=STRUCTURAL)
def pile_flexure(
    pile_moment: Value,
    exposed_moment: Value,
    embedded_moment: Value,
    surcharge_relief: Relief | None,
    piles: Piles,
    steel_section: Section,
    embedded_flexural_resistance: Value,
    exposed_flexural_resistance: Value,
) -> Check:
    other = surcharge_relief.moment if surcharge_relief else None
    moment = with_relief(pile_moment, other if other and other > pile_moment else None)
    stress = step("f_bu", moment / required(steel_section.section_modulus), KSI)
    if max(embedded_moment.value, moment.value) > exposed_moment.value:
        note("The maximum moment is in the ground, where the flange is continuously braced.")
        return Check(demand=stress, capacity=embedded_flexural_resistance)
    note("The maximum moment is above the excavation line, where the ground does not brace the flange.")
    return _exposed_flexure(stress, exposed_flexural_resistance, embedded_flexural_resistance, piles)


@check("6.10.8.1", "Buckling of the exposed pile in flexure", limit_states=STRENGTH, per=STATE, parts=STRUCTURAL)
def pile_buckling(
    exposed_design_moment: Value,
    piles: Piles,
    steel_section: Section,
    embedded_flexural_resistance: Value,
    exposed_flexural_resistance: Value,
) -> Check:
    stress = step("f_bu", exposed_design_moment / required(steel_section.section_modulus), KSI)
    return _exposed_flexure(stress, exposed_flexural_resistance, embedded_flexural_resistance, piles)


def _exposed_flexure(stress: Value, resistance: Value, braced_resistance: Value, piles: Piles) -> Check:
    return unless_bracing_is_unknown(Check(stress, resistance), piles, passes_if_braced=stress <= braced_resistance)


@quantity(_MOVEMENT, "Deflected shape of the pile", limit_states=SERVICE, per=STATE)
def elastic_curve(
    pile_statics: Statics, other_statics: list[Statics] | None, steel_section: Section, pile_steel: Parameters
) -> ElasticCurve:
    stiffness = step("EI", pile_steel.elastic_modulus * required(steel_section.moment_of_inertia), KIP_FT2)
    held = "fixed at the depth for equilibrium" if pile_statics.method == "cantilever" else "on rigid anchors and toe"
    assume(f"Deflection is the bending of the steel alone, {held}. Movement of the ground adds to it.")
    curves = [
        ElasticCurve(each.bending, stiffness.value, each.supports) for each in (pile_statics, *(other_statics or ()))
    ]
    if len(curves) == 1:
        return curves[0]
    note("It is under the envelope that bends the pile most.")
    return max(curves, key=lambda curve: curve.greatest().size)


@check(_MOVEMENT, "Deflection of the pile", limit_states=SERVICE, per=STATE, parts=STRUCTURAL)
def pile_deflection(elastic_curve: ElasticCurve, piles: Piles) -> Check:
    greatest = elastic_curve.greatest()
    depth = solved("z_Δ", greatest.depth, FT, "where it is at its maximum, below the top of the wall")
    deflection = solved("Δ", greatest.size, IN, "M / EI integrated twice", depth)
    if piles.allowable_deflection is None:
        message = "Judge the deflection against what stands behind the wall, or give piles.allowable_deflection."
        raise Manual(message, deflection)
    return Check(demand=deflection, capacity=piles.allowable_deflection)
