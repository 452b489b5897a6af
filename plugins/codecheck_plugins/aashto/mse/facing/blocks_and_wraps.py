"""Article 11.10.2.3: block, wire and wrapped facings."""

from codecheck.plugin import (
    FT,
    KSF,
    ULTIMATE,
    Check,
    Each,
    Manual,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    check,
    least,
    quantity,
    required,
    step,
    tan,
)
from codecheck.walls.mse.facing import Facing, GeotextileWrap, ModularBlock, PrecastPanel, WireFacing
from codecheck.walls.mse.products import Geosynthetic
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels, buoyant_weight
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.pullout import pullout_reduction
from codecheck_plugins.aashto.mse.internal.rupture import combined_load
from codecheck_plugins.names import INTERNAL, STRUCTURAL


@check("11.10.2.3", "Strength and durability of the facing", parts=INTERNAL + STRUCTURAL)
def facing_design(facing: Facing | None) -> Check:
    if facing is None or isinstance(facing, PrecastPanel):
        raise NotApplicable("Panels are checked in flexure and shear.")
    if isinstance(facing, ModularBlock):
        raise Manual("Review the supplier's data on shear between blocks, toppling of the top courses, and freezing.")
    if isinstance(facing, WireFacing):
        raise Manual("Review the supplier's data on bulging and corrosion of the wire face, and how it holds the fill.")
    raise Manual("Review bulging of the wrapped face, and its protection from sunlight, fire and damage.")


@check("11.10.2.3", "Maximum height of blocks above the top layer", resistance=False, parts=INTERNAL)
def top_block_height(facing: Facing | None, layer: Each[PlacedLayer], mse_spacing: Parameters) -> Check:
    if not isinstance(facing, ModularBlock):
        raise NotApplicable("The facing is not modular blocks.")
    return Check(demand=layer[0].depth, capacity=step("z_max", mse_spacing.block_top * required(facing.thickness), FT))


@quantity("11.10.6.4.4b", "Overlap of the wrapped face", "L_o", FT)
def overlap_length(facing: Facing | None) -> Value:
    if not isinstance(facing, GeotextileWrap):
        raise NotApplicable("The face is not wrapped.")
    return required(facing.overlap)


@quantity("11.10.6.4.4b", "Pullout resistance of the overlap per length", "p_o", KSF, per="layer")
def overlap_grip(
    layer: PlacedLayer, overburden: Value, soils: Soils, standing_water: WaterLevels | None, mse_pullout: Parameters
) -> Value:
    """Behind steel reinforcement, the wrap is taken as a continuous geotextile."""
    if not isinstance(layer.facing, GeotextileWrap):
        raise NotApplicable("The face is not wrapped.")
    product, fill = layer.product, soils.reinforced
    if standing_water and layer.depth > standing_water.behind:
        overburden -= (fill.unit_weight - buoyant_weight(fill)) * (layer.depth - standing_water.behind)
    friction = mse_pullout.overlap * tan(fill.friction_angle)
    if not isinstance(product, Geosynthetic):
        return step("F*_o", friction) * mse_pullout.geotextile_scale * overburden * mse_pullout.surfaces
    if product.interface_friction_angle:
        friction = mse_pullout.tested_overlap * tan(least(product.interface_friction_angle, fill.friction_angle))
    scale = product.scale_factor or mse_pullout[f"{product.type}_scale"]
    return step("F*_o", friction) * scale * overburden * mse_pullout.surfaces * product.coverage_ratio


@check("11.10.6.4.4b", "Pullout of the overlap", limit_states=ULTIMATE, per="layer", parts=INTERNAL)
def overlap(
    overlap_length: Value,
    overlap_grip: Value,
    reinforcement_load: Value,
    resistance_factor: Parameters,
    limit_state: str,
    transient_load: Value | None = None,
) -> Check:
    if overlap_grip <= 0:
        raise Unstable("The overlap has no pullout resistance.")
    load = combined_load(reinforcement_load, transient_load, None, limit_state)
    resistance = pullout_reduction(True, resistance_factor, limit_state) * overlap_grip
    return Check(demand=step("L_o,req", load / resistance, FT), capacity=overlap_length)


@check("11.10.6.4.4b", "Minimum overlap", resistance=False, parts=INTERNAL)
def minimum_overlap(overlap_length: Value, mse_facing: Parameters) -> Check:
    return Check(demand=mse_facing.least_overlap, capacity=overlap_length)
