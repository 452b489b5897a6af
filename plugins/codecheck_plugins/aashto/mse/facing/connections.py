"""Articles 11.10.6.4.4 and 11.10.7.3: the connection of each layer to the facing."""

from codecheck.plugin import (
    COLLISION,
    EXTREME,
    IN2,
    KIP_PER_FT,
    PI,
    SEISMIC,
    ULTIMATE,
    Check,
    MissingInput,
    NotApplicable,
    Parameters,
    Value,
    assume,
    check,
    path_of,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.facing import GeotextileWrap, ModularBlock
from codecheck.walls.mse.products import Geosynthetic, SteelGrid
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.rupture import combined_load, creep_applies, tension_factor
from codecheck_plugins.aashto.mse.materials.corrosion import corroded
from codecheck_plugins.names import INTERNAL


@quantity("11.10.6.4.4", "Long-term strength of the connection", "T_ac", KIP_PER_FT, per="layer")
def long_term_connection_strength(layer: PlacedLayer, steel_loss: Value | None) -> Value:
    product = layer.product
    if layer.given.connection_strength:
        return layer.given.connection_strength
    if isinstance(product, Geosynthetic):
        if product.connection and product.connection.long_term_ratio:
            durability = required(product.reduction_factors).durability
            return product.ultimate_strength * product.connection.long_term_ratio / durability
    elif isinstance(product, SteelGrid):
        if product.connection and steel_loss:
            diameter = corroded("D*_o", product.connection.size, steel_loss, "connection wires")
            area = step("A_o", product.longitudinal.count * PI * diameter**2 / 4, IN2)
            return product.connection.efficiency * area * product.yield_strength / product.width
    elif product.connection:
        return product.connection.strength / product.width
    raise NotApplicable("The file gives no nominal strength for this connection.")


def _relies_on_friction(layer: PlacedLayer) -> bool:
    if not isinstance(layer.product, Geosynthetic):
        return False
    if layer.product.connection:
        return layer.product.connection.type == "frictional"
    if isinstance(layer.facing, ModularBlock):
        assume("The connection of geosynthetics to the blocks is not described, and is taken as frictional.")
    return isinstance(layer.facing, ModularBlock)


@quantity("11.10.6.4.4", "Factored connection resistance", "T_Rc", KIP_PER_FT, limit_states=ULTIMATE, per="layer")
def connection_resistance(
    layer: PlacedLayer,
    long_term_connection_strength: Value | None,
    coverage_ratio: Value,
    resistance_factor: Parameters,
    mse_connection: Parameters,
    limit_state: str,
) -> Value:
    strength, facing = long_term_connection_strength, layer.facing
    if strength is None:
        if facing and (facing.connection_resistance or facing.extreme_connection_resistance):
            extreme = facing.extreme_connection_resistance if limit_state in EXTREME else None
            return extreme or required(facing.connection_resistance)
        raise NotApplicable("The file gives no strength for this connection.")
    factor = tension_factor(layer, resistance_factor, limit_state)
    if limit_state in SEISMIC and _relies_on_friction(layer):
        factor *= mse_connection.seismic_friction
    return factor * strength * coverage_ratio


@quantity("11.10.6.2.2", "Load on the connection", "T_o", KIP_PER_FT, limit_states=ULTIMATE, per="layer")
def connection_load(
    layer: PlacedLayer,
    reinforcement_load: Value,
    mse_collision: Parameters,
    limit_state: str,
    transient_load: Value | None = None,
) -> Value:
    """In an earthquake, Article 11.10.7.3 compares T_max + T_md with the long-term connection strength.

    That governs over its two-part equations. An impact may use the short-term strength, where both ratios are known.
    """
    relief, product = None, layer.product
    if limit_state in COLLISION and isinstance(product, Geosynthetic) and not creep_applies(mse_collision, limit_state):
        ratios = None if layer.given.connection_strength else product.connection
        if ratios and ratios.long_term_ratio and ratios.short_term_ratio:
            relief = ratios.short_term_ratio / ratios.long_term_ratio
    return combined_load(reinforcement_load, transient_load, relief, limit_state)


def connection_check(layer: PlacedLayer, load: Value, resistance: Value | None) -> Check:
    if resistance:
        return Check(demand=load, capacity=resistance)
    if layer.extensible and isinstance(layer.facing, GeotextileWrap):
        raise NotApplicable("A wrapped face has no connection. Its overlap is checked instead.")
    reason = "Or give the layer's connection_strength, or the supplier's facing.connection_resistance."
    field = "connection.long_term_ratio" if layer.extensible else "connection"
    raise MissingInput(path_of(layer.product, field), reason=reason)


@check("11.10.6.4.4", "Connection to the facing", limit_states=ULTIMATE, per="layer", parts=INTERNAL)
def connection(layer: PlacedLayer, connection_load: Value, connection_resistance: Value | None) -> Check:
    return connection_check(layer, connection_load, connection_resistance)
