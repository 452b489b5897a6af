"""Article 11.10.5.2: the earth loads on the reinforced zone, treated as a rigid body."""

from dataclasses import replace

from codecheck.plugin import KIP_PER_FT, Force, Value, cos, quantity, sin, step
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.vertical_plane import soil as shared
from codecheck_plugins.aashto.mse.external.force_distribution import DistributedForce


def thrust_forces(
    name: str, load: str, thrust: Value, height: Value, angle: Value | None, width: Value, top: Value | None = None
) -> list[Force]:
    """A thrust on the back of the reinforced zone, parallel to the ground, whose pressure reaches up to `top`."""
    horizontal = thrust * cos(angle) if angle else thrust
    forces: list[Force] = [DistributedForce(name, load, "horizontal", horizontal, height, centroid=height, top=top)]
    if angle:
        forces.append(DistributedForce(name, load, "vertical", thrust * sin(angle), width, centroid=height, top=top))
    return forces


def body_force(name: str, load: str, weight: Value, width: Value, top: Value) -> Force:
    """A vertical force that is uniform through the reinforced zone, from the base up to `top`."""
    return DistributedForce(name, load, "vertical", weight, width / 2, centroid=top / 2, top=top)


active_coefficient = replace(shared.active_coefficient, article="3.11.5.8.1", symbol="k_af")


active_thrust = replace(shared.active_thrust, article="3.11.5.8.1")


@quantity("11.10.5.2", "Earth loads (EV and EH)", adds_to="external_forces")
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
        body_force("Reinforced fill", "EV", weight, base_width, height),
        *thrust_forces("Retained soil", "EH", active_thrust, thrust_height / 3, thrust_angle, base_width),
    ]


@quantity("11.10.5.2", "Weight of the backslope on the reinforced zone", adds_to="external_forces")
def backslope_force(backslope_shape: BackslopeShape, soils: Soils, base_width: Value) -> Force:
    wedge = backslope_shape.wedge(base_width)
    weight = step("V_2", soils.retained.unit_weight * wedge.area, KIP_PER_FT)
    return Force("Backslope", "EV", "vertical", weight, wedge.distance)
