"""Article 11.10.7.1: the seismic earth force on the reinforced zone, and the inertia of that zone.

The load names are PAE for the thrust, PAEr for the reduced thrust that goes with the whole inertia, and PIR for that
inertia. The ruleset's combinations say how much of each acts together.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    SEISMIC,
    Force,
    NotApplicable,
    Parameters,
    Value,
    greatest,
    least,
    quantity,
    step,
    total,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.coefficients import mononobe_okabe, rankine_active
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels
from codecheck_plugins.aashto.mse.external.concentrated_forces import RetainedSoil, vertical_load_forces
from codecheck_plugins.aashto.mse.external.earth_pressure import thrust_forces
from codecheck_plugins.aashto.mse.external.force_distribution import DistributedForce
from codecheck_plugins.aashto.mse.internal.active_zone import rise_at_failure_surface
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import UniformSurcharge
from codecheck_plugins.aashto.mse.loads.water import saturation_of


class MassComponent(NamedTuple):
    """A weight that has inertia, and the height of its centroid above the base."""

    name: str
    weight: Value
    height: Value


@dataclass(frozen=True)
class InertialMass:
    weight: Value
    parts: Sequence[MassComponent]


def surcharge_weights(
    surcharges: Sequence[UniformSurcharge], local_loads: Sequence[LocalLoad], width: Value, depth: Value
) -> list[Value]:
    """The permanent loads that stand within a width of the facing."""
    weights = [each.pressure * covered for each in surcharges if (covered := each.width_on(width))]
    return weights + [
        each.per_length(depth) for each in local_loads if each.vertical and not each.live and each.front < width
    ]


@quantity("11.10.7.1", "Height for the seismic earth force", "h_E", FT)
def seismic_height(seismic_coefficient: Value, thrust_height: Value, abutment: Abutment | None) -> Value:
    return thrust_height + abutment.fill_height if abutment else thrust_height


@quantity("11.10.7.1", "Height of the effective mass", "H_2", FT, name="seismic_height")
def effective_mass_height(
    seismic_coefficient: Value, design_height: Value, backslope_shape: BackslopeShape | None, mse_seismic: Parameters
) -> Value:
    if backslope_shape is None:
        return design_height
    return design_height + rise_at_failure_surface(backslope_shape, design_height, mse_seismic.mass_width)


@quantity("11.10.7.1", "Mononobe-Okabe coefficient", "K_AE")
def seismic_active_coefficient(seismic_coefficient: Value, soils: Soils, thrust_angle: Value | None) -> Value:
    return mononobe_okabe(soils.retained.friction_angle, seismic_coefficient, thrust_angle, thrust_angle)


@quantity("11.10.7.1", "Total seismic earth force, static plus dynamic", "P_AE", KIP_PER_FT)
def seismic_thrust(seismic_active_coefficient: Value, soils: Soils, seismic_height: Value) -> Value:
    return 0.5 * seismic_active_coefficient * soils.retained.unit_weight * seismic_height**2


@quantity("11.10.7.1", "Dynamic increment of the thrust", "P_AE", KIP_PER_FT, name="seismic_thrust")
def thrust_increment(
    seismic_coefficient: Value, soils: Soils, seismic_height: Value, thrust_angle: Value | None, mse_seismic: Parameters
) -> Value:
    """The short formula is for level ground; under a slope the Mononobe-Okabe increment may be greater."""
    soil = soils.retained
    coefficient = mse_seismic.increment * seismic_coefficient
    if thrust_angle:
        whole = step("K_AE", mononobe_okabe(soil.friction_angle, seismic_coefficient, thrust_angle, thrust_angle))
        coefficient = greatest(
            coefficient, (whole - step("k_a", rankine_active(soil.friction_angle, thrust_angle))) / 2
        )
    return coefficient * soil.unit_weight * seismic_height**2


@quantity("11.10.7.1", "Forces of the seismic thrust", limit_states=SEISMIC, adds_to="external_forces")
def seismic_thrust_forces(
    seismic_thrust: Value,
    seismic_height: Value,
    active_coefficient: Value,
    soils: Soils,
    thrust_angle: Value | None,
    base_width: Value,
    mse_seismic: Parameters,
) -> list[Force]:
    static = step("P_A", 0.5 * active_coefficient * soils.retained.unit_weight * seismic_height**2, KIP_PER_FT)
    reduced = step("P_AE,r", greatest(mse_seismic.reduced_thrust * seismic_thrust, static), KIP_PER_FT)
    arm = mse_seismic.thrust_height * seismic_height
    return [
        *thrust_forces("Seismic thrust", "PAE", seismic_thrust, arm, thrust_angle, base_width, seismic_height),
        *thrust_forces("Reduced seismic thrust", "PAEr", reduced, arm, thrust_angle, base_width, seismic_height),
    ]


@quantity(
    "11.10.7.1",
    "Added thrust of permanent surcharges in the earthquake",
    limit_states=SEISMIC,
    adds_to="external_forces",
    standing="unverified",
)
def seismic_surcharge_forces(
    blanket_loads: Sequence[UniformSurcharge],
    patch_loads: Sequence[LocalLoad],
    seismic_active_coefficient: Value,
    active_coefficient: Value,
    thrust_height: Value,
    base_width: Value,
    soils: Soils,
    backslope_shape: BackslopeShape | None,
    thrust_angle: Value | None,
) -> list[Force]:
    """They accelerate with the active wedge below them. An abutment's fill is already in the seismic thrust."""
    surcharges = [each for each in blanket_loads if each.load != "EV"]
    local_loads = [
        each for each in patch_loads if each.vertical and not each.live and each.front + each.width > base_width
    ]
    if not (surcharges or local_loads) or seismic_active_coefficient <= active_coefficient:
        raise NotApplicable("No permanent surcharge adds to the seismic thrust.")
    gain = step("ΔK_AE", seismic_active_coefficient - active_coefficient)
    forces = []
    for surcharge in surcharges:
        thrust = step("ΔF_s", gain * surcharge.pressure * thrust_height, KIP_PER_FT, surcharge.name.lower())
        forces.append(Force(surcharge.name, surcharge.load, "horizontal", thrust, thrust_height / 2))
    soil = RetainedSoil(base_width, soils.retained.friction_angle, backslope_shape, thrust_angle)
    for local_load in local_loads:
        forces += vertical_load_forces(local_load, gain, thrust_height, soil)
    thrusts = (each for each in forces if each.direction == "horizontal")
    return [replace(each, name=f"{each.name} in the earthquake", load="EQ") for each in thrusts]


