"""The limit on strain, and shrinkage and temperature steel as Caltrans works it out."""

from codecheck.plugin import IN2_PER_FT, Check, Parameters, Value, check, quantity
from codecheck_plugins.aashto.concrete.flexure import Block
from codecheck_plugins.aashto.concrete.members import Member, for_each_member, for_each_section
from codecheck_plugins.names import BDP, STRUCTURAL


@for_each_section
@check("5.6.2.1", "strain of the bars when the concrete crushes", parts=STRUCTURAL, resistance=False, standing="agency")
def strain_limit(block: Block, concrete_flexure: Parameters) -> Check:
    return Check(demand=concrete_flexure.least_strain, capacity=block.strain)


@for_each_member
@quantity(
    "11.2.2.4.3",
    "steel needed for shrinkage and temperature",
    "A_st",
    IN2_PER_FT,
    source=BDP,
    standing="agency",
)
def temperature_area(member: Member, concrete_temperature: Parameters) -> Value:
    """Half on each face."""
    return concrete_temperature.ratio * member.thickness / 2
