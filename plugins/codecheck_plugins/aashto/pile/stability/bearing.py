"""Article 11.9.4.1: axial bearing resistance of an anchored pile."""

import math

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    KIP,
    KIP_PER_FT,
    KSF,
    PI,
    STRENGTH,
    Check,
    Combination,
    Credit,
    Each,
    Manual,
    MissingInput,
    Parameters,
    Value,
    assume,
    check,
    exceeds,
    exp,
    note,
    quantity,
    solved,
    step,
    take_credit,
    tan,
    total,
)
from codecheck.walls.soldier_pile.members import Lagging, Piles, Section
from codecheck.walls.soldier_pile.soils import PileGeotechnical
from codecheck_plugins.aashto.earth_pressure.coefficients import rankine_passive
from codecheck_plugins.aashto.pile.ground.layers import Layer, effective_stress
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment, DesignHeight
from codecheck_plugins.aashto.pile.loads.active_pressure import factor_on
from codecheck_plugins.aashto.pile.stress_states import STATE

GIVEN_AXIAL_RESISTANCE = Credit(
    "given_axial_resistance",
    "Given axial resistance of the pile",
    without="an upper estimate of the nominal axial resistance in its place",
)


@quantity("11.9.4.1", "Factored axial load on the ground, per pile", "Q_u", KIP, limit_states=STRENGTH)
def pile_bearing_load(
    pile_axial_load: Value,
    piles: Piles,
    lagging: Lagging | None,
    height: DesignHeight,
    embedment: DesignEmbedment,
    pile_weight: Parameters,
    combination: Combination,
) -> Value:
    assume("The axial load excludes any facing over the lagging. The hole is assumed to be full of concrete.")
    weights = []
    if hole := piles.hole_diameter:
        weights.append(step("W_c", pile_weight.concrete * PI * hole**2 / 4 * (height + embedment), KIP))
    if lagging:
        weights.append(step("W_l", pile_weight.timber * lagging.thickness * piles.spacing * height, KIP))
    return pile_axial_load + factor_on("DC", combination) * total(weights) if weights else pile_axial_load


def _unit_tip_resistance(layer: Layer, stress: Value, pile_axial: Parameters) -> Value:
    if layer.clay_strength:
        return pile_axial.clay_tip_factor * layer.clay_strength
    friction = layer.soil.friction_angle
    surcharge_factor = step("N_q", exp(PI * tan(friction)) * rankine_passive(friction))
    cohesion_factor = (surcharge_factor - 1) / tan(friction) + surcharge_factor
    return stress * surcharge_factor * (1 + tan(friction)) + layer.soil.cohesion * cohesion_factor


def _side_resistance(layer: Layer, stress: Piecewise, tip: float) -> float:
    """The soil's full shear strength, per unit of the pile's perimeter."""
    bottom = min(layer.bottom, tip)
    if layer.clay_strength:
        return layer.clay_strength.value * (bottom - layer.top)
    friction = stress.area(layer.top, bottom) * math.tan(layer.soil.friction_angle.value)
    return friction + layer.soil.cohesion.value * (bottom - layer.top)


@quantity("11.9.4.1", "Upper estimate of the nominal axial resistance", "R_est", KIP, per=STATE, standing="project")
def axial_resistance_estimate(
    column_length: Value,  # It does not apply to a cantilever, and then neither does this.
    embedded_soils: list[Layer],
    overburden: Value,
    front_water_depth: Value | None,
    embedment: DesignEmbedment,
    piles: Piles,
    steel_section: Section,
    embedded_width: Value,
    pile_axial: Parameters,
) -> Value:
    """A screening value and not a design method: it is meant to be more than a geotechnical report would allow."""
    note("The vertical effective stress is the mean of those behind and in front of the wall.")
    stress = effective_stress(embedded_soils, front_water_depth, overburden.value / 2)
    tip = embedded_soils[0].top + embedment.value
    layers = [layer for layer in embedded_soils if layer.top <= tip]
    if piles.hole_diameter:
        perimeter, area = PI * embedded_width, PI * embedded_width**2 / 4
    else:
        depth = steel_section.depth or embedded_width
        perimeter, area = 2 * (embedded_width + depth), embedded_width * depth
    along = sum(_side_resistance(layer, stress, tip) for layer in layers)
    side = solved("f_s", along, KIP_PER_FT, "the shear strength of the soil, summed over the embedment", embedment)
    at_tip = solved("σ′_t", stress.below(tip), KSF, "the vertical effective stress at the tip", overburden, embedment)
    unit_tip = step("q_p", _unit_tip_resistance(layers[-1], at_tip, pile_axial), KSF)
    return step("R_s", perimeter * side, KIP) + step("R_p", area * unit_tip, KIP)


@check("11.9.4.1", "Axial bearing resistance of the pile", limit_states=STRENGTH)
def pile_bearing(
    pile_bearing_load: Value, axial_resistance_estimate: Each[Value], geotechnical: PileGeotechnical, credit: Parameters
) -> Check:
    given, estimate = geotechnical.factored_axial_resistance, min(axial_resistance_estimate, key=float)
    if given is None and exceeds(pile_bearing_load, estimate):
        reason = (
            f"The factored axial load is {pile_bearing_load.value / estimate.value:.2f} times an upper estimate of the "
            "pile's nominal resistance in these soils."
        )
        raise MissingInput("geotechnical.factored_axial_resistance", reason=reason)
    if given is None:
        message = "Have the geotechnical designer confirm this load, or give geotechnical.factored_axial_resistance."
        raise Manual(message, step("Q_u", pile_bearing_load, KIP))
    if exceeds(given, credit.pile_axial_ratio.value * estimate.value):
        reason = (
            f"The given factored resistance is {given.value / estimate.value:.2f} times an upper estimate of the "
            "nominal resistance in these soils."
        )
        if not take_credit(GIVEN_AXIAL_RESISTANCE, reason):
            return Check(demand=pile_bearing_load, capacity=estimate)
    return Check(demand=pile_bearing_load, capacity=given)