@quantity("11.10.7.1", "Forces of the dynamic increment", limit_states=SEISMIC, adds_to="external_forces")
def thrust_increment_forces(
    seismic_thrust: Value, seismic_height: Value, thrust_angle: Value | None, base_width: Value, mse_seismic: Parameters
) -> list[Force]:
    arm = mse_seismic.thrust_height * seismic_height
    return thrust_forces("Dynamic increment", "PAE", seismic_thrust, arm, thrust_angle, base_width, seismic_height)


@quantity("11.10.7.1", "Width of the inertial mass", "B_E", FT, limit_states=SEISMIC)
def inertia_width(
    design_height: Value, backslope_shape: BackslopeShape | None, base_width: Value, mse_seismic: Parameters
) -> Value:
    """Half of H_2, the height of the ground at the back of the inertial mass."""
    height = design_height
    if backslope_shape:
        height = step("H_2", height + rise_at_failure_surface(backslope_shape, height, mse_seismic.mass_width), FT)
    return least(mse_seismic.mass_width * height, base_width)


@quantity("11.10.7.1", "Width of the effective mass", "B_E", FT, limit_states=SEISMIC, name="inertia_width")
def effective_mass_width(seismic_height: Value, mse_seismic: Parameters) -> Value:
    return mse_seismic.mass_width * seismic_height


@quantity("11.10.7.1", "Inertial mass", limit_states=SEISMIC)
def shaken_mass(
    inertia_width: Value,
    soils: Soils,
    height: Value,
    design_height: Value,
    backslope_shape: BackslopeShape | None,
    blanket_loads: Sequence[UniformSurcharge],
    patch_loads: Sequence[LocalLoad],
    standing_water: WaterLevels | None,
    shaken_facing_weight: Value | None = None,
) -> InertialMass:
    fill = step("W_r", soils.reinforced.unit_weight * height * inertia_width, KIP_PER_FT)
    parts = [MassComponent("reinforced fill", fill, height / 2)]
    if shaken_facing_weight:
        parts.append(MassComponent("facing", shaken_facing_weight, height / 2))
    if standing_water and (gain := saturation_of(soils.reinforced)):
        wet = height - standing_water.behind
        parts.append(MassComponent("water in the fill", step("W_w", gain * wet * inertia_width, KIP_PER_FT), wet / 2))
    top = design_height
    if backslope_shape:
        wedge = backslope_shape.wedge(inertia_width)
        slope = step("W_s", soils.retained.unit_weight * wedge.area, KIP_PER_FT)
        parts.append(MassComponent("backslope", slope, height + wedge.height))
        top = height + backslope_shape.rise(inertia_width)
    if weights := surcharge_weights(blanket_loads, patch_loads, inertia_width, height):
        parts.append(MassComponent("permanent surcharges", step("W_q", total(weights), KIP_PER_FT), top))
    return InertialMass(step("W", total(each.weight for each in parts), KIP_PER_FT) if len(parts) > 1 else fill, parts)


@quantity("11.10.7.1", "Inertia of the reinforced zone", "P_IR", KIP_PER_FT, limit_states=SEISMIC)
def inertia_force(seismic_coefficient: Value, shaken_mass: InertialMass) -> Value:
    return seismic_coefficient * shaken_mass.weight


@quantity("11.10.7.1", "Inertial forces", limit_states=SEISMIC, adds_to="external_forces")
def inertia_forces(inertia_force: Value, shaken_mass: InertialMass, height: Value) -> list[Force]:
    forces: list[Force] = []
    for name, weight, level in shaken_mass.parts:
        size = inertia_force if weight is shaken_mass.weight else inertia_force * weight / shaken_mass.weight
        forces.append(
            DistributedForce(f"Inertia of the {name}", "PIR", "horizontal", size, level, centroid=level, top=height)
        )
    return forces
