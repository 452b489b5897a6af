"""PennDOT's changes to internal stability: layout, reinforcement loads under a backslope, and connections."""

from codecheck.plugin import (
    FT,
    KSF,
    SEISMIC,
    ULTIMATE,
    Check,
    Each,
    Manual,
    Parameters,
    Symbol,
    Value,
    assume,
    at_least,
    check,
    greatest,
    least,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.facing import Facing
from codecheck.walls.mse.products import Geosynthetic
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck.walls.mse.wall import Methods
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.coefficients import rankine_active
from codecheck_plugins.aashto.mse.facing import blocks_and_wraps as facings
from codecheck_plugins.aashto.mse.facing.connections import connection_check
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.layout.length import lengths_of
from codecheck_plugins.aashto.mse.layout.spacing import spacing_limit
from codecheck_plugins.names import INTERNAL
from codecheck_plugins.penndot import MANUAL


@check("2.1", "Uniform length of reinforcement", resistance=False, source=MANUAL, standing="agency")
def uniform_length(reinforcement: Reinforcement, base_width: Value) -> Check:
    return Check(demand=step("L_max", greatest(*lengths_of(reinforcement)), FT), capacity=base_width)


@quantity("D11.10.6.2.1", "Maximum vertical spacing", "S_max", FT, standing="agency")
def allowed_spacing(layer: Each[PlacedLayer], facing: Facing | None, mse_spacing: Parameters) -> Value:
    limit = spacing_limit(facing, mse_spacing)
    return least(limit, mse_spacing.geosynthetic) if any(each.extensible for each in layer) else limit


@quantity("4.1", "Method for the reinforcement loads", source=MANUAL, standing="agency")
def internal_method(methods: Methods) -> str:
    if methods.internal_stability not in (None, "simplified"):
        assume("PennDOT requires the Simplified Method, so it is used in place of methods.internal_stability.")
    return "simplified"


@quantity(
    "4.1.1", "Active coefficient of the reinforced fill, under its slope", "k_a", source=MANUAL, standing="agency"
)
def fill_active_coefficient(soils: Soils, thrust_angle: Value | None) -> Value:
    return rankine_active(soils.reinforced.friction_angle, thrust_angle)


@quantity("4.1.1", "The backslope as a uniform depth of soil", "S_eq", FT, source=MANUAL, standing="agency")
def slope_surcharge_depth(backslope_shape: BackslopeShape, base_width: Value) -> Value:
    return backslope_shape.rise(0.5 * base_width)


@quantity(
    "4.1.1",
    "Weight of the backslope over the resistant zone",
    "σ_s",
    KSF,
    per="layer",
    source=MANUAL,
    standing="agency",
)
def slope_overburden(
    backslope_shape: BackslopeShape, soils: Soils, active_length: Value, slope_surcharge_depth: Value
) -> Value:
    rise = step("S_p", backslope_shape.rise(active_length), FT, "where the resistant zone begins")
    if at_least(rise, slope_surcharge_depth):
        return soils.reinforced.unit_weight * rise
    return soils.retained.unit_weight * slope_surcharge_depth


@check(
    "4.3.1.2",
    "Connection to the facing",
    limit_states=ULTIMATE,
    per="layer",
    parts=INTERNAL,
    source=MANUAL,
    standing="agency",
)
def connection(layer: PlacedLayer, connection_load: Value, connection_resistance: Value | None) -> Check:
    if connection_resistance is None and not layer.extensible:
        assert isinstance(connection_load, Symbol)
        raise Manual("No strength is given: the supplier is to design the connection for this load.", connection_load)
    return connection_check(layer, connection_load, connection_resistance)


@check(
    "4.3.2.2.2 and 4.4.3.2.2.2",
    "Pullout of the overlap",
    limit_states=ULTIMATE,
    per="layer",
    parts=INTERNAL,
    source=MANUAL,
    standing="agency",
)
def overlap(
    layer: PlacedLayer,
    overlap_length: Value,
    overlap_grip: Value,
    reinforcement_load: Value,
    soils: Soils,
    mse_pullout: Parameters,
    mse_sliding: Parameters,
    resistance_factor: Parameters,
    limit_state: str,
    transient_load: Value | None = None,
) -> Check:
    """In an earthquake, an untested overlap takes F* = 0.7 tan(2/3 ϕ) in place of the static 2/3 tan ϕ."""
    is_tested = isinstance(layer.product, Geosynthetic) and layer.product.interface_friction_angle
    if limit_state in SEISMIC and not is_tested and overlap_grip > 0:
        friction = soils.reinforced.friction_angle
        seismic = step("F*_E", mse_pullout.tested_overlap * tan(mse_sliding.interface_share * friction))
        overlap_grip = step("p_o,E", overlap_grip * seismic / (mse_pullout.overlap * tan(friction)), KSF)
    compared: Check = facings.overlap.function(
        overlap_length, overlap_grip, reinforcement_load, resistance_factor, limit_state, transient_load
    )
    return compared
