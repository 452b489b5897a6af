"""What applies to a concrete wall and is not analysed under allowable stress."""

from codecheck.plugin import Check, NotApplicable, NotCovered, check, required
from codecheck.walls.concrete_cantilever.parts import Barrier


@check("structural design", "Strength of the stem, toe, heel and key", parts=("structural",))
def structural_design() -> Check:
    raise NotCovered(
        "Concrete members are not analysed under allowable stress. Check them under an LRFD ruleset, or list "
        "structural under by_others."
    )


@check("collision", "Collision with the barrier")
def collision(barrier: Barrier | None) -> Check:
    if barrier is None:
        raise NotApplicable("The wall has no barrier.")
    if required(barrier.collision_load, "Give 0 kip if no vehicle can reach the barrier.") <= 0:
        raise NotApplicable("No vehicle can reach the barrier.")
    raise NotCovered("A collision is not analysed under allowable stress. Check the wall under an LRFD ruleset too.")
