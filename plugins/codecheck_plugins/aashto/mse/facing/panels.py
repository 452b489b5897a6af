"""Article 11.10.2.3: precast panels, as cantilevers from each layer, under its load spread over its band."""

from dataclasses import dataclass

from codecheck.plugin import (
    EXTREME,
    FT,
    IN,
    IN2_PER_FT,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    KSF,
    STRENGTH,
    Check,
    Each,
    NotApplicable,
    NotCovered,
    Parameters,
    Value,
    bar_area,
    called,
    check,
    exceeds,
    note,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.facing import Facing, PrecastPanel
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.reinforced_concrete.formulas import block_ratio, root_strength, transition_factor
from codecheck_plugins.names import INTERNAL, STRUCTURAL

_PARTS = INTERNAL + STRUCTURAL
_STATES = STRENGTH | EXTREME


@dataclass(frozen=True)
class PanelResistance:
    moment: Value
    shear: Value


@dataclass(frozen=True)
class PanelBand:
    """The pressure on one layer's band, its longer `span` toward a neighbor, and any `overhang` at an end."""

    number: int
    pressure: Value
    span: Value
    overhang: Value | None


@quantity("11.10.2.3", "Factored resistance of the panel, with its bars at mid-depth", limit_states=_STATES)
def panel_resistance(
    facing: Facing,
    concrete_flexure: Parameters,
    concrete_shear: Parameters,
    mse_panel: Parameters,
    resistance_factor: Parameters,
    limit_state: str,
) -> PanelResistance:
    if not isinstance(facing, PrecastPanel):
        raise NotApplicable("The facing is not of panels.")
    bars, strength = required(facing.bars), required(facing.concrete_strength)
    depth = step("d_e", required(facing.thickness) / 2, IN)
    steel = step("A_s", bar_area(bars.size) / bars.spacing, IN2_PER_FT)
    block = step("a", steel * bars.yield_strength / (concrete_flexure.block_stress * strength), IN)
    neutral_axis = step("c", block / block_ratio(strength, concrete_flexure), IN)
    strain = step("ε_t", concrete_flexure.crushing_strain * (depth - neutral_axis) / neutral_axis)
    yield_strain = step("ε_y", bars.yield_strength / concrete_flexure.steel_modulus)
    if strain < yield_strain:
        raise NotCovered("The panel's bars do not yield before its concrete crushes; check it by strain compatibility.")
    extreme = resistance_factor.extreme if limit_state in EXTREME else None
    factor: Value = extreme or concrete_flexure.tension_factor
    if not extreme and strain < concrete_flexure.tension_controlled_strain:
        factor = step("φ_f", transition_factor(strain, yield_strain, concrete_flexure))
    # The usual floor of 0.72 h would put the lever arm beyond bars that lie at mid-depth.
    lever = step("d_v", depth - block / 2, IN)
    concrete = concrete_shear.coefficient * mse_panel.shear_beta * root_strength(strength)
    return PanelResistance(
        step("M_r", factor * steel * bars.yield_strength * lever, KIP_FT_PER_FT),
        step("V_r", (extreme or concrete_shear.factor) * concrete * lever, KIP_PER_FT),
    )


@quantity("11.10.6.2.2", "Pressure on the facing", "σ_e", KSF, limit_states=_STATES, per="layer")
def facing_pressure(reinforcement_load: Value, tributary_height: Value, transient_load: Value | None = None) -> Value:
    return (reinforcement_load + transient_load if transient_load else reinforcement_load) / tributary_height


@quantity("11.10.2.3", "Bands of the facing", limit_states=_STATES)
def facing_bands(
    layer: Each[PlacedLayer], facing_pressure: Each[Value], tributary_height: Each[Value], height: Value
) -> list[PanelBand]:
    bands = []
    for number, (level, pressure, band) in enumerate(
        zip(layer, facing_pressure, tributary_height, strict=True), start=1
    ):
        ends = [*([] if level.above else [level.depth]), *([] if level.below else [height - level.depth])]
        gaps = (abs(called("z_next", each.depth) - level.depth) for each in (level.above, level.below) if each)
        span = max([band, *(gap for gap in gaps if exceeds(gap, band))], key=float) / 2
        overhang = max((end for end in ends if exceeds(end, band.value / 2)), key=float, default=None)
        bands.append(PanelBand(number, pressure, span, overhang))
    return bands


def _worst_span(spans: list[tuple[PanelBand, Value]], power: int) -> tuple[Value, Value]:
    if not spans:
        raise NotApplicable("The facing stands out no further than half a band beyond its first and last layers.")
    band, span = max(spans, key=lambda each: each[0].pressure.value * each[1].value ** power)
    note(f"The band of layer {band.number} governs.")
    return band.pressure, step("l", span, FT)


def _flexure(spans: list[tuple[PanelBand, Value]], resistance: PanelResistance) -> Check:
    pressure, span = _worst_span(spans, 2)
    return Check(demand=step("M_u", pressure * span**2 / 2, KIP_FT_PER_FT), capacity=resistance.moment)


def _shear(spans: list[tuple[PanelBand, Value]], resistance: PanelResistance) -> Check:
    pressure, span = _worst_span(spans, 1)
    return Check(demand=step("V_u", pressure * span, KIP_PER_FT), capacity=resistance.shear)


@check("11.10.2.3", "Flexure of the panel", limit_states=_STATES, parts=_PARTS)
def facing_flexure(facing_bands: list[PanelBand], panel_resistance: PanelResistance) -> Check:
    return _flexure([(band, band.span) for band in facing_bands], panel_resistance)


@check("11.10.2.3", "Shear in the panel", limit_states=_STATES, parts=_PARTS)
def facing_shear(facing_bands: list[PanelBand], panel_resistance: PanelResistance) -> Check:
    return _shear([(band, band.span) for band in facing_bands], panel_resistance)


@check("11.10.2.3", "Flexure of the panel beyond its end layers", limit_states=_STATES, parts=_PARTS)
def facing_overhang_flexure(facing_bands: list[PanelBand], panel_resistance: PanelResistance) -> Check:
    return _flexure([(band, band.overhang) for band in facing_bands if band.overhang], panel_resistance)


@check("11.10.2.3", "Shear in the panel beyond its end layers", limit_states=_STATES, parts=_PARTS)
def facing_overhang_shear(facing_bands: list[PanelBand], panel_resistance: PanelResistance) -> Check:
    return _shear([(band, band.overhang) for band in facing_bands if band.overhang], panel_resistance)
