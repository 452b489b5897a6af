"""Article 11.10.6.3: pullout of each layer."""

from collections.abc import Iterator

from codecheck.plugin import (
    COLLISION,
    FT,
    KIP_PER_FT,
    KSF,
    SEISMIC,
    ULTIMATE,
    Check,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    check,
    greatest,
    least,
    quantity,
    step,
    total,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels, buoyant_weight
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.load_factors import LAYER_STATES
from codecheck_plugins.aashto.mse.internal.vertical_stress import LayerLoads
from codecheck_plugins.names import INTERNAL

_STATIC_AND_SEISMIC = ULTIMATE - COLLISION


@quantity("11.10.6.3.2", "Weight of the backslope over the resistant zone", "σ_s", KSF, per="layer")
def slope_overburden(backslope_shape: BackslopeShape, soils: Soils, active_length: Value, layer_length: Value) -> Value:
    rise = step("S_p", backslope_shape.mean_rise(active_length, layer_length), FT, "mean depth")
    return soils.retained.unit_weight * rise


def _mean_pressure(
    pressure: Value, start: Value, end: Value | None, near: Value, far: Value, name: str
) -> Iterator[Value]:
    """The mean, between `near` and `far`, of a pressure that acts from `start` to `end`."""
    if start <= near and (end is None or end >= far):
        yield pressure
    elif (length := (least(end, far) if end else far) - greatest(start, near)) > 0:
        yield pressure * step("k_c", length / (far - near), remark=f"share of the resistant zone under: {name.lower()}")


@quantity("11.10.6.3.2", "Vertical stress that resists pullout", "σ_vp", KSF, limit_states=LAYER_STATES, per="layer")
def pullout_overburden(
    layer: PlacedLayer,
    overburden: Value,
    layer_loading: LayerLoads,
    active_length: Value,
    layer_length: Value,
    soils: Soils,
    slope_overburden: Value | None = None,
    standing_water: WaterLevels | None = None,
) -> Value:
    """Earth surcharges and dead strip loads count. Traffic, footings and point loads do not."""
    terms = [overburden, slope_overburden] if slope_overburden else [overburden]
    for surcharge in layer_loading.surcharges:
        terms += _mean_pressure(surcharge.pressure, surcharge.start, None, active_length, layer_length, surcharge.name)
    for local_load in layer_loading.local_loads:
        if local_load.vertical and local_load.load in ("ES", "DC") and local_load.length is None:
            start, end = local_load.front - layer.depth / 2, local_load.front + local_load.width + layer.depth / 2
            if end > active_length and start < layer_length:
                stress = step("Δσ_v", local_load.stress(layer.depth), KSF, local_load.name)
                terms += _mean_pressure(stress, start, end, active_length, layer_length, local_load.name)
    if standing_water and layer.depth > standing_water.behind:
        fill = soils.reinforced
        return total(terms) - (fill.unit_weight - buoyant_weight(fill)) * (layer.depth - standing_water.behind)
    return total(terms)


def pullout_reduction(extensible: bool, resistance_factor: Parameters, limit_state: str) -> Value:
    """The resistance factor for pullout, times the reduction of F* in an earthquake."""
    material = "geosynthetic" if extensible else "steel"
    if limit_state in SEISMIC:
        return resistance_factor[f"{material}_pullout_seismic"] * resistance_factor.mse_seismic_friction
    return resistance_factor.extreme if limit_state in COLLISION else resistance_factor[f"{material}_pullout"]


@quantity("11.10.6.3.2", "Factored pullout resistance per length", "p_R", KSF, limit_states=ULTIMATE, per="layer")
def unit_pullout_resistance(
    layer: PlacedLayer,
    pullout_factor: Value,
    pullout_scale: Value,
    pullout_overburden: Value,
    coverage_ratio: Value,
    mse_pullout: Parameters,
    resistance_factor: Parameters,
    limit_state: str,
) -> Value:
    if pullout_factor <= 0 or pullout_overburden <= 0:
        raise Unstable("The layer has no pullout resistance.")
    friction = pullout_reduction(layer.extensible, resistance_factor, limit_state) * pullout_factor * pullout_scale
    return friction * pullout_overburden * mse_pullout.surfaces * coverage_ratio


@quantity(
    "11.10.6.3.2",
    "Required embedment length in the resistant zone",
    "L_e,req",
    FT,
    limit_states=_STATIC_AND_SEISMIC,
    per="layer",
)
def required_anchorage_length(
    pullout_load: Value, unit_pullout_resistance: Value, transient_load: Value | None = None
) -> Value:
    return (pullout_load + transient_load if transient_load else pullout_load) / unit_pullout_resistance


@check("11.10.6.3.2", "Pullout of the reinforcement", limit_states=_STATIC_AND_SEISMIC, per="layer", parts=INTERNAL)
def pullout(
    pullout_load: Value,
    unit_pullout_resistance: Value,
    anchorage_length: Value,
    transient_load: Value | None = None,
    pullout_waiver: str | None = None,
) -> Check:
    if pullout_waiver:
        raise NotApplicable(pullout_waiver)
    load = step("T_total", pullout_load + transient_load, KIP_PER_FT) if transient_load else pullout_load
    return Check(demand=load, capacity=step("P_R", unit_pullout_resistance * anchorage_length, KIP_PER_FT))


@check("11.10.6.3.2", "Minimum embedment length in the resistant zone", per="layer", resistance=False, parts=INTERNAL)
def minimum_anchorage_length(anchorage_length: Value, mse_pullout: Parameters) -> Check:
    return Check(demand=mse_pullout.least_anchorage, capacity=anchorage_length)
