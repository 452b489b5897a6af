"""Article 11.10.5: the loads on the reinforced zone as a rigid body, and what it stands on."""

from codecheck.model.loads import Traffic
from codecheck.model.soils import Soil
from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    KSF,
    STRENGTH,
    Force,
    NotApplicable,
    Parameters,
    Value,
    degrees,
    greatest,
    least,
    quantity,
    required,
    step,
    tan,
)
from codecheck.walls.mse.wall import Soils


@quantity("3.11.5.8.1", "Active coefficient of the retained soil", "k_af")
def active_coefficient(soils: Soils) -> Value:
    return tan(degrees(45) - soils.retained.friction_angle / 2) ** 2


@quantity("3.11.5.8.1", "Thrust of the retained soil", "F_1", KIP_PER_FT)
def active_thrust(active_coefficient: Value, soils: Soils, height: Value) -> Value:
    return 0.5 * active_coefficient * soils.retained.unit_weight * height**2


def surcharge(traffic: Traffic | None, soil: Soil) -> Value:
    if traffic is None:
        raise NotApplicable("The wall carries no traffic.")
    return traffic.pressure or soil.unit_weight * required(traffic.equivalent_height)


@quantity("3.11.6.4", "Traffic surcharge", "q", KSF)
def traffic_pressure(traffic: Traffic | None, soils: Soils) -> Value:
    return surcharge(traffic, soils.retained)


@quantity("11.10.5.2", "Forces of the soil", adds_to="external_forces")
def soil_forces(soils: Soils, height: Value, base_width: Value, active_thrust: Value) -> list[Force]:
    weight = step("V_1", soils.reinforced.unit_weight * height * base_width, KIP_PER_FT)
    return [
        Force("Reinforced fill", "EV", "vertical", weight, base_width / 2),
        Force("Retained soil", "EH", "horizontal", active_thrust, height / 3),
    ]


@quantity("11.10.5.2", "Forces of the traffic", adds_to="external_forces")
def traffic_forces(traffic_pressure: Value, active_coefficient: Value, height: Value, base_width: Value) -> list[Force]:
    weight = step("V_LS", traffic_pressure * base_width, KIP_PER_FT)
    thrust = step("F_2", active_coefficient * traffic_pressure * height, KIP_PER_FT)
    return [
        Force("Traffic on top", "LS", "vertical", weight, base_width / 2, transient=True),
        Force("Traffic behind", "LS", "horizontal", thrust, height / 2),
    ]


@quantity("11.10.5.3", "Friction on the base, in the weaker soil", "μ")
def base_friction(soils: Soils) -> Value:
    return tan(least(soils.reinforced.friction_angle, soils.foundation.friction_angle))


@quantity("11.10.5.4", "The base is flexible")
def flexible_base() -> bool:
    """A reinforced mass is not rigid, so a resultant behind its middle does not narrow it."""
    return True


@quantity("11.10.5.4", "Soil under the base")
def foundation_soil(soils: Soils) -> Soil:
    return soils.foundation


@quantity("11.10.5.4", "Resistance factor for bearing", "φ_b", limit_states=STRENGTH)
def bearing_resistance_factor(resistance_factor: Parameters) -> Value:
    return resistance_factor.mse_bearing


@quantity("11.10.5.4", "Depth of the base below the ground that stays in front", "D", FT)
def base_depth(embedment: Value, scour_depth: Value | None) -> Value:
    return greatest(embedment - scour_depth, 0) if scour_depth else embedment


@quantity("11.10.5.4", "Depth of the base below the top of the wall")
def base_level(height: Value) -> Value:
    return height
