"""GEC 11: the mean stress over each tributary height, vehicle impact on the top two layers, and backslopes."""

from codecheck.plugin import (
    COLLISION,
    FT,
    KIP_PER_FT,
    KSF,
    Credit,
    NotApplicable,
    Parameters,
    Traffic,
    Value,
    exceeds,
    greatest,
    least,
    path_of,
    quantity,
    required,
    step,
    take_credit,
)
from codecheck.walls.mse.loads import Barrier
from codecheck.walls.mse.products import Product, SteelGrid
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.mse.internal.lateral_stress import LateralStressProfile
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer, TributaryZone
from codecheck_plugins.aashto.mse.internal.load_factors import LAYER_STATES, LoadFactors
from codecheck_plugins.aashto.mse.internal.vertical_stress import LayerLoads
from codecheck_plugins.names import GEC11, GEC11_MANUAL

_IMPACT = "Example E6"
WIDE_GRID = Credit(
    "wide_longitudinal_spacing",
    "Full pullout resistance of a grid with widely spaced longitudinal wires",
    without="each space between longitudinal wires counted only up to the maximum spacing",
)


@quantity(
    "Example E4",
    "Mean horizontal stress over the tributary height",
    "σ_H",
    KSF,
    limit_states=LAYER_STATES,
    per="layer",
    source=GEC11,
)
def horizontal_stress(
    layer: PlacedLayer,
    tributary_band: TributaryZone,
    lateral_profile: LateralStressProfile,
    soils: Soils,
    layer_loading: LayerLoads,
    internal_factors: LoadFactors,
) -> Value:
    def at(symbol: str, depth: Value) -> Value:
        vertical = layer_loading.stress(depth, soils.reinforced.unit_weight * depth, internal_factors, live=True)
        return step(symbol, lateral_profile.at(depth) * vertical, KSF)

    # A load with no width has no finite stress at the very top, so the layer's own depth is used there.
    singular = tributary_band.top <= 0 and any(each.bears_on_a_line for each in layer_loading.local_loads)
    return (at("σ_H,top", layer.depth if singular else tributary_band.top) + at("σ_H,bot", tributary_band.bottom)) / 2


@quantity(
    "Example E4",
    "Horizontal stress for pullout, with traffic",
    "σ_H,po",
    KSF,
    limit_states=LAYER_STATES,
    per="layer",
    source=GEC11,
)
def pullout_stress(horizontal_stress: Value) -> Value:
    return horizontal_stress


def _impact(layer: PlacedLayer, barrier: Barrier, mse_collision: Parameters, top_load: str) -> Value:
    if layer.number > 2 or barrier.offset >= layer.layout.effective_length:
        raise NotApplicable("The impact load does not reach this layer.")
    return mse_collision[top_load if layer.number == 1 else "second_layer"]


@quantity(
    _IMPACT,
    "Impact load in the layer",
    "T_CT",
    KIP_PER_FT,
    limit_states=COLLISION,
    per="layer",
    name="transient_load",
    source=GEC11,
)
def collision_load(layer: PlacedLayer, barrier: Barrier, mse_collision: Parameters, load_factor: Parameters) -> Value:
    return load_factor.collision * _impact(layer, barrier, mse_collision, "top_layer_rupture")


@quantity(_IMPACT, "Impact load for pullout", "T_CT,po", KIP_PER_FT, limit_states=COLLISION, per="layer", source=GEC11)
def collision_pullout_load(
    layer: PlacedLayer, barrier: Barrier, mse_collision: Parameters, load_factor: Parameters
) -> Value:
    return load_factor.collision * _impact(layer, barrier, mse_collision, "top_layer_pullout")


@quantity(
    "7.2.1",
    "Traffic on the layer during an impact",
    "σ_q",
    KSF,
    limit_states=COLLISION,
    per="layer",
    source=GEC11_MANUAL,
)
def impact_overburden(
    traffic: Traffic | None, fill_traffic_pressure: Value, layer_length: Value, soils: Soils, mse_collision: Parameters
) -> Value:
    """The vehicle that strikes the barrier stands on the wall, so its surcharge resists pullout."""
    pressure = least(fill_traffic_pressure, soils.reinforced.unit_weight * mse_collision.traffic_height)
    offset = required(traffic).offset
    return pressure * greatest(1 - offset / layer_length, 0) if offset > 0 else pressure


@quantity("4.4.7.c", "Equivalent uniform surcharge height of the backslope", "S_eq", FT, source=GEC11_MANUAL)
def slope_surcharge_depth(backslope_shape: BackslopeShape, height: Value, mse_surcharge: Parameters) -> Value:
    """The slope is averaged over a fixed share of the height, however long the reinforcement is."""
    return backslope_shape.rise(0.5 * mse_surcharge.width_ratio * height)


@quantity("4.4.7.c", "Unit weight of the backslope on the layers", source=GEC11_MANUAL)
def slope_unit_weight(backslope_shape: BackslopeShape, soils: Soils) -> Value:
    """The manual uses that of the reinforced fill, which it expects to be the heavier soil."""
    if soils.reinforced.unit_weight <= soils.retained.unit_weight:
        raise NotApplicable("The retained soil is no lighter than the reinforced fill.")
    return soils.reinforced.unit_weight


@quantity("3.4.2", "Credit for widely spaced longitudinal wires", source=GEC11_MANUAL)
def wide_grid_credit(products: dict[str, Product], mse_grid: Parameters) -> None:
    """Table 3-6 asks for pullout tests on such a grid. Narrowing the mat reduces its pullout resistance alone."""
    for product in products.values():
        if isinstance(product, SteelGrid) and not product.pullout_factor:
            effective = (product.longitudinal.count - 1) * mse_grid.longitudinal_spacing
            if exceeds(product.width, effective):
                reason = f"The longitudinal wires of {path_of(product)} are too far apart for α = 1.0 without tests."
                take_credit(WIDE_GRID, reason, instead={path_of(product, "width"): effective})
