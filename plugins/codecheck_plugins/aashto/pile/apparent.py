"""Article 3.11.5.7: apparent earth pressure on anchored walls."""

from dataclasses import dataclass

from codecheck.mechanics.piecewise import Piecewise
from codecheck.model.soils import WaterTable
from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    KSF,
    PCF,
    Check,
    NotApplicable,
    Parameters,
    Value,
    assume,
    called,
    check,
    constant,
    greatest,
    note,
    quantity,
    required,
    sqrt,
    step,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.ground import PileGeotechnical
from codecheck_plugins.aashto.pile.earth import DRIVING
from codecheck_plugins.aashto.pile.layers import EmbeddedLayer, Layer, buoyant_weight
from codecheck_plugins.aashto.pile.states import STATE, STATIC


@dataclass(frozen=True)
class Envelope:
    """An unfactored trapezoid, which rises to its peak over `rise` and falls to the excavation line over `fall`."""

    peak: Value
    rise: float
    fall: float

    def load(self, height: Value) -> float:
        return self.peak.value * (height.value - (self.rise + self.fall) / 2)


def _mean_weight(layer: Layer, height: Value, water_table: WaterTable | None) -> Value:
    """The unit weight that gives the same effective active thrust as the partly submerged soil."""
    moist = layer.soil.unit_weight
    if water_table is None or water_table.depth >= height:
        return moist
    buoyant = step("γ′", buoyant_weight(layer.soil), PCF)
    return step("γ_e", moist - (moist - buoyant) * ((height - water_table.depth) / height) ** 2, PCF)


def _stiff_clay_peak(weight: Value, geotechnical: PileGeotechnical, pile_apparent: Parameters) -> Value:
    if given := geotechnical.stiff_clay_coefficient:
        return step("p_stiff", greatest(given, pile_apparent.stiff_clay_least) * weight, KSF)
    assume("geotechnical.stiff_clay_coefficient is not given, and is taken at the top of its range.")
    return step("p_stiff", pile_apparent.stiff_clay_most * weight, KSF)


def _soft_clay_peak(
    strength: Value,
    weight: Value,
    height: Value,
    below: list[EmbeddedLayer],
    geotechnical: PileGeotechnical,
    pile_apparent: Parameters,
) -> Value:
    coefficient = 1 - 4 * strength / weight
    weakest = min((layer.clay_strength for layer in below if layer.clay_strength), key=float, default=None)
    if weakest and pile_apparent.bearing_factor * weakest < weight:
        reason = "The clay below the excavation line is too weak to carry the ground behind the wall."
        depth = required(geotechnical.base_failure_depth, reason)
        overload = 1 - pile_apparent.bearing_factor * called("S_ub", weakest) / weight
        coefficient += 2 * sqrt(constant(2)) * depth / height * overload
    return step("p_soft", step("k_s", greatest(coefficient, pile_apparent.soft_clay_least)) * weight, KSF)


@quantity("3.11.5.7", "Envelope of apparent pressure", per=STATE)
def apparent_envelope(
    anchors: tuple[Anchor, ...],
    height: Value,
    retained_layer: Layer,
    embedded_layers: list[EmbeddedLayer],
    water_table: WaterTable | None,
    geotechnical: PileGeotechnical,
    pile_apparent: Parameters,
) -> Envelope:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    depths = sorted((anchor.depth for anchor in anchors), key=float)
    first, last = step("H_1", depths[0], FT), step("H_n+1", height - depths[-1], FT)
    ramps = 2 / 3 * first.value, 2 / 3 * last.value
    if geotechnical.total_load:
        return Envelope(step("p", geotechnical.total_load / (height - first / 3 - last / 3), KSF), *ramps)
    strength = retained_layer.clay_strength
    if strength is None:
        load = retained_layer.active * _mean_weight(retained_layer, height, water_table) * height**2
        return Envelope(step("p", load / (1.5 * height - 0.5 * first - 0.5 * last), KSF), *ramps)
    weight = step("σ_v", _total_weight(retained_layer, height, water_table), KSF)
    stability = step("N_s", weight / strength)
    envelopes = []
    if stability < pile_apparent.soft_clay_from.value * (1 - 1e-9):
        envelopes.append(Envelope(_stiff_clay_peak(weight, geotechnical, pile_apparent), *ramps))
    if stability > pile_apparent.stiff_clay_to.value * (1 + 1e-9):
        peak = _soft_clay_peak(strength, weight, height, embedded_layers, geotechnical, pile_apparent)
        envelopes.append(Envelope(peak, height.value / 4, 0.0))
    if len(envelopes) > 1:
        note("The clay lies between stiff and soft, so the envelope with the greater total load governs.")
    return max(envelopes, key=lambda envelope: envelope.load(height))


def _total_weight(layer: Layer, height: Value, water_table: WaterTable | None) -> Value:
    soil = layer.soil
    if water_table is None or water_table.depth >= height or soil.saturated_unit_weight is None:
        return soil.unit_weight * height
    return soil.unit_weight * water_table.depth + soil.saturated_unit_weight * (height - water_table.depth)


@quantity("3.11.5.7", "Greatest apparent pressure", "p_a", KSF, limit_states=STATIC, per=STATE)
def apparent_pressure(apparent_envelope: Envelope, earth_load_factor: Value) -> Value:
    return earth_load_factor * apparent_envelope.peak


@quantity("3.11.5.7", "Apparent pressure on the exposed wall", limit_states=STATIC, per=STATE, adds_to=DRIVING)
def apparent_diagram(apparent_envelope: Envelope, apparent_pressure: Value, height: Value) -> PressureDiagram:
    peak, base = apparent_pressure.value, height.value
    corners = (0, 0), (apparent_envelope.rise, peak), (base - apparent_envelope.fall, peak), (base, 0)
    return PressureDiagram("earth", Piecewise.through(*corners))


@check("3.11.5.7", "Given total load, against the active thrust", per=STATE, resistance=False)
def total_load(
    geotechnical: PileGeotechnical, retained_layer: Layer, height: Value, water_table: WaterTable | None
) -> Check:
    """No wall carries less than the active thrust, so a smaller total is a slip."""
    if geotechnical.total_load is None:
        raise NotApplicable("The file gives no total load.")
    if strength := retained_layer.clay_strength:
        thrust = greatest(0.5 * _total_weight(retained_layer, height, water_table) - 2 * strength, 0) * height
    else:
        thrust = 0.5 * retained_layer.active * _mean_weight(retained_layer, height, water_table) * height**2
    return Check(demand=step("P_a", thrust, KIP_PER_FT), capacity=geotechnical.total_load)
