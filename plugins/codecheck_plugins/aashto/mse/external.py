"""Article 11.10.5.2: the soil's loads on the reinforced zone as a rigid body."""

from codecheck.plugin import KIP_PER_FT, Force, Value, cos, quantity, sin, step
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure import rankine_active
from codecheck_plugins.aashto.mse.backslope import Slope


def thrust_forces(name: str, load: str, thrust: Value, height: Value, angle: Value | None, width: Value) -> list[Force]:
    """A thrust on the back of the reinforced zone, parallel to the ground."""
    if angle is None:
        return [Force(name, load, "horizontal", thrust, height)]
    return [
        Force(name, load, "horizontal", thrust * cos(angle), height),
        Force(name, load, "vertical", thrust * sin(angle), width),
    ]


@quantity("3.11.5.8.1", "Active coefficient of the retained soil", "k_af")
def active_coefficient(soils: Soils, thrust_angle: Value | None) -> Value:
    """On a vertical plane, Coulomb's coefficient with δ = β is Rankine's."""
    return rankine_active(soils.retained.friction_angle, thrust_angle)


@quantity("3.11.5.8.1", "Thrust of the retained soil", "F_1", KIP_PER_FT)
def active_thrust(active_coefficient: Value, soils: Soils, thrust_height: Value) -> Value:
    return 0.5 * active_coefficient * soils.retained.unit_weight * thrust_height**2


@quantity("11.10.5.2", "Forces of the soil", adds_to="external_forces")
def soil_forces(
    soils: Soils,
    height: Value,
    base_width: Value,
    active_thrust: Value,
    thrust_height: Value,
    thrust_angle: Value | None,
) -> list[Force]:
    weight = step("V_1", soils.reinforced.unit_weight * height * base_width, KIP_PER_FT)
    return [
        Force("Reinforced fill", "EV", "vertical", weight, base_width / 2),
        *thrust_forces("Retained soil", "EH", active_thrust, thrust_height / 3, thrust_angle, base_width),
    ]


@quantity("11.10.5.2", "Weight of the backslope on the reinforced zone", adds_to="external_forces")
def backslope_force(backslope_shape: Slope, soils: Soils, base_width: Value) -> Force:
    wedge = backslope_shape.wedge(base_width)
    weight = step("V_2", soils.retained.unit_weight * wedge.area, KIP_PER_FT)
    return Force("Backslope", "EV", "vertical", weight, wedge.distance)
