"""Article 11.10.6.4: rupture of each layer, and of its connection to the facing."""

from codecheck.plugin import (
    IN2,
    KIP_PER_FT,
    PI,
    STRENGTH,
    Check,
    Parameters,
    Value,
    check,
    quantity,
    required,
    step,
)
from codecheck_plugins.aashto.mse.corrosion import corroded
from codecheck_plugins.aashto.mse.layers import INTERNAL, Level


@quantity("11.10.6.4.3a", "Long-term strength of the reinforcement", "T_al", KIP_PER_FT, per="layer")
def long_term_strength(layer: Level, steel_loss: Value) -> Value:
    grid = layer.product
    diameter = corroded("D*", grid.longitudinal.size, steel_loss, "longitudinal wires")
    area = step("A_c", grid.longitudinal.count * PI * diameter**2 / 4, IN2)
    return area * grid.yield_strength / grid.width


@quantity("11.10.6.4.4a", "Long-term strength of the connection", "T_ac", KIP_PER_FT, per="layer")
def long_term_connection_strength(layer: Level, steel_loss: Value) -> Value:
    grid = layer.product
    connection = required(grid.connection)
    diameter = corroded("D*_o", connection.size, steel_loss, "connection wires")
    area = step("A_o", grid.longitudinal.count * PI * diameter**2 / 4, IN2)
    return connection.efficiency * area * grid.yield_strength / grid.width


@check("11.10.6.4.1", "Rupture of the reinforcement", limit_states=STRENGTH, per="layer", parts=INTERNAL)
def rupture(
    reinforcement_load: Value, long_term_strength: Value, coverage_ratio: Value, resistance_factor: Parameters
) -> Check:
    resistance = resistance_factor.steel_grid_tension * long_term_strength * coverage_ratio
    return Check(demand=reinforcement_load, capacity=step("T_R", resistance, KIP_PER_FT))


@check("11.10.6.4.4", "Connection to the facing", limit_states=STRENGTH, per="layer", parts=INTERNAL)
def connection(
    reinforcement_load: Value,
    long_term_connection_strength: Value,
    coverage_ratio: Value,
    resistance_factor: Parameters,
) -> Check:
    resistance = resistance_factor.steel_grid_tension * long_term_connection_strength * coverage_ratio
    return Check(demand=reinforcement_load, capacity=step("T_Rc", resistance, KIP_PER_FT))
