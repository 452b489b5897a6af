"""California's changes to Section 5, for a member of any wall type to which AASHTO's `MEMBER` has been applied."""

from codecheck.plugin import (
    FT,
    IN2_PER_FT,
    KIP_PER_FT,
    ULTIMATE,
    Check,
    Each,
    Manual,
    Parameters,
    Requirement,
    Subgraph,
    Value,
    check,
    exceeds,
    greatest,
    quantity,
    step,
)
from codecheck_plugins.aashto.reinforced_concrete.flexure import StressBlock
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading
from codecheck_plugins.aashto.reinforced_concrete.member import (
    LEVEL,
    Member,
)
from codecheck_plugins.aashto.reinforced_concrete.reinforcement.development import Development
from codecheck_plugins.aashto.reinforced_concrete.shear.longitudinal_reinforcement import longitudinal_tension
from codecheck_plugins.aashto.reinforced_concrete.shear.procedures import ShearMethod
from codecheck_plugins.names import BDP, STRUCTURAL


@check("5.6.2.1", "Net tensile strain", parts=STRUCTURAL, resistance=False, standing="agency", per=LEVEL)
def strain_limit(block: StressBlock, concrete_flexure: Parameters) -> Check:
    return Check(demand=concrete_flexure.least_strain, capacity=block.strain)


@quantity(
    "11.2.2.4.3", "Required shrinkage and temperature reinforcement", "A_st", IN2_PER_FT, source=BDP, standing="agency"
)
def temperature_area(member: Member, concrete_temperature: Parameters) -> Value:
    """Half on each face."""
    return concrete_temperature.ratio * member.thickness / 2


@check(
    "11.2.2.4.1",
    "Longitudinal reinforcement one development length before the cutoff",
    limit_states=ULTIMATE,
    parts=STRUCTURAL,
    resistance=False,
    source=BDP,
    standing="agency",
)
def developed_cutoff(
    cutoff: Value,
    member: Member,
    loading: Loading,
    bond: Development,
    flexure_factor: Each[Value],
    shear_method: ShearMethod,
    concrete_flexure: Parameters,
) -> Check:
    """The Caltrans example shortens this length under an unconfirmed amendment, so a shortfall is a manual item."""
    at = step("x", greatest(cutoff - bond.straight(), 0), FT, "where the bars that stop are fully developed")
    section = member.section(at, halved=True)
    tension = longitudinal_tension(section, at, loading, flexure_factor[-1], shear_method, concrete_flexure)
    demand = step("T_u", tension, KIP_PER_FT)
    capacity = step("T_r", section.steel * section.materials.yield_strength, KIP_PER_FT)
    if exceeds(demand, capacity):
        raise Manual(
            "The continuing bars are inadequate one full development length before the cutoff "
            f"(CDR = {capacity.value / demand.value:.2f}). Ask for longer bars, or for the calculation of a shorter "
            "development length.",
            demand,
        )
    return Check(demand, capacity)


MEMBER_AMENDMENTS = Subgraph(
    "California amendments for a reinforced concrete member",
    (strain_limit, temperature_area, developed_cutoff),
    (
        Requirement("member", "The `Member` that AASHTO's rules check."),
        Requirement("loading", "Its `Loading`."),
        Requirement("level", "The locations at which they check it.", optional=True),
        Requirement("block", "Their rectangular stress block."),
        Requirement("flexure_factor", "Their resistance factor for flexure."),
        Requirement("bond", "Their development lengths."),
        Requirement("cutoff", "Their bar cutoff. Without it, omit `developed_cutoff`.", optional=True),
    ),
)
