"""The limit on strain, the forces at a cut-off, and shrinkage and temperature steel as Caltrans works them out."""

from codecheck.plugin import (
    FT,
    IN2_PER_FT,
    KIP_PER_FT,
    ULTIMATE,
    Check,
    Each,
    Manual,
    Parameters,
    Value,
    check,
    exceeds,
    greatest,
    quantity,
    step,
)
from codecheck.walls.concrete_cantilever.spans import Loading
from codecheck_plugins.aashto.concrete.development import Development
from codecheck_plugins.aashto.concrete.flexure import Block
from codecheck_plugins.aashto.concrete.longitudinal import longitudinal_tension
from codecheck_plugins.aashto.concrete.members import (
    LONG_MEMBERS,
    Member,
    for_each_member,
    for_each_section,
    for_members,
)
from codecheck_plugins.aashto.concrete.shear_factors import ShearMethod
from codecheck_plugins.names import BDP, STRUCTURAL


@for_each_section
@check("5.6.2.1", "net tensile strain", parts=STRUCTURAL, resistance=False, standing="agency")
def strain_limit(block: Block, concrete_flexure: Parameters) -> Check:
    return Check(demand=concrete_flexure.least_strain, capacity=block.strain)


@for_each_member
@quantity(
    "11.2.2.4.3",
    "required shrinkage and temperature reinforcement",
    "A_st",
    IN2_PER_FT,
    source=BDP,
    standing="agency",
)
def temperature_area(member: Member, concrete_temperature: Parameters) -> Value:
    """Half on each face."""
    return concrete_temperature.ratio * member.thickness / 2


@for_members(*LONG_MEMBERS)
@check(
    "11.2.2.4.1",
    "longitudinal reinforcement one development length before the cutoff",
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
    """The example shortens that length by an amendment that was not seen, so a shortfall is for the engineer."""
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
