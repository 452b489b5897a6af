"""Article 5.7.4: shear where the stem and the key join the footing. Each joint is taken as not roughened."""

from codecheck.plugin import (
    IN2_PER_FT,
    KIP_PER_FT,
    ULTIMATE,
    Check,
    NotApplicable,
    Parameters,
    Value,
    bar_area,
    check,
    least,
    quantity,
    step,
)
from codecheck.walls.concrete_cantilever.members import Key
from codecheck.walls.concrete_cantilever.spans import Loading
from codecheck_plugins.aashto.concrete.cantilevers import is_plain_stub
from codecheck_plugins.aashto.concrete.members import Member, for_members
from codecheck_plugins.names import STRUCTURAL

_at_each_joint = for_members("stem", "key")


@_at_each_joint
@quantity("5.7.4.3", "main bars across the joint", "A_vf", IN2_PER_FT)
def joint_steel(member: Member) -> Value:
    return bar_area(member.bars.size) / member.bars.spacing


def _yield_strength(member: Member, joint: Parameters) -> Value:
    return least(member.materials.yield_strength, joint.yield_strength)


@_at_each_joint
@quantity("5.7.4.3", "nominal shear resistance of the joint", "V_ni", KIP_PER_FT)
def joint_resistance(member: Member, joint_steel: Value, concrete_joint: Parameters) -> Value:
    """The weight on the joint, which helps, is left out."""
    joint, width = concrete_joint, member.thickness
    friction = joint.cohesion * width + joint.friction * joint_steel * _yield_strength(member, joint)
    return least(friction, joint.strength_share * member.materials.strength * width, joint.stress * width)


def _across_joint(loading: Loading, resistance: Value) -> Check:
    return Check(demand=step("V_ui", loading.shear(), KIP_PER_FT), capacity=step("V_ri", resistance, KIP_PER_FT))


@_at_each_joint
@check("5.7.4.3", "interface shear at the joint", limit_states=ULTIMATE, parts=STRUCTURAL)
def interface_shear(loading: Loading, joint_resistance: Value, concrete_shear_factor: Value) -> Check:
    return _across_joint(loading, concrete_shear_factor * joint_resistance)


@_at_each_joint
@check("5.7.4", "minimum interface shear reinforcement", parts=STRUCTURAL, resistance=False)
def interface_steel(member: Member, joint_steel: Value, concrete_joint: Parameters) -> Check:
    needed = concrete_joint.clamping * member.thickness / _yield_strength(member, concrete_joint)
    return Check(demand=step("A_vf,min", needed, IN2_PER_FT), capacity=joint_steel)


@check("5.7.4.3", "Key without bars: shear at its root", limit_states=ULTIMATE, parts=STRUCTURAL)
def plain_key_shear(
    shear_key: Key, key_loading: Loading, concrete_joint: Parameters, concrete_shear_factor: Value
) -> Check:
    """Cohesion alone holds it. At that stress, a key no deeper than it is wide does not crack in bending."""
    if not is_plain_stub(shear_key):
        raise NotApplicable("The key is checked as a reinforced member.")
    return _across_joint(key_loading, concrete_shear_factor * concrete_joint.cohesion * shear_key.width)
