"""Limits on walls in clay: the long-term strength, the stability number, and basal heave."""

from codecheck.plugin import (
    KSF,
    NUMBER,
    Backslope,
    Check,
    Each,
    Manual,
    MissingInput,
    NotApplicable,
    NotCovered,
    OverallStability,
    Parameters,
    Value,
    WaterTable,
    at_most,
    check,
    consulted,
    path_of,
    quantity,
    solved,
    step,
)
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.loads import StripLoad
from codecheck_plugins.aashto.earth_pressure.backslope import crest_height
from codecheck_plugins.aashto.pile.ground.layers import Layer
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment, DesignHeight, SoilProfile
from codecheck_plugins.aashto.pile.loads.apparent_envelopes import total_weight
from codecheck_plugins.aashto.pile.stress_states import PASSIVE, STATE


@check("3.11.5.6", "Long-term strength of clay")
def long_term_stability(
    soil_profile: SoilProfile, height: Value, embedment: Value, design_life: Value | None, pile_clay: Parameters
) -> Check:
    """The undrained diagrams are for temporary walls. A permanent wall must also stand once the clay drains."""
    zones = (*soil_profile.retained, *soil_profile.embedded)
    along_pile = (zone.soil for zone in zones if zone.depth < height.value + embedment.value)
    fields = [path_of(soil, "friction_angle") for soil in along_pile if soil.friction_angle.value == 0]
    if not fields:
        raise NotApplicable("Every soil along the pile has a friction angle, so the wall has a drained analysis.")
    if design_life and at_most(design_life, pile_clay.temporary_life):
        raise Manual("The clay is analyzed only as undrained. Confirm that it cannot soften during the wall's life.")
    raise MissingInput(
        *fields,
        reason="A permanent wall needs the drained friction angle of the clay, besides its undrained strength. "
        "For a temporary wall, give design_life.",
    )


@check("3.11.5.6", "Maximum stability number for a cantilever in clay", per=STATE, resistance=False,
       standing="unverified")  # fmt: skip
def stability_number(
    anchors: tuple[Anchor, ...],
    retained_layers: list[Layer],
    embedded_soils: list[Layer],
    height: DesignHeight,
    embedment: DesignEmbedment,
    water_table: WaterTable | None,
    pile_clay: Parameters,
) -> Check:
    strengths = [each.clay_strength for each in embedded_soils if each.top <= height.value + embedment.value]
    if anchors or not all(strengths):
        raise NotApplicable("The wall is not a cantilever that is embedded wholly in undrained clay.")
    weight = step("σ_v", total_weight(retained_layers, height, water_table), KSF)
    number = step("N_s", weight / max(filter(None, strengths), key=float), NUMBER)
    return Check(demand=number, capacity=pile_clay.maximum_stability_number)


def _mean_pressure(strips: tuple[StripLoad, ...], width: float) -> float:
    """Over this width of ground, measured from the wall."""
    return sum(each.pressure.value * max(min(each.to.value, width) - each.from_.value, 0) for each in strips) / width


@quantity(PASSIVE, "Factor of safety against basal heave", "FS_h", per=STATE)
def heave_safety_factor(
    retained_layers: list[Layer],
    embedded_soils: list[Layer],
    height: DesignHeight,
    embedment: DesignEmbedment,
    water_table: WaterTable | None,
    backslope: Backslope | None,
    traffic_pressure: Value | None,
    strip_loads: tuple[StripLoad, ...],
    pile_apparent: Parameters,
) -> Value:
    """The bearing capacity of the weakest clay near the base, over the overburden. The piles are neglected."""
    reach = height.value + max(height.value, embedment.value)
    strengths = [layer.clay_strength for layer in embedded_soils if layer.clay_strength and layer.top < reach]
    if not strengths:
        raise NotApplicable("No undrained clay lies below the excavation line.")
    load = total_weight(retained_layers, height, water_table)
    if backslope and (crest := crest_height(backslope)):
        load += retained_layers[0].soil.unit_weight * crest
    if traffic_pressure:
        load += traffic_pressure
    if strip_loads:
        mean = max(_mean_pressure(strip_loads, width) for width in (height.value, reach))
        load += solved("q_s", mean, KSF, "the strip loads, averaged over the width of the failure", height)
    return pile_apparent.bearing_factor * min(strengths, key=float) / step("σ_v", load, KSF)


@check(PASSIVE, "Basal heave in clay")
def base_heave(
    heave_safety_factor: Each[Value], overall_stability: OverallStability | None, pile_clay: Parameters
) -> Check:
    consulted("overall_stability")
    factor = min(heave_safety_factor, key=float)
    found = f"The factor of safety against basal heave is {factor.value:.2f}, neglecting the piles."
    if factor < pile_clay.heave_safety_factor and overall_stability is None:
        raise NotCovered(f"{found} A deep failure in the clay may govern, so a global stability analysis is required.")
    raise Manual(f"{found} Confirm that this is adequate, and that the clay cannot squeeze between the piles.")
