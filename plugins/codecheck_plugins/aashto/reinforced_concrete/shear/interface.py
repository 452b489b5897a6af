"""Article 5.7.4: interface shear at a member's fixed end, taken as a joint that is not roughened."""

from codecheck.plugin import (
    IN2_PER_FT,
    KIP_PER_FT,
    ULTIMATE,
    Check,
    Parameters,
    Value,
    bar_area,
    check,
    least,
    quantity,
    step,
)
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading
from codecheck_plugins.aashto.reinforced_concrete.member import Member
from codecheck_plugins.names import STRUCTURAL


@quantity("5.7.4.3", "Main bars across the joint", "A_vf", IN2_PER_FT)
def joint_steel(member: Member) -> Value:
    return bar_area(member.bars.size) / member.bars.spacing


def _yield_strength(member: Member, joint: Parameters) -> Value:
    return least(member.materials.yield_strength, joint.yield_strength)


@quantity("5.7.4.3", "Nominal shear resistance of the joint", "V_ni", KIP_PER_FT)
def joint_resistance(member: Member, joint_steel: Value, concrete_joint: Parameters) -> Value:
    """The permanent compressive force on the joint is conservatively neglected."""
    joint, width = concrete_joint, member.thickness
    friction = joint.cohesion * width + joint.friction * joint_steel * _yield_strength(member, joint)
    return least(friction, joint.strength_share * member.materials.strength * width, joint.stress * width)


def check_joint(loading: Loading, resistance: Value) -> Check:
    return Check(demand=step("V_ui", loading.shear(), KIP_PER_FT), capacity=step("V_ri", resistance, KIP_PER_FT))


@check("5.7.4.3", "interface shear at the joint", limit_states=ULTIMATE, parts=STRUCTURAL)
def interface_shear(loading: Loading, joint_resistance: Value, concrete_shear_factor: Value) -> Check:
    return check_joint(loading, concrete_shear_factor * joint_resistance)


@check("5.7.4", "Minimum interface shear reinforcement", parts=STRUCTURAL, resistance=False)
def interface_steel(member: Member, joint_steel: Value, concrete_joint: Parameters) -> Check:
    needed = concrete_joint.clamping * member.thickness / _yield_strength(member, concrete_joint)
    return Check(demand=step("A_vf,min", needed, IN2_PER_FT), capacity=joint_steel)
