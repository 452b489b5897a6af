"""Article 11.10.7.2: the inertia of the active zone, and each layer's share of it."""

from collections.abc import Sequence

from codecheck.plugin import (
    FT,
    FT2,
    KIP_PER_FT,
    SEISMIC,
    Each,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    constant,
    greatest,
    least,
    quantity,
    solved,
    step,
    total,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels
from codecheck_plugins.aashto.mse.internal.active_zone import rise_at_failure_surface
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer, TributaryZone
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad, horizontal_reach, share_of_triangle
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import UniformSurcharge
from codecheck_plugins.aashto.mse.loads.water import saturation_of
from codecheck_plugins.aashto.mse.seismic.external_loads import surcharge_weights


def _inextensible_area(width: Value, height: Value, active_zone: Parameters) -> Value:
    return width * height - width**2 / (2 * active_zone.slope)


@quantity("11.10.7.2", "Weight of the active zone", "W_a", KIP_PER_FT, limit_states=SEISMIC)
def active_zone_weight(
    layer: Each[PlacedLayer],
    soils: Soils,
    inextensible_zone_width: Value,
    extensible_zone_slope: Value,
    active_zone: Parameters,
    backslope_shape: BackslopeShape | None = None,
    blanket_loads: Sequence[UniformSurcharge] = (),
    patch_loads: Sequence[LocalLoad] = (),
    standing_water: WaterLevels | None = None,
    heavy_facing_weight: Value | None = None,
) -> Value:
    """It includes the soil and permanent loads on top. With any geosynthetic layer, the Rankine zone is used."""
    height, slope = layer[0].height, backslope_shape
    if any(each.extensible for each in layer):
        width = step("L_a0", height * extensible_zone_slope, FT)
        area, above = 0.5 * height * width, None
        if slope:
            rise = step("h_a", rise_at_failure_surface(slope, height, extensible_zone_slope), FT)
            width = step("x_a", (height + rise) * extensible_zone_slope, FT)
            above = slope.area(width) - 0.5 * rise**2 * extensible_zone_slope
    else:
        width = step("x_a", least(inextensible_zone_width, active_zone.slope * height), FT)
        area, above = _inextensible_area(width, height, active_zone), slope.area(width) if slope else None
    weights = [soils.reinforced.unit_weight * step("A_a", area, FT2)]
    if standing_water and (gain := saturation_of(soils.reinforced)):
        wet = height - standing_water.behind
        if any(each.extensible for each in layer):
            wet_area = 0.5 * wet**2 * extensible_zone_slope
        else:
            wet_area = _inextensible_area(least(width, active_zone.slope * wet), wet, active_zone)
        weights.append(gain * step("A_w", wet_area, FT2, "under water"))
    if heavy_facing_weight:
        weights.append(heavy_facing_weight)
    if above:
        weights.append(soils.retained.unit_weight * step("A_s", above, FT2, "of the backslope"))
    return total([*weights, *surcharge_weights(blanket_loads, patch_loads, width, height)])


@quantity("11.10.7.2", "Inertia of the active zone", "P_i", KIP_PER_FT, limit_states=SEISMIC)
def active_zone_inertia(seismic_coefficient: Value, active_zone_weight: Value) -> Value:
    return seismic_coefficient * active_zone_weight


def _shares_equally(layer: PlacedLayer, mse_seismic: Parameters) -> bool:
    return mse_seismic.choice("geosynthetic_sharing" if layer.extensible else "steel_sharing") == "equal"


@quantity("11.10.7.2", "Sum of the embedment lengths that share the inertia", "ΣL_e", FT, limit_states=SEISMIC)
def total_anchorage_length(
    layer: Each[PlacedLayer], layer_length: Each[Value], active_length: Each[Value], mse_seismic: Parameters
) -> Value:
    """In a mixed wall, each layer that takes an equal share counts as having the mean length of the others."""
    lengths = [
        max(whole.value - active.value, 0)
        for each, whole, active in zip(layer, layer_length, active_length, strict=True)
        if not _shares_equally(each, mse_seismic)
    ]
    if not lengths:
        raise NotApplicable("The layers share the inertia equally.")
    method = "sum over the layers" if len(lengths) == len(layer) else "their mean, times the number of all the layers"
    return solved("ΣL_e", sum(lengths) * len(layer) / len(lengths), FT, method)


@quantity("11.10.7.2", "The layer's share of the inertia", "k_i", limit_states=SEISMIC, per="layer")
def inertia_share(
    layer: PlacedLayer,
    layer_length: Value,
    active_length: Value,
    total_anchorage_length: Value | None,
    mse_seismic: Parameters,
) -> Value:
    if total_anchorage_length is None or _shares_equally(layer, mse_seismic):
        return 1 / constant(len(layer.layout.layers or ()))
    if total_anchorage_length <= 0:
        raise Unstable("Every layer ends inside the active zone, so none has pullout resistance.")
    return greatest(layer_length - active_length, 0) / total_anchorage_length


@quantity(
    "11.10.7.2",
    "Seismic load in the layer",
    "T_md",
    KIP_PER_FT,
    limit_states=SEISMIC,
    per="layer",
    name="transient_load",
)
def seismic_load(
    inertia_share: Value,
    active_zone_inertia: Value,
    tributary_band: TributaryZone,
    soils: Soils,
    load_factor: Parameters,
    abutment_seismic_patch: LocalLoad | None = None,
) -> Value:
    load, local_load = inertia_share * active_zone_inertia, abutment_seismic_patch
    if local_load and local_load.horizontal:
        reach = step("l_1", horizontal_reach(local_load.front + local_load.width, soils.reinforced.friction_angle), FT)
        if share := share_of_triangle(tributary_band.top, tributary_band.bottom, reach):
            load += share * local_load.horizontal
    return load_factor.earthquake * load
