"""Article 3.11.5.7: the shapes of apparent pressure in sand and in clay."""

from dataclasses import dataclass

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    KSF,
    NotApplicable,
    Parameters,
    Value,
    WaterTable,
    assume,
    called,
    constant,
    exceeds,
    falls_short,
    greatest,
    required,
    solved,
    sqrt,
    step,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor, top_down
from codecheck.walls.soldier_pile.soils import PileGeotechnical
from codecheck_plugins.aashto.pile.ground.layers import Layer
from codecheck_plugins.aashto.pile.loads.active_pressure import unfactored_active


@dataclass(frozen=True)
class Envelope:
    """An unfactored trapezoid, which rises to its peak over `rise` and falls to the excavation line over `fall`."""

    peak: Value
    rise: float
    fall: float

    @classmethod
    def over_end_spans(cls, peak: Value, first: Value, last: Value) -> "Envelope":
        return cls(peak, 2 / 3 * first.value, 2 / 3 * last.value)

    def load(self, height: Value) -> float:
        return self.peak.value * (height.value - (self.rise + self.fall) / 2)

    def diagram(self, peak: Value, height: Value) -> PressureDiagram:
        corners = (0, 0), (self.rise, peak.value), (height.value - self.fall, peak.value), (height.value, 0)
        return PressureDiagram("earth", Piecewise.through(*corners))


def active_thrust(layers: list[Layer], height: Value, water_table: WaterTable | None, pile_earth: Parameters) -> Value:
    top = layers[0]
    if len(layers) == 1 and not top.clay_strength and (water_table is None or water_table.depth >= height):
        return step("P_a", 0.5 * top.active * top.soil.unit_weight * height**2, KIP_PER_FT)
    thrust = unfactored_active(layers, water_table, pile_earth).integral(height.value)
    coefficients = (layer.active for layer in layers)
    return solved("P_a", thrust, KIP_PER_FT, "the area of the effective active pressure", height, *coefficients)


def _stiff_clay_peak(weight: Value, geotechnical: PileGeotechnical, pile_apparent: Parameters) -> Value:
    if given := geotechnical.stiff_clay_coefficient:
        return step("p_stiff", greatest(given, pile_apparent.stiff_clay_least) * weight, KSF)
    assume("geotechnical.stiff_clay_coefficient is not given, so the top of its range is used.")
    return step("p_stiff", pile_apparent.stiff_clay_most * weight, KSF)


def _soft_clay_peak(
    strength: Value,
    weight: Value,
    height: Value,
    below: list[Layer],
    geotechnical: PileGeotechnical,
    pile_apparent: Parameters,
) -> Value:
    coefficient = 1 - 4 * strength / weight
    weakest = min((layer.clay_strength for layer in below if layer.clay_strength), key=float, default=None)
    if weakest and pile_apparent.bearing_factor * weakest < weight:
        reason = "The overburden behind the wall exceeds the bearing capacity of the clay below the excavation line."
        depth = required(geotechnical.base_failure_depth, reason)
        overload = 1 - pile_apparent.bearing_factor * called("S_ub", weakest) / weight
        coefficient += 2 * sqrt(constant(2)) * depth / height * overload
    return step("p_soft", step("k_s", greatest(coefficient, pile_apparent.soft_clay_least)) * weight, KSF)


def end_spans(anchors: tuple[Anchor, ...], height: Value) -> tuple[Value, Value]:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    rows = top_down(anchors)
    return step("H_1", rows[0].depth, FT), step("H_n+1", height - rows[-1].depth, FT)


def code_envelopes(
    anchors: tuple[Anchor, ...],
    height: Value,
    retained_layers: list[Layer],
    embedded_soils: list[Layer],
    water_table: WaterTable | None,
    geotechnical: PileGeotechnical,
    pile_apparent: Parameters,
    pile_earth: Parameters,
) -> list[Envelope]:
    """Every diagram that applies to the retained soils, with the largest total load first."""
    first, last = end_spans(anchors, height)
    envelopes = []
    clays = [layer.clay_strength for layer in retained_layers if layer.clay_strength]
    if len(clays) < len(retained_layers):
        load = 2 * active_thrust(retained_layers, height, water_table, pile_earth)
        peak: Value = step("p", load / (1.5 * height - 0.5 * first - 0.5 * last), KSF)
        envelopes.append(Envelope.over_end_spans(peak, first, last))
    if clays and len(retained_layers) > 1:
        assume("In layered ground, each clay's apparent pressure diagram is applied over the full height.")
    for strength in clays:
        weight = step("σ_v", total_weight(retained_layers, height, water_table), KSF)
        stability = step("N_s", weight / strength)
        if falls_short(stability, pile_apparent.soft_clay_from):
            envelopes.append(
                Envelope.over_end_spans(_stiff_clay_peak(weight, geotechnical, pile_apparent), first, last)
            )
        if exceeds(stability, pile_apparent.stiff_clay_to):
            peak = _soft_clay_peak(strength, weight, height, embedded_soils, geotechnical, pile_apparent)
            envelopes.append(Envelope(peak, height.value / 4, 0.0))
    return sorted(envelopes, key=lambda envelope: -envelope.load(height))


def total_weight(layers: list[Layer], height: Value, water_table: WaterTable | None) -> Value:
    """The total vertical stress at the excavation line."""
    dry_to = water_table.depth.value if water_table else height.value
    if len(layers) == 1 and dry_to >= height.value:
        return layers[0].soil.unit_weight * height
    weight = 0.0
    for layer in layers:
        wet = max(layer.bottom - max(dry_to, layer.top), 0)
        weight += layer.soil.unit_weight.value * (layer.bottom - layer.top - wet)
        weight += layer.soil.wet_unit_weight.value * wet
    return solved("W", weight, KSF, "the weight of each soil, saturated below the water table", height)
