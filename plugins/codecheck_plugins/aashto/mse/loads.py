"""Article 11.10.6.2: the load in each layer, by the Simplified Method."""

from codecheck.model.loads import Traffic
from codecheck.plugin import (
    KIP_PER_FT,
    KSF,
    STRENGTH,
    Parameters,
    Value,
    degrees,
    interpolate,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.wall import Soils
from codecheck_plugins.aashto.mse.external import surcharge
from codecheck_plugins.aashto.mse.layers import Level


@quantity("11.10.6.2.1", "Active coefficient of the reinforced fill", "k_a")
def fill_active_coefficient(soils: Soils) -> Value:
    return tan(degrees(45) - soils.reinforced.friction_angle / 2) ** 2


@quantity("11.10.6.2.1", "Traffic surcharge on the reinforced fill", "q_r", KSF)
def fill_traffic_pressure(traffic: Traffic | None, soils: Soils) -> Value:
    return surcharge(traffic, soils.reinforced)


@quantity("11.10.6.2.1", "Lateral stress coefficient", "k_r", per="layer")
def lateral_coefficient(layer: Level, fill_active_coefficient: Value, stress_ratio: Parameters) -> Value:
    ratio = interpolate(layer.depth, (0, stress_ratio.grid_top), (stress_ratio.depth, stress_ratio.steel_deep))
    return step("K", ratio) * fill_active_coefficient


@quantity("11.10.6.2.1", "Vertical stress of the fill", "σ_v", KSF, per="layer")
def overburden(layer: Level, soils: Soils) -> Value:
    return soils.reinforced.unit_weight * layer.depth


@quantity("11.10.6.2.1", "Greatest load in the layer", "T_max", KIP_PER_FT, limit_states=STRENGTH, per="layer")
def reinforcement_load(
    lateral_coefficient: Value,
    overburden: Value,
    fill_traffic_pressure: Value | None,
    tributary_height: Value,
    load_factor: Parameters,
) -> Value:
    vertical = load_factor.mse_fill * overburden
    if fill_traffic_pressure:
        vertical += load_factor.mse_traffic * fill_traffic_pressure
    return step("σ_H", lateral_coefficient * vertical, KSF) * tributary_height


@quantity("11.10.6.3.2", "Load for pullout, without traffic", "T_po", KIP_PER_FT, limit_states=STRENGTH, per="layer")
def pullout_load(
    lateral_coefficient: Value, overburden: Value, tributary_height: Value, load_factor: Parameters
) -> Value:
    return lateral_coefficient * load_factor.mse_fill * overburden * tributary_height
