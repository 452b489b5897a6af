"""Article 11.10.6.3.2: the pullout factors F* and α for each type of reinforcement."""

from codecheck.plugin import (
    IN,
    Check,
    Each,
    Manual,
    MissingInput,
    NotApplicable,
    Parameters,
    Value,
    assume,
    check,
    exceeds,
    greatest,
    least,
    log10,
    path_of,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.products import Geosynthetic, SteelGrid, SteelStrip
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.internal.lateral_stress import by_depth
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.names import GEC11_MANUAL, INTERNAL


def untested_grid(layer: PlacedLayer) -> SteelGrid:
    if not isinstance(layer.product, SteelGrid) or layer.product.pullout_factor:
        raise NotApplicable("The layer's pullout does not come from transverse wires.")
    return layer.product


@quantity("11.10.6.3.2", "Diameter of the transverse wires", "t", IN, per="layer")
def transverse_diameter(layer: PlacedLayer) -> Value:
    return untested_grid(layer).transverse.size


def _ribbed_top(soils: Soils, mse_pullout: Parameters) -> Value:
    uniformity = soils.reinforced.uniformity_coefficient
    if uniformity is None:
        assume("soils.reinforced.uniformity_coefficient is not given, and is taken as the default value.")
        uniformity = mse_pullout.assumed_uniformity
    return step("F*_0", least(mse_pullout.ribbed_base + log10(uniformity), mse_pullout.ribbed_top))


def default_pullout_factor(
    layer: PlacedLayer,
    soils: Soils,
    transverse_diameter: Value | None,
    mse_pullout: Parameters,
    abutment_cover: Value | None,
) -> Value:
    """Figure 11.10.6.3.2-1."""
    product, friction = layer.product, soils.reinforced.friction_angle
    if isinstance(product, SteelGrid):
        assert transverse_diameter
        bearing = by_depth(layer.depth, abutment_cover, mse_pullout.grid_top, mse_pullout.grid_deep, mse_pullout.depth)
        return step("N", bearing) * (transverse_diameter / product.transverse.spacing)
    if isinstance(product, Geosynthetic):
        return mse_pullout.geosynthetic * tan(friction)
    if not product.ribbed:
        return mse_pullout.smooth_strip
    return by_depth(layer.depth, abutment_cover, _ribbed_top(soils, mse_pullout), tan(friction), mse_pullout.depth)


@quantity("11.10.6.3.2", "Pullout friction factor", "F*", per="layer")
def pullout_factor(
    layer: PlacedLayer,
    soils: Soils,
    transverse_diameter: Value | None,
    mse_pullout: Parameters,
    abutment_cover: Value | None = None,
) -> Value:
    tested = layer.product.pullout_factor
    return tested or default_pullout_factor(layer, soils, transverse_diameter, mse_pullout, abutment_cover)


@quantity("11.10.6.3.2", "Scale effect correction", "α", per="layer")
def pullout_scale(layer: PlacedLayer, mse_pullout: Parameters) -> Value:
    product = layer.product
    if isinstance(product, SteelGrid | SteelStrip):
        return mse_pullout.steel_scale
    return product.scale_factor or mse_pullout[f"{product.type}_scale"]


@check(
    "11.10.6.3.2", "Minimum uniformity coefficient for the default pullout factors", resistance=False, parts=INTERNAL
)
def fill_uniformity(soils: Soils, layer: Each[PlacedLayer], mse_pullout: Parameters) -> Check:
    uniformity = soils.reinforced.uniformity_coefficient
    if uniformity is None or all(each.product.pullout_factor for each in layer):
        raise NotApplicable("No uniformity coefficient is given, or the pullout factors come from tests.")
    if uniformity < mse_pullout.least_uniformity:
        untested = (path_of(each.product, "pullout_factor") for each in layer if not each.product.pullout_factor)
        raise MissingInput(*untested, reason="The default pullout factors do not apply to a uniform sand.")
    return Check(demand=mse_pullout.least_uniformity, capacity=uniformity)


@check("3.4.2", "Maximum spacing of transverse wires", resistance=False, parts=INTERNAL, source=GEC11_MANUAL)
def transverse_spacing(layer: Each[PlacedLayer], mse_grid: Parameters) -> Check:
    products = {each.given.product: each.product for each in layer}.values()
    spacings = [each.transverse.spacing for each in products if isinstance(each, SteelGrid) and not each.pullout_factor]
    if not spacings:
        raise NotApplicable("No layer is a steel grid with the default pullout factor.")
    widest = step("S_t,max", greatest(*spacings), IN)
    if exceeds(widest, mse_grid.maximum_spacing) and mse_grid.choice("spacing_limit") == "advisory":
        raise Manual(
            "The transverse wires are farther apart than FHWA allows for the default pullout factor. Confirm that the "
            "owner accepts this spacing, or obtain pullout tests.",
            widest,
        )
    return Check(demand=widest, capacity=mse_grid.maximum_spacing)
