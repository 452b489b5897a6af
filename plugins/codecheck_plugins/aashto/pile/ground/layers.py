"""The ground as level layers, the water in it, and the vertical stress that they give."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    FT,
    KSF,
    NUMBER,
    PCF,
    Backslope,
    Parameters,
    ToeSlope,
    Unstable,
    Value,
    WaterTable,
    assume,
    cos,
    greatest,
    path_of,
    quantity,
    step,
)
from codecheck.walls.soldier_pile.soils import PileSoil
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.pile.ground.coefficients import Arching, active_coefficient_of, passive_coefficient_of
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment, DesignHeight, SoilProfile
from codecheck_plugins.aashto.pile.ground.toe_slope import cohesion_factor, cohesion_variation, passive_variation
from codecheck_plugins.aashto.pile.stress_states import STATE, StressState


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
    """`cohesive` is the passive pressure from cohesion.

    Under a bench or a slope of limited height, `variation` multiplies `passive` and `cohesive_variation` multiplies
    `cohesive`.
    """

    passive: Value
    arching: Value
    cohesive: Value | None
    variation: Piecewise | None = None
    cohesive_variation: Piecewise | None = None


def horizontal(symbol: str, coefficient: Value, soil: PileSoil, state: StressState) -> Value:
    if state.clay_strength(soil) or soil.wall_friction.value == 0:
        return coefficient
    return step(symbol, coefficient * cos(soil.wall_friction))


def buoyant_weight(soil: PileSoil) -> Value:
    if soil.saturated_unit_weight is None:
        assume(f"{path_of(soil, 'saturated_unit_weight')} is not given, so the moist unit weight is used.")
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


@quantity("3.11.5.6", "Soils above the excavation line", per=STATE)
def retained_layers(
    soil_profile: SoilProfile,
    stress_state: StressState,
    height: DesignHeight,
    active_coefficient: Value,
    backslope: Backslope | None,
) -> list[Layer]:
    state, zones = stress_state, soil_profile.retained
    if zones[-1].subscript.isdigit() and soil_profile.embedded[0].subscript == "f":
        assume(f"Stratum {zones[-1].subscript} ends at the excavation line, where the foundation soil starts.")
    layers = []
    for zone, bottom in zip(zones, [*(each.depth for each in zones[1:]), height.value], strict=True):
        soil, active = zone.soil, active_coefficient
        if zone.subscript:
            active = step(
                f"k_a{zone.subscript}", active_coefficient_of(soil, state, backslope, height), NUMBER, zone.name
            )
        active = horizontal(f"k_ah{zone.subscript}", active, soil, state)
        layers.append(Layer(zone.depth, bottom, soil, state.clay_strength(soil), active))
    return layers


@quantity("3.11.5.6", "Soils behind the embedded pile", per=STATE)
def embedded_soils(
    soil_profile: SoilProfile,
    stress_state: StressState,
    height: DesignHeight,
    search_depth: float,
    foundation_active_coefficient: Value,
    backslope: Backslope | None,
) -> list[Layer]:
    """Separate from the passive side, so that the load on the wall does not depend on the ground in front."""
    state, zones = stress_state, soil_profile.embedded
    extents = pairwise([height.value, *(zone.depth for zone in zones[1:]), search_depth])
    layers = []
    for zone, (top, bottom) in zip(zones, extents, strict=True):
        soil, active = zone.soil, foundation_active_coefficient
        if zone.subscript != "f":
            active = step(
                f"k_a{zone.subscript}", active_coefficient_of(soil, state, backslope, height), NUMBER, zone.name
            )
        active = horizontal(f"k_ah{zone.subscript}", active, soil, state)
        layers.append(Layer(top, bottom, soil, state.clay_strength(soil), active))
    return layers


def _under_slope(
    layer: EmbeddedLayer, slope: ToeSlope, level: float, embedment: Value, pile_earth: Parameters
) -> EmbeddedLayer:
    soil, depths = layer.soil, (layer.top - level, layer.bottom - level)
    if layer.passive <= 0:
        return layer
    frictional = None if soil.passive_coefficient else passive_variation(soil, slope, embedment, *depths, pile_earth)
    cohesive = cohesion_variation(soil, layer.passive, slope, *depths, pile_earth) if layer.cohesive else None
    return replace(
        layer,
        variation=frictional and frictional.lowered(level),
        cohesive_variation=cohesive and cohesive.lowered(level),
    )


@quantity("3.11.5.6", "Soils in front of the embedded pile", per=STATE)
def embedded_layers(
    soil_profile: SoilProfile,
    embedded_soils: list[Layer],
    stress_state: StressState,
    embedment: DesignEmbedment,
    passive_coefficient: Value,
    arching_factor: Value,
    near_toe_slope: ToeSlope | None,
    arching: Arching,
    pile_earth: Parameters,
) -> list[EmbeddedLayer]:
    state, slope, level = stress_state, near_toe_slope, embedded_soils[0].top
    layers = []
    for zone, layer in zip(soil_profile.embedded, embedded_soils, strict=True):
        soil, subscript, passive, arching_multiplier = zone.soil, zone.subscript, passive_coefficient, arching_factor
        if subscript != "f":
            passive = step(
                f"k_p{subscript}", passive_coefficient_of(soil, state, slope, embedment, pile_earth), NUMBER, zone.name
            )
            arching_multiplier = step(f"f_p{subscript}", arching.factor(soil, state), NUMBER, zone.name)
        passive = horizontal(f"k_ph{subscript}", passive, soil, state)
        cohesion = layer.clay_strength or soil.cohesion
        cohesive = cohesion * cohesion_factor(soil, passive, slope) if cohesion > 0 else None
        embedded = EmbeddedLayer(
            layer.top, layer.bottom, soil, layer.clay_strength, layer.active, passive, arching_multiplier, cohesive
        )
        layers.append(_under_slope(embedded, slope, level, embedment, pile_earth) if slope else embedded)
    return layers


@quantity("3.11.5.6", "Depth to the water level in front of the wall")
def front_water_depth(water_table: WaterTable | None, height: DesignHeight) -> Value | None:
    if water_table is None:
        return None
    if water_table.front_depth:
        return water_table.front_depth
    if water_table.depth < height:
        assume("The excavation is assumed to be dewatered, with the water in front at the excavation line.")
    return step("z_wf", greatest(water_table.depth, height), FT)


@quantity("3.11.5.1", "Effective vertical stress at the excavation line", "σ′_v", KSF)
def overburden(soil_profile: SoilProfile, height: DesignHeight, water_table: WaterTable | None) -> Value:
    first, *lower = soil_profile.retained
    bottoms = [*(zone.top for zone in lower if zone.top), height]
    stress = _weight_between(first.soil, None, bottoms[0], water_table)
    for zone, bottom in zip(lower, bottoms[1:], strict=True):
        at_top = step(f"σ′_v{zone.subscript}", stress, KSF, f"at the top of {zone.name}")
        stress = at_top + _weight_between(zone.soil, zone.top, bottom, water_table)
    return stress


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
