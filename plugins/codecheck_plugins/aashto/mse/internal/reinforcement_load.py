"""Article 11.10.6.2: the static load in each layer."""

from collections.abc import Iterator

from codecheck.plugin import FT, KIP_PER_FT, KSF, NotApplicable, Parameters, Value, at_most, quantity, step, total
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer, TributaryZone
from codecheck_plugins.aashto.mse.internal.load_factors import LAYER_STATES, LoadFactors, factored
from codecheck_plugins.aashto.mse.internal.vertical_stress import LayerLoads
from codecheck_plugins.aashto.mse.loads.concentrated_loads import horizontal_reach, share_of_triangle


def direct_loads(
    zone: TributaryZone, loading: LayerLoads, factors: LoadFactors, soils: Soils, water: WaterLevels | None
) -> Iterator[Value]:
    """The loads on a layer's tributary height that are not earth pressure: horizontal loads and unbalanced water."""
    for each in loading.local_loads:
        if each.horizontal:
            reach = step("l_1", horizontal_reach(each.front + each.width, soils.reinforced.friction_angle), FT)
            if share := share_of_triangle(zone.top, zone.bottom, reach):
                yield factored(factors.on(each.load), step("T_H", share * each.horizontal, KIP_PER_FT, each.name))
    if water and (force := water.unbalanced_force(zone.top, zone.bottom)):
        yield step("T_w", force, KIP_PER_FT, "unbalanced water")


def counts_traffic(mse_pullout: Parameters) -> bool:
    return mse_pullout.choice("traffic") == "included"


def middle_below_layer(layer: PlacedLayer, zone: TributaryZone) -> Value:
    middle = (zone.top + zone.bottom) / 2
    if at_most(middle, layer.depth):
        raise NotApplicable("The stress at the layer is no less than the mean over its tributary height.")
    return middle


@quantity(
    "11.10.6.2.1", "Depth at which the lowest layer's stress is taken", "z_σ", FT, per="layer", standing="project"
)
def stress_depth(layer: PlacedLayer, tributary_band: TributaryZone, mse_spacing: Parameters) -> Value:
    """For a lowest layer far above the base, the stress at the layer understates the earth pressure below it."""
    middle = middle_below_layer(layer, tributary_band)
    if layer.below or at_most(tributary_band.bottom - layer.depth, mse_spacing.greatest):
        raise NotApplicable("The stress is taken at the layer.")
    return middle


def _vertical_stress(
    layer: PlacedLayer, depth: Value | None, overburden: Value, loading: LayerLoads, factors: LoadFactors, live: bool
) -> Value:
    return loading.stress(
        depth or layer.depth, overburden * depth / layer.depth if depth else overburden, factors, live
    )


@quantity("11.10.6.2.1", "Horizontal stress", "σ_H", KSF, limit_states=LAYER_STATES, per="layer")
def horizontal_stress(
    layer: PlacedLayer,
    lateral_coefficient: Value,
    overburden: Value,
    layer_loading: LayerLoads,
    internal_factors: LoadFactors,
    stress_depth: Value | None = None,
) -> Value:
    return lateral_coefficient * _vertical_stress(
        layer, stress_depth, overburden, layer_loading, internal_factors, True
    )


@quantity("11.10.6.3.2", "Horizontal stress for pullout", "σ_H,po", KSF, limit_states=LAYER_STATES, per="layer")
def pullout_stress(
    layer: PlacedLayer,
    lateral_coefficient: Value,
    overburden: Value,
    layer_loading: LayerLoads,
    internal_factors: LoadFactors,
    mse_pullout: Parameters,
    stress_depth: Value | None = None,
) -> Value:
    live = counts_traffic(mse_pullout)
    return lateral_coefficient * _vertical_stress(
        layer, stress_depth, overburden, layer_loading, internal_factors, live
    )


@quantity("11.10.6.2.1", "Maximum reinforcement load", "T_max", KIP_PER_FT, limit_states=LAYER_STATES, per="layer")
def reinforcement_load(
    horizontal_stress: Value,
    tributary_height: Value,
    tributary_band: TributaryZone,
    layer_loading: LayerLoads,
    internal_factors: LoadFactors,
    soils: Soils,
    standing_water: WaterLevels | None,
) -> Value:
    direct = direct_loads(tributary_band, layer_loading, internal_factors, soils, standing_water)
    return total([horizontal_stress * tributary_height, *direct])


@quantity("11.10.6.3.2", "Static load for pullout", "T_po", KIP_PER_FT, limit_states=LAYER_STATES, per="layer")
def pullout_load(
    pullout_stress: Value,
    tributary_height: Value,
    tributary_band: TributaryZone,
    layer_loading: LayerLoads,
    internal_factors: LoadFactors,
    soils: Soils,
    standing_water: WaterLevels | None,
) -> Value:
    """A horizontal live load pulls on the layer without adding to its overburden, so it counts here too."""
    direct = direct_loads(tributary_band, layer_loading, internal_factors, soils, standing_water)
    return total([pullout_stress * tributary_height, *direct])
