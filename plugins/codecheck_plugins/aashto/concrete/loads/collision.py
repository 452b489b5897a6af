"""Article A13.2: vehicle impact (CT) on a barrier on top of the stem."""

from dataclasses import dataclass

from codecheck.plugin import (
    COLLISION,
    FT,
    KIP_PER_FT,
    Force,
    NotApplicable,
    Parameters,
    Value,
    condition,
    least,
    quantity,
    required,
    step,
)
from codecheck.walls.concrete_cantilever.loads import Barrier
from codecheck.walls.concrete_cantilever.members import Stem


@dataclass(frozen=True)
class ImpactDistribution:
    """The length of wall that resists the impact, as a function of the depth below it."""

    length: Value
    rate: Value
    at_wall_end: bool
    joint_spacing: Value | None

    def __call__(self, depth: Value) -> Value:
        one_way = self.rate * depth
        width = self.length / 2 + one_way if self.at_wall_end else self.length + 2 * one_way
        return least(width, self.joint_spacing) if self.joint_spacing else width


@condition(COLLISION, "3.4.1", "The wall is exposed to vehicle impact")
def has_collision(barrier: Barrier | None) -> None:
    if barrier is None:
        raise NotApplicable("The wall has no barrier.")
    if required(barrier.collision_load, "Give 0 kip if no vehicle can reach the barrier.") <= 0:
        raise NotApplicable("No vehicle can reach the barrier.")


@quantity("A13.2", "Distribution of the impact force with depth", limit_states=COLLISION, standing="unverified")
def collision_spread(barrier: Barrier, stem: Stem, concrete_collision: Parameters) -> ImpactDistribution:
    length = required(barrier.collision_length)
    joints = [each for each in (barrier.joint_spacing, stem.expansion_joint_spacing) if each]
    return ImpactDistribution(
        length, concrete_collision.spread, barrier.at_wall_end, least(*joints) if joints else None
    )


@quantity("A13.2", "Vehicle impact force at the base (CT)", "P_CT", KIP_PER_FT, limit_states=COLLISION)
def collision_force(barrier: Barrier, collision_spread: ImpactDistribution, base_level: Value) -> Value:
    return required(barrier.collision_load) / step("L_CT", collision_spread(base_level + barrier.height), FT)


@quantity("A13.2", "Vehicle impact on the wall", limit_states=COLLISION, adds_to="external_forces")
def collision_forces(collision_force: Value, barrier: Barrier, base_level: Value) -> Force:
    return Force("Collision", "CT", "horizontal", collision_force, base_level + barrier.height)
