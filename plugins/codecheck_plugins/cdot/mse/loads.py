"""B-504-H4: the loads under a low broken backslope, whose whole height is taken to lie on the reinforced zone."""

from codecheck.plugin import (
    DEG,
    FT,
    KIP_PER_FT,
    KSF,
    STRENGTH,
    Check,
    Each,
    Force,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    assume,
    atan,
    check,
    constant,
    falls_short,
    least,
    quantity,
    set_aside,
    solved,
    step,
    tan,
)
from codecheck.walls.mse.loads import Barrier
from codecheck.walls.mse.soils import Soils
from codecheck.walls.mse.wall import Methods
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.coefficients import rankine_active
from codecheck_plugins.aashto.mse.internal.lateral_stress import at_rest_profile
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.rupture import tension_factor
from codecheck_plugins.cdot.mse.layout import CDOT, H4, worksheet_crest_height
from codecheck_plugins.names import INTERNAL


@check(H4, "The backslope is within the worksheet", resistance=False, source=CDOT, standing="agency")
def backslope_height(backslope_shape: BackslopeShape, base_width: Value, cdot_backslope: Parameters) -> Check:
    if crest := worksheet_crest_height(backslope_shape, base_width, cdot_backslope):
        return Check(demand=crest, capacity=cdot_backslope.height)
    raise Manual("The backslope is higher or longer than the worksheet's. Confirm that its formulas still apply.")


@quantity(H4, "The backslope as a uniform depth of soil", "S_eq", FT, source=CDOT, standing="agency")
def slope_surcharge_depth(backslope_shape: BackslopeShape, base_width: Value) -> Value:
    return backslope_shape.rise(base_width)


@quantity(
    H4, "Weight of the backslope over the resistant zone", "σ_s", KSF, per="layer", source=CDOT, standing="agency"
)
def slope_overburden(
    backslope_shape: BackslopeShape,
    soils: Soils,
    active_length: Value,
    layer_length: Value,
    base_width: Value,
    cdot_backslope: Parameters,
) -> Value:
    """The full height of the backslope resists pullout only where it also loads the layers in full."""
    crest = worksheet_crest_height(backslope_shape, base_width, cdot_backslope)
    return soils.retained.unit_weight * (crest or backslope_shape.mean_rise(active_length, layer_length))


@quantity(H4, "Method for the reinforcement loads", source=CDOT, standing="agency")
def internal_method(methods: Methods) -> str:
    """The worksheet's coherent gravity changes the coefficient alone, and keeps the Simplified vertical stress."""
    assume("The worksheet sets the method: Simplified for geosynthetics, and its own coherent gravity for steel.")
    return "stiffness" if methods.internal_stability == "stiffness" else "simplified"


@quantity(H4, "Lateral stress coefficient", "k_r", per="layer", source=CDOT, standing="agency")
def lateral_coefficient(
    layer: PlacedLayer,
    soils: Soils,
    backslope_shape: BackslopeShape | None,
    fill_active_coefficient: Value,
    stress_ratio: Parameters,
    abutment_cover: Value | None,
) -> Value:
    if not layer.extensible:
        return at_rest_profile(soils, fill_active_coefficient, stress_ratio, abutment_cover).at(layer.depth)
    if backslope_shape is None:
        return fill_active_coefficient
    angle = backslope_shape.angle
    if backslope_shape.crest:
        angle = step("B", least(angle, atan(backslope_shape.crest / (2 * layer.depth))), DEG)
    return rankine_active(soils.reinforced.friction_angle, angle)


@quantity(H4, "Fill in front of the crest, for bearing", adds_to="external_forces", source=CDOT, standing="agency")
def crest_fill(backslope_shape: BackslopeShape, soils: Soils, base_width: Value) -> Force:
    """The worksheet fills in the triangle above the slope. That weight adds to bearing and does not resist sliding."""
    crest = backslope_shape.crest_within(base_width)
    if crest is None:
        raise NotApplicable("The crest is behind the reinforced zone.")
    run = step("x_S", crest / tan(backslope_shape.angle), FT)
    weight = step("V_3", 0.5 * soils.retained.unit_weight * crest * run, KIP_PER_FT)
    return Force("Fill in front of the crest", "EV", "vertical", weight, run / 3, transient=True)


@quantity(H4, "Live load surcharge of the worksheet, as a height of soil", source=CDOT, standing="agency")
def owner_traffic_height(traffic_height: Parameters) -> Value:
    return traffic_height.worksheet


@quantity(H4, "Weight of the traffic, for bearing", adds_to="external_forces", source=CDOT, standing="agency")
def traffic_weight(
    traffic_pressure: Value, abutment_traffic_pressure: Value | None, traffic_width: Value, base_width: Value
) -> Force:
    """Traffic that reaches the reinforced zone lies over all of it, and adds nothing to the righting moment."""
    weight = step("V_LS", (abutment_traffic_pressure or traffic_pressure) * base_width, KIP_PER_FT)
    return Force("Traffic on top", "LS", "vertical", weight, constant(0, FT), transient=True)


@quantity(H4, "Rail impact is neglected under the backslope", source=CDOT, standing="agency")
def collision_waiver(backslope_shape: BackslopeShape, barrier: Barrier | None, cdot_backslope: Parameters) -> str:
    if barrier is None or falls_short(backslope_shape.rise(barrier.offset), cdot_backslope.height):
        raise NotApplicable("No barrier stands on the worksheet's depth of fill.")
    set_aside("barrier", "the worksheet neglects rail impact on this depth of fill.")
    return "The worksheet neglects rail impact where the barrier stands on its depth of fill."


@check(H4, "Summed strength of the layers", limit_states=STRENGTH, parts=INTERNAL, source=CDOT, standing="agency")
def summed_strength(
    layer: Each[PlacedLayer],
    reinforcement_load: Each[Value],
    reinforcement_strength: Each[Value],
    resistance_factor: Parameters,
    limit_state: str,
) -> Check:
    factors = (tension_factor(each, resistance_factor, limit_state) for each in layer)
    strength = sum(factor.value * each.value for factor, each in zip(factors, reinforcement_strength, strict=True))
    return Check(
        demand=solved("ΣT_max", sum(each.value for each in reinforcement_load), KIP_PER_FT, "sum over the layers"),
        capacity=solved("ΣT_R", strength, KIP_PER_FT, "sum of φ T_al R_c over the layers"),
    )
