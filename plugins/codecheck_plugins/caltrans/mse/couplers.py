"""BDP 11.2.5.4: the couplers that join a wire mat to the connection wires in a panel."""

from codecheck.plugin import (
    KIP_PER_FT,
    ULTIMATE,
    Check,
    Credit,
    Each,
    NotApplicable,
    Parameters,
    Value,
    check,
    exceeds,
    path_of,
    quantity,
    step,
    take_credit,
)
from codecheck.walls.mse.products import SteelGrid
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.rupture import tension_factor
from codecheck_plugins.names import BDP, INTERNAL

STRONGER_CONNECTION = Credit(
    "nonstandard_coupler",
    "Wire connection rated above the standard swaged detail",
    without="the wire size and efficiency of the standard swaged connection",
)
# A wire that is given by its rounded diameter is still the standard wire.
_SAME_WIRE = 1.01


@quantity(
    "11.2.5.4.1",
    "Yield strength of one layer's couplers",
    "T_cp",
    KIP_PER_FT,
    per="layer",
    source=BDP,
    standing="agency",
)
def coupler_strength(layer: PlacedLayer, mse_coupler: Parameters) -> Value:
    product = layer.product
    if not (isinstance(product, SteelGrid) and product.connection and product.connection.coupler_area):
        raise NotApplicable("The file gives no coupler area for this layer.")
    force = product.longitudinal.count * product.connection.coupler_area * mse_coupler.yield_strength
    return force / layer.horizontal_spacing


@check(
    "11.2.5.4.2",
    "Yielding of the couplers",
    limit_states=ULTIMATE,
    per="layer",
    parts=INTERNAL,
    source=BDP,
    standing="agency",
)
def coupler(
    coupler_strength: Value, layer: PlacedLayer, connection_load: Value, resistance_factor: Parameters, limit_state: str
) -> Check:
    resistance = tension_factor(layer, resistance_factor, limit_state) * coupler_strength
    return Check(demand=connection_load, capacity=step("T_R", resistance, KIP_PER_FT))


@check("11.2.5.3.8.5", "Standard swaged connection", resistance=False, parts=INTERNAL, source=BDP, standing="agency")
def standard_connection(layer: Each[PlacedLayer], mse_coupler: Parameters) -> Check:
    """The rating by wire size is for the standard detail. A stronger connection may yield first at its couplers."""
    standard: dict[str, Value] = {}
    for product in {each.given.product: each.product for each in layer}.values():
        if isinstance(product, SteelGrid) and (given := product.connection) and given.coupler_area is None:
            if given.size > _SAME_WIRE * mse_coupler.standard_wire:
                standard[path_of(given, "size")] = mse_coupler.standard_wire
            if exceeds(given.efficiency, mse_coupler.standard_efficiency):
                standard[path_of(given, "efficiency")] = mse_coupler.standard_efficiency
    if not standard:
        raise NotApplicable("No wire connection is rated above the standard detail without a coupler area.")
    reason = f"The file exceeds the standard detail in {', '.join(standard)}, and gives no coupler_area."
    take_credit(STRONGER_CONNECTION, reason, instead=standard)
    raise NotApplicable(f"{reason} The difference is tested as a credit.")
