"""Articles 11.8.4.1 and 11.9.4.3: the embedment that a pile needs, beyond that for equilibrium."""

from dataclasses import dataclass, replace
from itertools import pairwise

from codecheck.mechanics.beam import DEPTH_TOLERANCE
from codecheck.mechanics.embedded_beam import Statics
from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.search import root
from codecheck.plugin import (
    FT,
    KIP,
    STRENGTH,
    Check,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    WaterTable,
    at_least,
    check,
    exceeds,
    greatest,
    quantity,
    solved,
    step,
)
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck_plugins.aashto.pile.ground.layers import EmbeddedLayer, effective_stress
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment
from codecheck_plugins.aashto.pile.loads.active_pressure import active_along
from codecheck_plugins.aashto.pile.loads.surcharge_removed import GreaterEffects, effects_in
from codecheck_plugins.aashto.pile.members.statics import LoadCase
from codecheck_plugins.aashto.pile.stability.passive_pressure import ClayResistance, passive_along
from codecheck_plugins.aashto.pile.stability.wider_arching import WiderArching
from codecheck_plugins.aashto.pile.stress_states import PASSIVE, STATE


@dataclass(frozen=True)
class _PressureBelowPivot:
    """Below a cantilever's pivot, the pressure is passive behind the pile and active in front of it."""

    behind: Piecewise
    in_front: Piecewise
    on_passive: float
    on_active: float
    width: float
    clay: ClayResistance | None
    pile_earth: Parameters

    def load(self, layer: EmbeddedLayer) -> Piecewise:
        passive = passive_along(replace(layer, variation=None, cohesive_variation=None), self.behind) * self.on_passive
        active = active_along(layer, self.in_front, self.pile_earth) * self.on_active
        if self.clay and layer.clay_strength:
            passive = self.clay.pressure(layer, passive, active, Piecewise())
        return (passive - active) * self.width


@dataclass(frozen=True)
class _DeeperToe:
    """`force` is the reaction at the pivot. `presumed` is what the usual increase resists in the strongest soil."""

    tip: float
    force: float
    presumed: float


def _deeper_toe(
    statics: Statics, layers: list[EmbeddedLayer], reversal: _PressureBelowPivot, increase: float
) -> _DeeperToe | None:
    """None where the usual increase in embedment is enough."""
    level, pivot = layers[0].top, statics.beam.length
    usual = level + increase * (pivot - level)
    if len(layers) == 1 or layers[0].bottom >= usual:
        return None
    above = (replace(layer, top=pivot, bottom=usual) for layer in layers if layer.top < pivot)
    force, presumed = abs(statics.beam.shear(pivot)), max(reversal.load(layer).integral(usual) for layer in above)
    needed = min(force, presumed)
    load = Piecewise.total(map(reversal.load, layers)).between(pivot, layers[-1].bottom)
    if at_least(load.integral(usual), needed):
        return None
    for upper, lower in pairwise([usual, *(depth for depth in load.sign_changes if depth > usual)]):
        if load.integral(lower) >= needed:
            tip = root(lambda depth: load.integral(depth) - needed, upper, lower, DEPTH_TOLERANCE)
            return _DeeperToe(tip, force, presumed)
    raise Unstable("No embedment balances the wall: the ground below the pivot is too weak to hold the toe.")


@quantity(PASSIVE, "Embedment for weaker ground below the pivot", "D_w", FT, limit_states=STRENGTH, per=STATE)
def embedment_in_weak_ground(
    embedded_layers: list[EmbeddedLayer],
    pile_statics: Statics,
    load_cases: list[LoadCase] | None,
    overburden: Value,
    water_table: WaterTable | None,
    front_water_depth: Value | None,
    passive_resistance_factor: Value,
    earth_load_factor: Value,
    embedded_width: Value,
    clay_resistance: ClayResistance | None,
    pile_earth: Parameters,
) -> Value:
    """The usual increase presumes uniform soil. Weaker ground must resist the lesser of R_0 and R_s."""
    if pile_statics.method != "cantilever":
        raise NotApplicable("An anchored pile has no pivot in the ground.")
    if len(embedded_layers) == 1:
        raise NotApplicable("One soil lies along the whole embedment.")
    reversal = _PressureBelowPivot(
        effective_stress(embedded_layers, water_table.depth if water_table else None, overburden.value),
        effective_stress(embedded_layers, front_water_depth),
        passive_resistance_factor.value,
        earth_load_factor.value,
        embedded_width.value,
        clay_resistance,
        pile_earth,
    )
    cases = (pile_statics, *effects_in(load_cases or [], lambda case: case.statics))
    toes = (_deeper_toe(each, embedded_layers, reversal, pile_earth.embedment_increase.value) for each in cases)
    worst = max(filter(None, toes), key=lambda toe: toe.tip, default=None)
    if worst is None:
        raise NotApplicable("The ground below the pivot holds the toe within the usual increase.")
    force = solved("R_0", worst.force, KIP, "the force at the pivot, in the governing load case")
    presumed = solved(
        "R_s", worst.presumed, KIP, "the resistance of the usual increase in the strongest soil above the pivot"
    )
    method = "the depth at which the ground below the pivot resists the lesser of the two"
    return solved("D_w", worst.tip - embedded_layers[0].top, FT, method, force, presumed)


@check(PASSIVE, "Embedment for passive resistance", limit_states=STRENGTH, per=STATE)
def pile_embedment(
    embedment_for_equilibrium: Value,
    embedment_in_weak_ground: Value | None,
    surcharge_relief: GreaterEffects | None,
    embedment: DesignEmbedment,
    anchors: tuple[Anchor, ...],
    full_load_case: LoadCase,
    load_cases: list[LoadCase] | None,
    wider_arching: WiderArching,
    pile_earth: Parameters,
) -> Check:
    """A cantilever needs more than the embedment for equilibrium, to develop the reaction below its pivot."""
    needed = embedment_for_equilibrium if anchors else pile_earth.embedment_increase * embedment_for_equilibrium
    if more := (surcharge_relief.embedment if anchors and surcharge_relief else embedment_in_weak_ground):
        needed = greatest(needed, more)
    if exceeds(needed, embedment) and not (embedment_in_weak_ground and embedment_in_weak_ground > embedment):
        increase = 1.0 if anchors else pile_earth.embedment_increase.value
        wider_arching.hold_if_adequate([full_load_case, *(load_cases or ())], increase, embedment.value / needed.value)
    return Check(demand=step("D_req", needed, FT), capacity=embedment)
