"""Article 11.10.2.3: precast panels, analyzed as cantilevers from each layer under a uniform pressure."""

from collections.abc import Sequence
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
    Credit,
    Each,
    NotApplicable,
    NotCovered,
    Parameters,
    Value,
    at_least,
    bar_area,
    called,
    check,
    exceeds,
    note,
    quantity,
    required,
    step,
    take_credit,
)
from codecheck.walls.mse.facing import Facing, PrecastPanel
from codecheck.walls.mse.products import Geosynthetic
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.reinforced_concrete.formulas import block_ratio, root_strength, transition_factor
from codecheck_plugins.names import INTERNAL, STRUCTURAL

_PARTS = INTERNAL + STRUCTURAL
_STATES = STRENGTH | EXTREME
VERTICAL_SPAN_ONLY = Credit(
    "panel_spans_vertically",
    "Panels checked only in the vertical direction, although the span along the wall is longer",
    without="the clear span along the wall, resisted by bars equal to the vertical ones",
)


@dataclass(frozen=True)
class PanelResistance:
    moment: Value
    shear: Value


@dataclass(frozen=True)
class PanelSpan:
    """The pressure at layer `number`, half its longer span, and any `overhang` beyond the top or bottom layer."""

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
        raise NotApplicable("The facing is not precast panels.")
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


def _vertical_span(layer: PlacedLayer, tributary_height: Value) -> Value:
    gaps = (abs(called("z_next", each.depth) - layer.depth) for each in (layer.above, layer.below) if each)
    return max([tributary_height, *(gap for gap in gaps if exceeds(gap, tributary_height))], key=float)


@quantity("11.10.2.3", "Clear span of the panel along the wall", per="layer", standing="project")
def horizontal_panel_span(layer: PlacedLayer) -> Value:
    panel, product = layer.facing, layer.product
    if not isinstance(panel, PrecastPanel) or isinstance(product, Geosynthetic):
        raise NotApplicable("The layer is not steel reinforcement behind a panel.")
    gap = layer.horizontal_spacing - product.width
    if panel.width and at_least(gap, panel.width):
        raise NotCovered(
            f"Layer {layer.number} is spaced so widely along the wall that some panels do not connect to it. "
            "Such a layout needs a separate analysis of the panels."
        )
    return gap


def _load_effect(span: PanelSpan, length: Value, power: int) -> float:
    """Proportional to the shear in a cantilever for a power of 1, and to its moment for 2."""
    return float(span.pressure.value * length.value**power)


def _governs(across: Sequence[PanelSpan], vertical: Sequence[PanelSpan]) -> bool:
    def worst(spans: Sequence[PanelSpan], power: int) -> float:
        return max((_load_effect(each, each.span, power) for each in spans), default=0)

    return any(exceeds(worst(across, power), worst(vertical, power)) for power in (1, 2))


@quantity("11.10.2.3", "Spans of the facing", limit_states=_STATES)
def facing_bands(
    layer: Each[PlacedLayer],
    facing_pressure: Each[Value],
    tributary_height: Each[Value],
    height: Value,
    horizontal_panel_span: Each[Value | None],
) -> list[PanelSpan]:
    """The file gives only the vertical bars, so a span along the wall that would govern is tested as a credit."""
    vertical, across = [], []
    for current, pressure, tributary, gap in zip(
        layer, facing_pressure, tributary_height, horizontal_panel_span, strict=True
    ):
        ends = [*([] if current.above else [current.depth]), *([] if current.below else [height - current.depth])]
        overhang = max((end for end in ends if exceeds(end, tributary.value / 2)), key=float, default=None)
        vertical.append(PanelSpan(current.number, pressure, _vertical_span(current, tributary) / 2, overhang))
        if gap:
            across.append(PanelSpan(current.number, pressure, gap / 2, None))
    reason = "The reinforcement is farther apart along the wall than it is vertically."
    if _governs(across, vertical) and not take_credit(VERTICAL_SPAN_ONLY, reason):
        return vertical + across
    return vertical


def _worst_span(spans: list[tuple[PanelSpan, Value]], power: int) -> tuple[Value, Value]:
    if not spans:
        raise NotApplicable("The facing extends no more than half a tributary height beyond its end layers.")
    panel, span = max(spans, key=lambda each: _load_effect(each[0], each[1], power))
    note(f"Layer {panel.number} governs.")
    return panel.pressure, step("l", span, FT)


def _flexure(spans: list[tuple[PanelSpan, Value]], resistance: PanelResistance) -> Check:
    pressure, span = _worst_span(spans, 2)
    return Check(demand=step("M_u", pressure * span**2 / 2, KIP_FT_PER_FT), capacity=resistance.moment)


def _shear(spans: list[tuple[PanelSpan, Value]], resistance: PanelResistance) -> Check:
    pressure, span = _worst_span(spans, 1)
    return Check(demand=step("V_u", pressure * span, KIP_PER_FT), capacity=resistance.shear)


@check("11.10.2.3", "Flexure of the panel", limit_states=_STATES, parts=_PARTS)
def facing_flexure(facing_bands: list[PanelSpan], panel_resistance: PanelResistance) -> Check:
    return _flexure([(panel, panel.span) for panel in facing_bands], panel_resistance)


@check("11.10.2.3", "Shear in the panel", limit_states=_STATES, parts=_PARTS)
def facing_shear(facing_bands: list[PanelSpan], panel_resistance: PanelResistance) -> Check:
    return _shear([(panel, panel.span) for panel in facing_bands], panel_resistance)


@check("11.10.2.3", "Flexure of the panel beyond its end layers", limit_states=_STATES, parts=_PARTS)
def facing_overhang_flexure(facing_bands: list[PanelSpan], panel_resistance: PanelResistance) -> Check:
    return _flexure([(panel, panel.overhang) for panel in facing_bands if panel.overhang], panel_resistance)


@check("11.10.2.3", "Shear in the panel beyond its end layers", limit_states=_STATES, parts=_PARTS)
def facing_overhang_shear(facing_bands: list[PanelSpan], panel_resistance: PanelResistance) -> Check:
    return _shear([(panel, panel.overhang) for panel in facing_bands if panel.overhang], panel_resistance)
