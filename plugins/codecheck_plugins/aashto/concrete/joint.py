"""Article 5.7.4: shear across the joint between the stem and the footing, which is taken as not roughened."""

from codecheck.model.sizes import bar_area
from codecheck.plugin import IN2_PER_FT, KIP_PER_FT, ULTIMATE, Check, Parameters, Value, check, least, quantity, step
from codecheck.walls.concrete_cantilever.spans import Loading
from codecheck_plugins.aashto.concrete.members import STRUCTURAL, Member


@quantity("5.7.4.3", "Stem: main bars across the joint", "A_vf", IN2_PER_FT)
def stem_joint_steel(stem_member: Member) -> Value:
    return bar_area(stem_member.bars.size) / stem_member.bars.spacing


def _yield_strength(member: Member, joint: Parameters) -> Value:
    return least(member.materials.yield_strength, joint.yield_strength)


@quantity("5.7.4.3", "Stem: nominal shear resistance of the joint", "V_ni", KIP_PER_FT)
def stem_joint_resistance(stem_member: Member, stem_joint_steel: Value, concrete_joint: Parameters) -> Value:
    """The weight on the joint, which helps, is left out."""
    joint, width = concrete_joint, stem_member.thickness
    friction = joint.cohesion * width + joint.friction * stem_joint_steel * _yield_strength(stem_member, joint)
    return least(friction, joint.strength_share * stem_member.materials.strength * width, joint.stress * width)


@check("5.7.4.3", "Stem: interface shear at the joint", limit_states=ULTIMATE, parts=STRUCTURAL)
def stem_interface_shear(stem_loading: Loading, stem_joint_resistance: Value, concrete_shear_factor: Value) -> Check:
    demand = step("V_ui", stem_loading.shear(), KIP_PER_FT)
    return Check(demand=demand, capacity=step("V_ri", concrete_shear_factor * stem_joint_resistance, KIP_PER_FT))


@check("5.7.4", "Stem: least steel across the joint", parts=STRUCTURAL, resistance=False)
def stem_interface_steel(stem_member: Member, stem_joint_steel: Value, concrete_joint: Parameters) -> Check:
    needed = concrete_joint.clamping * stem_member.thickness / _yield_strength(stem_member, concrete_joint)
    return Check(demand=step("A_vf,min", needed, IN2_PER_FT), capacity=stem_joint_steel)
