"""The ground as level layers, the water in it, and the vertical stress that they give."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from codecheck.mechanics.piecewise import Piecewise
from codecheck.model.ground import Backslope, ToeSlope
from codecheck.model.soils import WaterTable
from codecheck.plugin import (
    FT,
    KSF,
    NUMBER,
    PCF,
    Parameters,
    Unstable,
    Value,
    assume,
    cos,
    greatest,
    path_of,
    quantity,
    step,
)
from codecheck.walls.soldier_pile.members import Piles
from codecheck.walls.soldier_pile.soils import PileSoil, PileStratum, Soils
from codecheck_plugins.aashto.earth_pressure import WATER
from codecheck_plugins.aashto.pile.coefficients import active_of, arching_of, passive_of
from codecheck_plugins.aashto.pile.states import STATE, StressState
from codecheck_plugins.aashto.pile.toe_slope import cohesion_factor, passive_variation

_SEARCH_HEIGHTS = 10


@dataclass(frozen=True)
class Layer:
    """`active` is the horizontal part of the coefficient. A clay in total stress has its `clay_strength`."""

    top: float
    bottom: float
    soil: PileSoil
    clay_strength: Value | None
    active: Value


@dataclass(frozen=True)
class EmbeddedLayer(Layer):
    """`cohesive` is the passive pressure of cohesion. `variation` multiplies `passive` under irregular ground."""

    passive: Value
    arching: Value
    cohesive: Value | None
    variation: Piecewise | None


def horizontal(symbol: str, coefficient: Value, soil: PileSoil, state: StressState) -> Value:
    if state.clay_strength(soil) or soil.wall_friction.value == 0:
        return coefficient
    return step(symbol, coefficient * cos(soil.wall_friction))


def buoyant_weight(soil: PileSoil) -> Value:
    if soil.saturated_unit_weight is None:
        assume(f"{path_of(soil, 'saturated_unit_weight')} is not given, and is taken as the moist unit weight.")
    buoyant = soil.wet_unit_weight - WATER
    if buoyant <= 0:
        raise Unstable(f"{path_of(soil)} is no heavier than water and lies below the water table, so it floats.")
    return buoyant


def effective_stress(layers: Sequence[Layer], water_depth: Value | None, start: float = 0.0) -> Piecewise:
    """Vertical effective stress down the layers, from `start` at the top of the first."""
    points = [(layers[0].top, start)]
    for layer in layers:
        dry_to = min(max(water_depth.value, layer.top), layer.bottom) if water_depth else layer.bottom
        points.append((dry_to, points[-1][1] + layer.soil.unit_weight.value * (dry_to - layer.top)))
        if dry_to < layer.bottom:
            points.append((layer.bottom, points[-1][1] + buoyant_weight(layer.soil).value * (layer.bottom - dry_to)))
    return Piecewise.through(*points)


@quantity("3.11.5.6", "How deep a balance is sought")
def search_depth(height: Value, embedment: Value) -> float:
    """Far beyond any pile that could be built, so that a short pile is told how long it needs to be."""
    return height.value * (1 + _SEARCH_HEIGHTS) + 2 * embedment.value


def upper_strata(strata: tuple[PileStratum, ...], height: Value) -> list[PileStratum]:
    """Those that start above the excavation line. The last of them ends there."""
    return [stratum for stratum in strata if stratum.depth < height]


@quantity("3.11.5.6", "The soils above the excavation line", per=STATE)
def retained_layers(
    soils: Soils,
    strata: tuple[PileStratum, ...],
    stress_state: StressState,
    height: Value,
    active_coefficient: Value,
    backslope: Backslope | None,
) -> list[Layer]:
    state, upper = stress_state, upper_strata(strata, height)
    if upper:
        assume(f"Stratum {len(upper)} ends at the excavation line, where the foundation soil starts.")
    described = [("", soils.retained, active_coefficient)]
    for number, stratum in enumerate(upper, start=1):
        active = step(f"k_a{number}", active_of(stratum.soil, state, backslope, height), NUMBER, f"stratum {number}")
        described.append((str(number), stratum.soil, active))
    extents = pairwise([0.0, *(stratum.depth.value for stratum in upper), height.value])
    return [
        Layer(top, bottom, soil, state.clay_strength(soil), horizontal(f"k_ah{mark}", active, soil, state))
        for (top, bottom), (mark, soil, active) in zip(extents, described, strict=True)
    ]


@quantity("3.11.5.6", "The soils below the excavation line", per=STATE)
def embedded_layers(
    soils: Soils,
    strata: tuple[PileStratum, ...],
    stress_state: StressState,
    height: Value,
    embedment: Value,
    search_depth: float,
    foundation_active_coefficient: Value,
    passive_coefficient: Value,
    arching_factor: Value,
    backslope: Backslope | None,
    toe_slope: ToeSlope | None,
    piles: Piles,
    embedded_width: Value,
    pile_earth: Parameters,
) -> list[EmbeddedLayer]:
    state = stress_state
    reached = [stratum for stratum in strata if height < stratum.depth < search_depth]
    described = [("f", soils.foundation, foundation_active_coefficient, passive_coefficient, arching_factor)]
    for number, stratum in enumerate(reached, start=len(upper_strata(strata, height)) + 1):
        soil, remark = stratum.soil, f"stratum {number}"
        active: Value = step(f"k_a{number}", active_of(soil, state, backslope, height), NUMBER, remark)
        passive: Value = step(f"k_p{number}", passive_of(soil, state, toe_slope, embedment, pile_earth), NUMBER, remark)
        arching: Value = step(
            f"f_p{number}", arching_of(soil, state, piles, embedded_width, pile_earth), NUMBER, remark
        )
        described.append((str(number), soil, active, passive, arching))
    extents = pairwise([height.value, *(stratum.depth.value for stratum in reached), search_depth])
    layers = []
    for (top, bottom), (mark, soil, active, passive, arching) in zip(extents, described, strict=True):
        active, passive = (
            horizontal(f"k_ah{mark}", active, soil, state),
            horizontal(f"k_ph{mark}", passive, soil, state),
        )
        strength, variation = state.clay_strength(soil), None
        cohesion = strength or soil.cohesion
        cohesive = cohesion * cohesion_factor(soil, passive, toe_slope) if cohesion > 0 else None
        if toe_slope and not soil.passive_coefficient:
            level = height.value
            variation = passive_variation(soil, toe_slope, embedment, top - level, bottom - level, pile_earth)
            variation = variation and variation.lowered(level)
        layers.append(EmbeddedLayer(top, bottom, soil, strength, active, passive, arching, cohesive, variation))
    return layers


@quantity("3.11.5.6", "Depth of the water in front of the wall")
def front_water_depth(water_table: WaterTable | None, height: Value) -> Value | None:
    if water_table is None:
        return None
    if water_table.front_depth:
        return water_table.front_depth
    if water_table.depth < height:
        assume("The excavation is kept dry, so the water in front stands at the excavation line.")
    return step("z_wf", greatest(water_table.depth, height), FT)


@quantity("3.11.5.1", "Effective vertical stress at the excavation line", "σ′_v", KSF)
def overburden(soils: Soils, strata: tuple[PileStratum, ...], height: Value, water_table: WaterTable | None) -> Value:
    if upper := upper_strata(strata, height):
        stress = _weight_between(soils.retained, None, upper[0].depth, water_table)
        bottoms = [*(stratum.depth for stratum in upper[1:]), height]
        for number, (stratum, bottom) in enumerate(zip(upper, bottoms, strict=True), start=1):
            at_top = step(f"σ′_v{number}", stress, KSF, f"at the top of stratum {number}")
            stress = at_top + _weight_between(stratum.soil, stratum.depth, bottom, water_table)
        return stress
    return _weight_between(soils.retained, None, height, water_table)


def _weight_between(soil: PileSoil, top: Value | None, bottom: Value, water_table: WaterTable | None) -> Value:
    """The effective weight of a column of one soil. With no `top`, it starts at the top of the wall."""

    def down_to(depth: Value) -> Value:
        return depth - top if top else depth

    if water_table is None or water_table.depth >= bottom:
        return soil.unit_weight * down_to(bottom)
    buoyant = step("γ′", buoyant_weight(soil), PCF)
    if top and water_table.depth <= top:
        return buoyant * down_to(bottom)
    return soil.unit_weight * down_to(water_table.depth) + buoyant * (bottom - water_table.depth)
