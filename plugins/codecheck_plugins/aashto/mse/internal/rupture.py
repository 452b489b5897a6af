"""Article 11.10.6.4: rupture of each layer."""

from codecheck.plugin import (
    COLLISION,
    EXTREME,
    IN2,
    KIP_PER_FT,
    PI,
    ULTIMATE,
    Check,
    Each,
    NotApplicable,
    Parameters,
    Value,
    assume,
    check,
    least,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.facing import FlexibleFacing
from codecheck.walls.mse.products import Geosynthetic, SteelGrid
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.materials.corrosion import corroded
from codecheck_plugins.names import INTERNAL


def tension_factor(layer: PlacedLayer, resistance_factor: Parameters, limit_state: str) -> Value:
    """A flexible facing lets the wires of a grid share the load, so that the grid takes the factor for strips."""
    rigid_grid = isinstance(layer.product, SteelGrid) and not isinstance(layer.facing, FlexibleFacing)
    kind = "geosynthetic" if layer.extensible else "steel_grid" if rigid_grid else "steel_strip"
    return resistance_factor[f"{kind}_tension_extreme" if limit_state in EXTREME else f"{kind}_tension"]


def combined_load(static: Value, transient: Value | None, relief: Value | None, limit_state: str) -> Value:
    """The load to compare with a long-term strength. `relief` divides the transient part, which causes no creep."""
    if transient is None:
        if limit_state in COLLISION:
            raise NotApplicable("The impact load does not reach this layer.")
        return static
    if relief:
        return step("T_eq", static + transient / relief, KIP_PER_FT, "the transient load causes no creep")
    return step("T_total", static + transient, KIP_PER_FT)


def creep_applies(mse_collision: Parameters, limit_state: str) -> bool:
    """Whether the transient load of this limit state is compared with the strength after creep."""
    return limit_state not in EXTREME or (limit_state in COLLISION and mse_collision.choice("creep") == "kept")


@quantity("11.10.6.4.3", "Long-term strength of the reinforcement", "T_al", KIP_PER_FT, per="layer")
def long_term_strength(layer: PlacedLayer, steel_loss: Value | None) -> Value:
    product = layer.product
    if isinstance(product, Geosynthetic):
        if product.long_term_fraction:
            return product.long_term_fraction * product.ultimate_strength
        factors = required(product.reduction_factors, "Or give long_term_fraction.")
        return product.ultimate_strength / step("RF", factors.installation * factors.creep * factors.durability)
    assert steel_loss
    if isinstance(product, SteelGrid):
        diameter = corroded("D*", product.longitudinal.size, steel_loss, "longitudinal wires")
        area = product.longitudinal.count * PI * diameter**2 / 4
    else:
        area = product.width * corroded("E_c", product.thickness, steel_loss, "strips")
    return step("A_c", area, IN2) * product.yield_strength / product.width


@quantity("11.10.6.4.1", "Long-term strength per length of wall", "T_al,w", KIP_PER_FT, per="layer")
def reinforcement_strength(long_term_strength: Value, coverage_ratio: Value) -> Value:
    return long_term_strength * coverage_ratio


@check("11.10.6.4.1", "Rupture of the reinforcement", limit_states=ULTIMATE, per="layer", parts=INTERNAL)
def rupture(
    layer: PlacedLayer,
    reinforcement_load: Value,
    reinforcement_strength: Value,
    resistance_factor: Parameters,
    mse_collision: Parameters,
    limit_state: str,
    transient_load: Value | None = None,
) -> Check:
    """For a geosynthetic, T_max RF + T_md RF_ID RF_D ≤ φ T_ult R_c, divided through by RF."""
    relief = None
    if transient_load and isinstance(layer.product, Geosynthetic) and not creep_applies(mse_collision, limit_state):
        if layer.product.reduction_factors:
            relief = layer.product.reduction_factors.creep
        else:
            assume("Without a separate creep factor, transient loads are compared with the long-term strength.")
    load = combined_load(reinforcement_load, transient_load, relief, limit_state)
    resistance = tension_factor(layer, resistance_factor, limit_state) * reinforcement_strength
    return Check(demand=load, capacity=step("T_R", resistance, KIP_PER_FT))


@check(
    "11.10.6.4.3b", "Minimum reduction factors for installation damage and durability", resistance=False, parts=INTERNAL
)
def reduction_factors(layer: Each[PlacedLayer], mse_geosynthetic: Parameters) -> Check:
    products = {each.given.product: each.product for each in layer}.values()
    given = [each.reduction_factors for each in products if isinstance(each, Geosynthetic) and each.reduction_factors]
    if not given:
        raise NotApplicable("No layer is a geosynthetic with separate reduction factors.")
    lowest = least(*(factor for each in given for factor in (each.installation, each.durability)))
    return Check(demand=mse_geosynthetic.least_reduction, capacity=step("RF_min", lowest))
