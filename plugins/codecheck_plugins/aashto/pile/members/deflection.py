"""Articles 11.8.3.1 and 11.9.3.1: deflection of the pile at the service limit state."""

from codecheck.mechanics.beam import ElasticCurve
from codecheck.mechanics.embedded_beam import Statics
from codecheck.plugin import (
    FT,
    IN,
    KIP_FT2,
    SERVICE,
    Check,
    Manual,
    Parameters,
    assume,
    check,
    note,
    quantity,
    required,
    solved,
    step,
)
from codecheck.walls.soldier_pile.members import Piles, Section
from codecheck_plugins.aashto.pile.stress_states import STATE
from codecheck_plugins.names import STRUCTURAL

_MOVEMENT = "11.8.3.1, 11.9.3.1"


@quantity(_MOVEMENT, "Deflected shape of the pile", limit_states=SERVICE, per=STATE)
def elastic_curve(
    pile_statics: Statics, other_statics: list[Statics] | None, steel_section: Section, pile_steel: Parameters
) -> ElasticCurve:
    stiffness = step("EI", pile_steel.elastic_modulus * required(steel_section.moment_of_inertia), KIP_FT2)
    held = "fixed at the depth for equilibrium" if pile_statics.method == "cantilever" else "on rigid anchors and toe"
    assume(f"Deflection is the bending of the steel alone, {held}. Movement of the ground adds to it.")
    curves = [
        ElasticCurve(each.bending, stiffness.value, each.supports) for each in (pile_statics, *(other_statics or ()))
    ]
    if len(curves) == 1:
        return curves[0]
    note("The deflection is for the apparent pressure diagram that makes it largest.")
    return max(curves, key=lambda curve: curve.maximum().size)


@check(_MOVEMENT, "Deflection of the pile", limit_states=SERVICE, per=STATE, parts=STRUCTURAL)
def pile_deflection(elastic_curve: ElasticCurve, piles: Piles) -> Check:
    greatest = elastic_curve.maximum()
    depth = solved("z_Δ", greatest.depth, FT, "the depth of the maximum, below the top of the wall")
    deflection = solved("Δ", greatest.size, IN, "M / EI integrated twice", depth)
    if piles.allowable_deflection is None:
        message = "Judge the deflection against what stands behind the wall, or give piles.allowable_deflection."
        raise Manual(message, deflection)
    return Check(demand=deflection, capacity=piles.allowable_deflection)
