"""Article 11.10.6.3: pullout of each layer."""

from codecheck.plugin import (
    FT,
    IN,
    KIP_PER_FT,
    KSF,
    STRENGTH,
    Check,
    Parameters,
    Unstable,
    Value,
    check,
    interpolate,
    least,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.wall import Reinforcement
from codecheck_plugins.aashto.mse.layers import INTERNAL, Level


@quantity("11.10.6.4.1", "Coverage ratio", "R_c", per="layer")
def coverage_ratio(layer: Level, reinforcement: Reinforcement) -> Value:
    return layer.product.width / required(reinforcement.horizontal_spacing)


@quantity("11.10.2.1", "Length of the layer", "L_i", FT, per="layer")
def layer_length(layer: Level, reinforcement: Reinforcement) -> Value:
    return layer.given.length or reinforcement.length


@quantity("11.10.6.3.2", "Scale effect correction", "α", per="layer")
def pullout_scale(mse_pullout: Parameters) -> Value:
    return mse_pullout.steel_scale


@quantity("11.10.6.4.1", "Long-term strength per length of wall", "T_al,w", KIP_PER_FT, per="layer")
def reinforcement_strength(long_term_strength: Value, coverage_ratio: Value) -> Value:
    return long_term_strength * coverage_ratio


@quantity("11.10.6.3.1", "Length behind the active zone", "L_e", FT, per="layer")
def anchorage_length(layer: Level, reinforcement: Reinforcement, height: Value, active_zone: Parameters) -> Value:
    active = step("L_a", least(active_zone.top_width * height, active_zone.slope * (height - layer.depth)), FT)
    length = layer.given.length or reinforcement.length
    if length <= active:
        raise Unstable("The layer ends inside the active zone, so nothing anchors it.")
    return length - active


@quantity("11.10.6.3.2", "Diameter of the transverse wires", "t", IN, per="layer")
def transverse_diameter(layer: Level) -> Value:
    return layer.product.transverse.size


@quantity("11.10.6.3.2", "Pullout friction factor", "F*", per="layer")
def pullout_factor(layer: Level, transverse_diameter: Value, mse_pullout: Parameters) -> Value:
    bearing = interpolate(layer.depth, (0, mse_pullout.grid_top), (mse_pullout.depth, mse_pullout.grid_deep))
    return step("N", bearing) * (transverse_diameter / layer.product.transverse.spacing)


@quantity("11.10.6.3.2", "Factored pullout resistance per length", "p_R", KSF, limit_states=STRENGTH, per="layer")
def unit_pullout_resistance(
    pullout_factor: Value,
    overburden: Value,
    coverage_ratio: Value,
    mse_pullout: Parameters,
    resistance_factor: Parameters,
) -> Value:
    friction = resistance_factor.steel_pullout * pullout_factor * mse_pullout.steel_scale
    return friction * overburden * mse_pullout.surfaces * coverage_ratio


@quantity("11.10.6.3.2", "Anchorage length that the load needs", "L_e,req", FT, limit_states=STRENGTH, per="layer")
def required_anchorage_length(pullout_load: Value, unit_pullout_resistance: Value) -> Value:
    return pullout_load / unit_pullout_resistance


@check("11.10.6.3.2", "Pullout of the reinforcement", limit_states=STRENGTH, per="layer", parts=INTERNAL)
def pullout(pullout_load: Value, unit_pullout_resistance: Value, anchorage_length: Value) -> Check:
    return Check(demand=pullout_load, capacity=step("P_R", unit_pullout_resistance * anchorage_length, KIP_PER_FT))


@check("11.10.6.3.2", "Least anchorage length", per="layer", resistance=False, parts=INTERNAL)
def minimum_anchorage_length(anchorage_length: Value, mse_pullout: Parameters) -> Check:
    return Check(demand=mse_pullout.least_anchorage, capacity=anchorage_length)
