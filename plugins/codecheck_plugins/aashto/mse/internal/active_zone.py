"""Article 11.10.6.3.1: the boundary between the active and resistant zones."""

from codecheck.plugin import (
    FT,
    Parameters,
    Unstable,
    Value,
    degrees,
    greatest,
    least,
    quantity,
    tan,
)
from codecheck.walls.mse.abutment import Abutment, SpreadAbutment
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.slabs import Slabs


def rise_at_failure_surface(slope: BackslopeShape, height: Value, ratio: Value) -> Value:
    """The rise of the backslope at the point whose distance from the facing is `ratio` times its height."""
    gradient = ratio * tan(slope.angle)
    if gradient < 1:
        return slope.capped(height * gradient / (1 - gradient))
    if slope.crest is None:
        raise Unstable("The backslope is so steep that the failure surface never meets it.")
    return slope.crest


@quantity("11.10.6.3.1", "Rise of the backslope over the active zone, for steel", "ΔH_1", FT)
def mechanical_cover(backslope_shape: BackslopeShape, height: Value, active_zone: Parameters) -> Value:
    return rise_at_failure_surface(backslope_shape, height, active_zone.top_width)


@quantity("11.10.6.3.1", "Width of the active zone at the top, for steel", "L_a0", FT)
def inextensible_zone_width(
    height: Value,
    mechanical_cover: Value | None,
    abutment: Abutment | None,
    active_zone: Parameters,
    surcharge_slabs: Slabs | None = None,
) -> Value:
    cover = abutment.fill_height if abutment else mechanical_cover
    width = active_zone.top_width * (height + cover if cover else height)
    if isinstance(abutment, SpreadAbutment):
        return greatest(width, abutment.offset + abutment.width)
    back = surcharge_slabs and surcharge_slabs.back_edge(lambda _: width)
    return greatest(width, back) if back else width


@quantity("11.10.6.3.1", "Slope of the active zone's boundary from vertical, for geosynthetics")
def extensible_zone_slope(
    soils: Soils, height: Value, abutment: Abutment | None = None, surcharge_slabs: Slabs | None = None
) -> Value:
    """Under a spread footing or a heavy slab, the active zone extends at least to its back edge."""
    slope = tan(degrees(45) - soils.reinforced.friction_angle / 2)
    if isinstance(abutment, SpreadAbutment):
        return greatest(slope, (abutment.offset + abutment.width) / height)
    if slabs := surcharge_slabs:
        back = slabs.back_edge(lambda distance: slope * slabs.ground(distance))
        return greatest(slope, back / slabs.ground(back)) if back else slope
    return slope


@quantity("11.10.6.3.1", "Length in the active zone", "L_a", FT, per="layer")
def active_length(
    layer: PlacedLayer, inextensible_zone_width: Value, extensible_zone_slope: Value, active_zone: Parameters
) -> Value:
    above_base = layer.height - layer.depth if layer.depth < layer.height else greatest(layer.height - layer.depth, 0)
    if layer.extensible:
        return above_base * extensible_zone_slope
    return least(inextensible_zone_width, active_zone.slope * above_base)


@quantity("11.10.6.3.1", "Embedment length in the resistant zone", "L_e", FT, per="layer")
def anchorage_length(layer_length: Value, active_length: Value) -> Value:
    if layer_length <= active_length:
        raise Unstable("The layer ends inside the active zone, so it has no pullout resistance.")
    return layer_length - active_length
