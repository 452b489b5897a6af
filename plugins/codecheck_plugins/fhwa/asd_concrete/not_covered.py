"""Checks of a concrete wall that are not calculated under allowable stress design."""

from codecheck.plugin import Check, NotCovered, check
from codecheck.walls.concrete_cantilever.loads import Barrier
from codecheck_plugins.aashto.concrete.loads import collision as lrfd
from codecheck_plugins.names import STRUCTURAL


@check("structural design", "Strength of the stem, toe, heel and key", parts=STRUCTURAL)
def structural_design() -> Check:
    raise NotCovered(
        "Concrete members are not analyzed under allowable stress. Check them under an LRFD ruleset, or list "
        "structural under by_others."
    )


@check("collision", "Collision with the barrier")
def collision(barrier: Barrier | None) -> Check:
    lrfd.has_collision.function(barrier)
    raise NotCovered("A collision is not analyzed under allowable stress. Check the wall under an LRFD ruleset too.")
