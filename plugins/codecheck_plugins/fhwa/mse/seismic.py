"""GEC 11, Example E7: the Mononobe-Okabe force at the peak acceleration, and inertia at the average acceleration."""

from codecheck.plugin import (
    DEG,
    FT,
    KIP_PER_FT,
    SEISMIC,
    Force,
    NotApplicable,
    NotCovered,
    Parameters,
    Seismic,
    Value,
    at_least,
    constant,
    cos,
    greatest,
    least,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.coefficients import mononobe_okabe
from codecheck_plugins.aashto.mse.external.earth_pressure import thrust_forces
from codecheck_plugins.aashto.mse.seismic.coefficient import ground_acceleration, on_rock_site
from codecheck_plugins.aashto.mse.seismic.external_loads import InertialMass
from codecheck_plugins.names import GEC11

E7 = "Example E7"


@quantity(E7, "Factor for the height of the wall", "α_H", source=GEC11)
def height_factor(design_earthquake: Seismic, design_height: Value, mse_seismic: Parameters) -> Value:
    peak = ground_acceleration(design_earthquake)
    factor: Value = constant(1)
    if at_least(design_height, mse_seismic.tall_from):
        spectrum = mse_seismic.spectral_weight * required(design_earthquake.spectral_acceleration_1s) / peak
        factor = 1 + design_height / mse_seismic.height_scale * (spectrum - 1)
        if factor <= 0:
            raise NotCovered("The wall is too tall for the height factor; give seismic.horizontal_coefficient alone.")
    return mse_seismic.rock_site * factor if on_rock_site(design_earthquake) else factor


@quantity(E7, "Average acceleration of the wall", "k_av", source=GEC11)
def code_seismic_coefficient(design_earthquake: Seismic, height_factor: Value) -> Value:
    return height_factor * ground_acceleration(design_earthquake)


@quantity(E7, "Friction on the back of the reinforced zone", "δ", DEG, source=GEC11)
def seismic_wall_friction(design_earthquake: Seismic, soils: Soils) -> Value:
    return least(soils.reinforced.friction_angle, soils.retained.friction_angle)


@quantity(E7, "Acceleration for the thrust", "k_max", source=GEC11)
def thrust_acceleration(design_earthquake: Seismic, code_seismic_coefficient: Value | None) -> Value:
    """A coefficient in the file lowers the thrust only where it is below k_av too, which fails its own check."""
    given = design_earthquake.horizontal_coefficient
    if given and code_seismic_coefficient and at_least(given, code_seismic_coefficient):
        return greatest(given, ground_acceleration(design_earthquake))
    return given or required(design_earthquake.peak_ground_acceleration)


@quantity(E7, "Mononobe-Okabe coefficient", "K_AE", source=GEC11)
def seismic_active_coefficient(
    thrust_acceleration: Value, soils: Soils, seismic_wall_friction: Value, thrust_angle: Value | None
) -> Value:
    return mononobe_okabe(soils.retained.friction_angle, thrust_acceleration, seismic_wall_friction, thrust_angle)


@quantity(E7, "Forces of the seismic thrust", limit_states=SEISMIC, adds_to="external_forces", source=GEC11)
def seismic_thrust_forces(
    seismic_thrust: Value,
    seismic_height: Value,
    seismic_wall_friction: Value,
    base_width: Value,
    mse_seismic: Parameters,
) -> list[Force]:
    arm = mse_seismic.thrust_height * seismic_height
    return thrust_forces(
        "Seismic thrust", "PAE", seismic_thrust, arm, seismic_wall_friction, base_width, seismic_height
    )


@quantity(
    E7, "Added thrust of the traffic in the earthquake", limit_states=SEISMIC, adds_to="external_forces", source=GEC11
)
def seismic_traffic_force(
    seismic_active_coefficient: Value,
    traffic_pressure: Value,
    traffic_thrust: Value,
    thrust_height: Value,
    thrust_angle: Value | None,
) -> Force:
    static = traffic_thrust * cos(thrust_angle) if thrust_angle else traffic_thrust
    added = step("ΔF_2", seismic_active_coefficient * traffic_pressure * thrust_height - static, KIP_PER_FT)
    if added <= 0:
        raise NotApplicable("The static thrust of the traffic is the greater.")
    return Force("Traffic in the earthquake", "LS", "horizontal", added, thrust_height / 2)


@quantity(E7, "Width of the inertial mass", "B_E", FT, limit_states=SEISMIC, source=GEC11)
def inertia_width(base_width: Value) -> Value:
    return base_width


@quantity(E7, "Inertia of the reinforced zone", "P_IR", KIP_PER_FT, limit_states=SEISMIC, source=GEC11)
def inertia_force(seismic_coefficient: Value, shaken_mass: InertialMass, mse_seismic: Parameters) -> Value:
    return mse_seismic.inertia_share * seismic_coefficient * shaken_mass.weight
