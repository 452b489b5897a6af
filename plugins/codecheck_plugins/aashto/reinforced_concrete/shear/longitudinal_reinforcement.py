"""Article 5.7.3.5: the tension that moment and shear together put in the main bars."""

from codecheck.plugin import (
    IN,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    ULTIMATE,
    Check,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    at_least,
    at_most,
    check,
    exceeds,
    falls_short,
    least,
    solved,
    step,
    tan,
)
from codecheck_plugins.aashto.reinforced_concrete.flexure import compression_block
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading
from codecheck_plugins.aashto.reinforced_concrete.member import LEVEL, Member, Section
from codecheck_plugins.aashto.reinforced_concrete.reinforcement.development import Development
from codecheck_plugins.aashto.reinforced_concrete.shear.procedures import ShearMethod
from codecheck_plugins.aashto.reinforced_concrete.shear.resistance import (
    BY_STATICS,
    TOO_SHORT,
    effective_shear_depth,
    stirrup_shear,
)
from codecheck_plugins.names import STRUCTURAL


def longitudinal_tension(
    section: Section,
    at: Value,
    loading: Loading,
    flexure_factor: Value,
    shear_method: ShearMethod,
    concrete_flexure: Parameters,
) -> Value:
    depth = step(
        "d_vx", effective_shear_depth(section, compression_block(section, concrete_flexure), shear_method.shear), IN
    )
    bending = solved("M_x", max(loading.greatest_moment(at), 0), KIP_FT_PER_FT, BY_STATICS, at)
    force = solved("V_x", loading.greatest_shear(at), KIP_PER_FT, BY_STATICS, at)
    factors = shear_method.factors(section, depth, force, bending)
    carried = force / shear_method.resistance_factor
    if in_stirrups := stirrup_shear(section, depth, factors):
        carried -= 0.5 * least(in_stirrups, carried)
    return bending / (flexure_factor * depth) + carried / tan(factors.theta)


@check("5.7.3.5", "Longitudinal reinforcement for shear", limit_states=ULTIMATE, parts=STRUCTURAL, per=LEVEL)
def longitudinal_steel(
    member: Member,
    loading: Loading,
    moment: Value,
    shear_depth: Value,
    flexure_factor: Value,
    shear_method: ShearMethod,
    bond: Development,
    concrete_flexure: Parameters,
    level: Value | None = None,
) -> Check:
    """At a cutoff, and at d_v from the fixed end, where the tension need not exceed that from the maximum moment.

    θ is that of fully developed bars, which is flatter and so gives more tension.
    """
    at = level or shear_depth
    if at_least(at, member.length):
        raise NotApplicable(TOO_SHORT)
    section = member.section(at)
    tension = longitudinal_tension(section, at, loading, flexure_factor, shear_method, concrete_flexure)
    if level is None:
        tension = least(tension, moment / (flexure_factor * shear_depth))
    demand, strength = step("T_u", tension, KIP_PER_FT), section.steel * section.materials.yield_strength
    developed = bond.developed_fraction(at)
    if developed is None:
        return Check(demand=demand, capacity=step("T_r", strength, KIP_PER_FT))
    capacity = step("T_r", developed * strength, KIP_PER_FT)
    if exceeds(demand, capacity) and at_most(demand, strength) and falls_short(bond.beyond(at), bond.code.end_zone):
        raise Manual(
            "The section is at the end of the bars, where the sectional method does not apply. Confirm their "
            "anchorage by strut-and-tie action, or ask for hooks.",
            demand,
        )
    return Check(demand, capacity, f"The bars develop {developed.value:.0%} of their yield strength at this section.")
