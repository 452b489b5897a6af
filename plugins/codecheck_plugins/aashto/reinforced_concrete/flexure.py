"""Article 5.6.3: flexure and minimum reinforcement."""

from dataclasses import dataclass

from codecheck.plugin import (
    EXTREME,
    FT,
    IN,
    KIP_FT_PER_FT,
    KSI,
    LRFD,
    ULTIMATE,
    Check,
    MissingInput,
    NotApplicable,
    NotCovered,
    Parameters,
    Unstable,
    Value,
    at_most,
    check,
    exceeds,
    least,
    note,
    path_of,
    quantity,
    solved,
    sqrt,
    step,
)
from codecheck.walls.reinforced_concrete import Steel
from codecheck_plugins.aashto.reinforced_concrete.formulas import block_ratio, root_strength, transition_factor
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading
from codecheck_plugins.aashto.reinforced_concrete.member import LEVEL, Materials, Section, with_loads_shown
from codecheck_plugins.names import STRUCTURAL


@dataclass(frozen=True)
class StressBlock:
    """The depth of the stress block, and the net tensile strain and the stress in the bars, at nominal resistance."""

    depth: Value
    strain: Value
    stress: Value


def compression_block(section: Section, flexure: Parameters) -> StressBlock:
    strength, stress = section.materials.strength, section.materials.yield_strength
    ratio = block_ratio(strength, flexure)
    crushing, concrete = flexure.crushing_strain, flexure.block_stress * strength * ratio
    axis = section.steel * stress / concrete
    elastic = crushing * (section.depth - axis) / axis < stress / flexure.steel_modulus
    if elastic:
        note("The bars do not yield, so their stress follows from their strain.")
        stiffness = step("m", section.steel * flexure.steel_modulus * crushing / concrete, IN)
        axis = (sqrt(stiffness**2 + 4 * stiffness * section.depth) - stiffness) / 2
    axis = step("c", axis, IN)
    strain = step("ε_t", crushing * (section.depth - axis) / axis)
    return StressBlock(
        step("a", ratio * axis, IN), strain, step("f_s", flexure.steel_modulus * strain, KSI) if elastic else stress
    )


def nominal_resistance(section: Section, block: StressBlock) -> Value:
    return section.steel * block.stress * (section.depth - block.depth / 2)


def factor_by_strain(section: Section, block: StressBlock, flexure: Parameters, limit_state: str) -> Value:
    if limit_state in EXTREME:
        return flexure.extreme_factor
    if block.strain >= flexure.tension_controlled_strain:
        return flexure.tension_factor
    return transition_factor(block.strain, section.materials.yield_strength / flexure.steel_modulus, flexure)


@quantity("5.6.2.2", "Rectangular stress block", per=LEVEL)
def block(section: Section, concrete_flexure: Parameters) -> StressBlock:
    return compression_block(section, concrete_flexure)


@quantity("5.6.3.2", "Nominal flexural resistance", "M_n", KIP_FT_PER_FT, per=LEVEL)
def nominal_moment(section: Section, block: StressBlock) -> Value:
    return nominal_resistance(section, block)


@quantity("5.5.4.2", "Resistance factor for flexure", "φ_f", limit_states=ULTIMATE, per=LEVEL)
def flexure_factor(section: Section, block: StressBlock, concrete_flexure: Parameters, limit_state: str) -> Value:
    return factor_by_strain(section, block, concrete_flexure, limit_state)


@quantity("5.6.3.2", "Factored flexural resistance", "M_r", KIP_FT_PER_FT, limit_states=ULTIMATE, per=LEVEL)
def flexural_resistance(flexure_factor: Value, nominal_moment: Value) -> Value:
    return flexure_factor * nominal_moment


@quantity("5.4.2.6", "Modulus of rupture", "f_r", KSI)
def rupture_modulus(materials: Materials, concrete_cracking: Parameters) -> Value:
    return concrete_cracking.rupture * root_strength(materials.strength)


def uncracked_moment(section: Section, rupture_modulus: Value, cracking: Parameters) -> Value:
    return cracking.uncracked_share * rupture_modulus * section.thickness**2 / 6


@quantity("3.4.1", "Factored moment", "M_u", KIP_FT_PER_FT, limit_states=LRFD, per=LEVEL)
def moment(
    loading: Loading,
    section: Section,
    rupture_modulus: Value,
    concrete_cracking: Parameters,
    level: Value | None = None,
) -> Value:
    """The maximum along the member, which is at its fixed end unless the shear changes sign."""
    if level is None and -loading.least_moment() > uncracked_moment(section, rupture_modulus, concrete_cracking).value:
        raise NotCovered("A reverse moment cracks the face opposite the main bars, which is not covered.")
    start = float(level or 0)
    further = [(m, x) for case in loading.cases for x, m in case.moments_along.items() if x > start]
    if further and max(further)[0] > loading.greatest_moment(level):
        level = solved("x", max(further)[1], FT, "location of the maximum moment, from the fixed end")
    found = with_loads_shown(max(loading.cases, key=lambda case: case.moment(level).value), loading).moment(level)
    if at_most(found, 0):
        raise NotApplicable("The loads put no tension on these bars, and do not crack the other face.")
    return found


@check("5.6.3.2", "Flexure", limit_states=ULTIMATE, parts=STRUCTURAL, per=LEVEL)
def flexure(moment: Value, flexural_resistance: Value) -> Check:
    return Check(demand=moment, capacity=flexural_resistance)


@quantity("5.6.3.3", "Cracking moment, for minimum reinforcement", "M_cr", KIP_FT_PER_FT, per=LEVEL)
def cracking_moment(section: Section, steel: Steel, concrete_minimum: Parameters) -> Value:
    ordinary = at_most(section.materials.yield_strength, concrete_minimum.ordinary_yield)
    ratio = concrete_minimum.a615_ratio if ordinary and steel.specification == "A615" else concrete_minimum.a706_ratio
    rupture = concrete_minimum.rupture * root_strength(section.materials.strength)
    return ratio * concrete_minimum.variability * rupture * section.thickness**2 / 6


@check("5.6.3.3", "Minimum reinforcement", limit_states=ULTIMATE, parts=STRUCTURAL, resistance=False, per=LEVEL)
def minimum_reinforcement(
    moment: Value | Unstable,
    cracking_moment: Value,
    flexural_resistance: Value,
    section: Section,
    steel: Steel,
    concrete_minimum: Parameters,
) -> Check:
    code = concrete_minimum
    if isinstance(moment, Unstable):
        if exceeds(cracking_moment, flexural_resistance):
            raise moment
        return Check(cracking_moment, flexural_resistance, "The section meets the minimum under any moment.")
    needed = step("M_min", least(code.overstrength * moment, cracking_moment), KIP_FT_PER_FT)
    if exceeds(needed, flexural_resistance) and "specification" not in steel.model_fields_set:
        ordinary = at_most(section.materials.yield_strength, code.ordinary_yield)
        if ordinary and at_most(cracking_moment * code.a615_ratio / code.a706_ratio, flexural_resistance):
            reason = "The reinforcement meets the minimum for A615 bars, but not for A706 bars."
            raise MissingInput(path_of(steel, "specification"), reason=reason)
    return Check(demand=needed, capacity=flexural_resistance)
