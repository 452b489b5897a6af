"""Article 11.10.6.3.2: the grip of the fill on each kind of reinforcement."""

from codecheck.plugin import (
    IN,
    Check,
    Each,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    assume,
    check,
    least,
    log10,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.products import Geosynthetic, SteelGrid, SteelStrip
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.lateral import by_depth
from codecheck_plugins.aashto.mse.layers import Level
from codecheck_plugins.names import INTERNAL


def untested_grid(layer: Level) -> SteelGrid:
    if not isinstance(layer.product, SteelGrid) or layer.product.pullout_factor:
        raise NotApplicable("The layer's pullout does not come from transverse wires.")
    return layer.product


@quantity("11.10.6.3.2", "Diameter of the transverse wires", "t", IN, per="layer")
def transverse_diameter(layer: Level) -> Value:
    return untested_grid(layer).transverse.size


def _ribbed_top(soils: Soils, mse_pullout: Parameters) -> Value:
    uniformity = soils.reinforced.uniformity_coefficient
    if uniformity is None:
        assume("soils.reinforced.uniformity_coefficient is not given, and is taken as the ruleset's least.")
        uniformity = mse_pullout.assumed_uniformity
    return step("F*_0", least(mse_pullout.ribbed_base + log10(uniformity), mse_pullout.ribbed_top))


@quantity("11.10.6.3.2", "Pullout friction factor", "F*", per="layer")
def pullout_factor(
    layer: Level,
    soils: Soils,
    transverse_diameter: Value | None,
    mse_pullout: Parameters,
    abutment_cover: Value | None = None,
) -> Value:
    product, friction = layer.product, soils.reinforced.friction_angle
    if product.pullout_factor:
        return product.pullout_factor
    if isinstance(product, SteelGrid):
        assert transverse_diameter
        bearing = by_depth(layer.depth, abutment_cover, mse_pullout.grid_top, mse_pullout.grid_deep, mse_pullout.depth)
        return step("N", bearing) * (transverse_diameter / product.transverse.spacing)
    if isinstance(product, Geosynthetic):
        return mse_pullout.geosynthetic * tan(friction)
    if not product.ribbed:
        return mse_pullout.smooth_strip
    return by_depth(layer.depth, abutment_cover, _ribbed_top(soils, mse_pullout), tan(friction), mse_pullout.depth)


@quantity("11.10.6.3.2", "Scale effect correction", "α", per="layer")
def pullout_scale(layer: Level, mse_pullout: Parameters) -> Value:
    product = layer.product
    if isinstance(product, SteelGrid | SteelStrip):
        return mse_pullout.steel_scale
    return product.scale_factor or mse_pullout[f"{product.type}_scale"]


@check("11.10.6.3.2", "The fill suits the default pullout factors", resistance=False, parts=INTERNAL)
def fill_uniformity(soils: Soils, layer: Each[Level], mse_pullout: Parameters) -> Check:
    uniformity = soils.reinforced.uniformity_coefficient
    if uniformity is None or all(each.product.pullout_factor for each in layer):
        raise NotApplicable("No uniformity coefficient is given, or the pullout factors come from tests.")
    if uniformity < mse_pullout.least_uniformity:
        raise Manual("The default pullout factors are not for a uniform sand: ask for pullout tests.")
    return Check(demand=mse_pullout.least_uniformity, capacity=uniformity)
