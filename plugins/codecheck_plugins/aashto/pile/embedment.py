"""Articles 11.8.4.1 and 11.9.4.3: the embedment that a pile needs, beyond that for equilibrium."""

from dataclasses import dataclass, replace
from itertools import pairwise

from codecheck.mechanics.beam import DEPTH_TOLERANCE
from codecheck.mechanics.embedded_beam import Statics
from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.search import root
from codecheck.model.soils import WaterTable
from codecheck.plugin import (
    FT,
    KIP,
    STRENGTH,
    Check,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    check,
    greatest,
    quantity,
    solved,
    step,
)
from codecheck.rounding import at_least
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck_plugins.aashto.pile.earth import active_along, passive_along
from codecheck_plugins.aashto.pile.layers import EmbeddedLayer, effective_stress
from codecheck_plugins.aashto.pile.relief import Relief
from codecheck_plugins.aashto.pile.states import PASSIVE, STATE


@dataclass(frozen=True)
class _Reversal:
    """Below a cantilever's pivot the ground behind is passive, and that in front is active."""

    behind: Piecewise
    in_front: Piecewise
    on_passive: float
    on_active: float
    width: float
    pile_earth: Parameters

    def load(self, layer: EmbeddedLayer) -> Piecewise:
        passive = passive_along(replace(layer, variation=None), self.behind) * self.on_passive
        return (passive - active_along(layer, self.in_front, self.pile_earth) * self.on_active) * self.width


@quantity(PASSIVE, "Embedment for weaker ground below the pivot", "D_w", FT, limit_states=STRENGTH, per=STATE)
def embedment_in_weak_ground(
    embedded_layers: list[EmbeddedLayer],
    pile_statics: Statics,
    overburden: Value,
    water_table: WaterTable | None,
    front_water_depth: Value | None,
    passive_resistance_factor: Value,
    earth_load_factor: Value,
    embedded_width: Value,
    pile_earth: Parameters,
) -> Value:
    """The usual increase presumes one soil. Weaker ground must give the pivot's force, or what the best soil would."""
    if pile_statics.method != "cantilever":
        raise NotApplicable("An anchored pile has no pivot in the ground.")
    level, pivot = embedded_layers[0].top, pile_statics.beam.length
    usual = level + pile_earth.embedment_increase.value * (pivot - level)
    if len(embedded_layers) == 1 or embedded_layers[0].bottom >= usual:
        raise NotApplicable("One soil lies along the whole embedment.")
    reversal = _Reversal(
        effective_stress(embedded_layers, water_table.depth if water_table else None, overburden.value),
        effective_stress(embedded_layers, front_water_depth),
        passive_resistance_factor.value,
        earth_load_factor.value,
        embedded_width.value,
        pile_earth,
    )
    above = (replace(layer, top=pivot, bottom=usual) for layer in embedded_layers if layer.top < pivot)
    best = max(reversal.load(layer).integral(usual) for layer in above)
    force = solved("R_0", abs(pile_statics.beam.shear(pivot)), KIP, "the force at the pivot")
    presumed = solved("R_s", best, KIP, "what the usual increase gives in the best soil above the pivot")
    needed = min(force.value, presumed.value)
    load = Piecewise.total(map(reversal.load, embedded_layers)).between(pivot, embedded_layers[-1].bottom)
    if at_least(load.integral(usual), needed):
        raise NotApplicable("The ground below the pivot holds the toe within the usual increase.")
    for upper, lower in pairwise([usual, *(depth for depth in load.turns() if depth > usual)]):
        if load.integral(lower) >= needed:
            tip = root(lambda depth: load.integral(depth) - needed, upper, lower, DEPTH_TOLERANCE)
            return solved("D_w", tip - level, FT, "where the ground below the pivot gives the lesser", force, presumed)
    raise Unstable("No embedment balances the wall: the ground below the pivot is too weak to hold the toe.")


@check(PASSIVE, "Embedment against passive failure", limit_states=STRENGTH, per=STATE)
def pile_embedment(
    embedment_for_equilibrium: Value,
    embedment_in_weak_ground: Value | None,
    surcharge_relief: Relief | None,
    embedment: Value,
    anchors: tuple[Anchor, ...],
    pile_earth: Parameters,
) -> Check:
    """A cantilever needs more, for the ground below its pivot to push back."""
    needed = embedment_for_equilibrium if anchors else pile_earth.embedment_increase * embedment_for_equilibrium
    if more := (surcharge_relief.embedment if anchors and surcharge_relief else embedment_in_weak_ground):
        needed = greatest(needed, more)
    return Check(demand=step("D_req", needed, FT), capacity=embedment)
