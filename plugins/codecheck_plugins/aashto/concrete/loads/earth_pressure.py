"""Article 3.11.5: static lateral earth pressure (EH)."""

from collections.abc import Sequence

from codecheck.mechanics.wedge import Wedge
from codecheck.plugin import (
    DEG,
    KIP_PER_FT,
    Force,
    NotApplicable,
    Value,
    assume,
    degrees,
    exceeds,
    greatest,
    note,
    quantity,
    required,
    solved,
)
from codecheck.walls.concrete_cantilever.analysis import Plane
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.external.slopes import missing_slope_height
from codecheck_plugins.aashto.concrete.loads.planes import Thrust, find_critical_wedge, inclined
from codecheck_plugins.aashto.earth_pressure.coefficients import at_rest, coulomb_active, rankine_active


def has_closed_form(plane: Plane, methods: Methods) -> bool:
    """Rankine's and Coulomb's equations need a planar backslope. A broken backslope uses the trial wedge."""
    return methods.earth_pressure == "at_rest" or (
        methods.earth_pressure in ("rankine", "coulomb") and not plane.broken
    )


def _wall_friction(soils: Soils, methods: Methods) -> Value | None:
    if not methods.earth_pressure.endswith("coulomb"):
        return None
    if soils.retained.wall_friction is None:
        assume("soils.retained.wall_friction is not given, so the thrust is taken parallel to the ground.")
    return soils.retained.wall_friction


@quantity("3.11.5.3", "Critical wedge")
def critical_wedge(plane: Plane, soils: Soils, methods: Methods) -> Wedge:
    if methods.earth_pressure == "at_rest":
        raise NotApplicable("The backfill is at rest.")
    fill = plane.backfill
    if exceeds(fill.far_slope, fill.friction_angle) and not fill.cohesion and soils.retained.cohesion > 0:
        raise missing_slope_height()
    return find_critical_wedge(plane.backfill, _wall_friction(soils, methods))


@quantity("3.11.5.3", "Inclination of the lateral earth force", "δ_A", DEG)
def active_thrust_angle(plane: Plane, critical_wedge: Wedge | None, soils: Soils, methods: Methods) -> Value:
    if friction := _wall_friction(soils, methods):
        return friction
    if plane.broken and critical_wedge:
        return solved("δ_A", critical_wedge.inclination, DEG, "chord of the ground over the critical wedge")
    return plane.slope if plane.slope and critical_wedge else degrees(0)


@quantity("3.11.5.2", "At-rest earth pressure coefficient", "k_0")
def at_rest_coefficient(plane: Plane, soils: Soils, methods: Methods) -> Value:
    soil = soils.retained
    if methods.earth_pressure != "at_rest":
        raise NotApplicable("The wall is free to move, so the backfill reaches active pressure.")
    if soil.at_rest_coefficient or plane.slope:
        return required(soil.at_rest_coefficient, "At-rest pressure is computed only under level ground.")
    return at_rest(soil.friction_angle)


@quantity("3.11.5.3", "Earth pressure coefficient", "k")
def active_coefficient(
    plane: Plane, critical_wedge: Wedge | None, at_rest_coefficient: Value | None, soils: Soils, methods: Methods
) -> Value:
    soil, friction = soils.retained, _wall_friction(soils, methods)
    if critical_wedge is None:
        return required(at_rest_coefficient)
    if not has_closed_form(plane, methods):
        solved("α", critical_wedge.slip_angle, DEG, "slip angle of the critical wedge")
        method = f"critical trial wedge, {'Coulomb' if friction else 'Rankine'} condition"
        thrust = solved("P_w", critical_wedge.thrust, KIP_PER_FT, method, *plane.inputs, *filter(None, [friction]))
        return 2 * thrust / (soil.unit_weight * plane.height**2)
    if friction:
        return coulomb_active(soil.friction_angle, friction, plane.slope)
    return rankine_active(soil.friction_angle, plane.slope)


@quantity("3.11.5.3", "Lateral earth force (EH)", "P_A", KIP_PER_FT)
def active_thrust(active_coefficient: Value, plane: Plane, soils: Soils) -> Value:
    fluid = active_coefficient * soils.retained.unit_weight
    if floor := soils.retained.minimum_fluid_weight:
        if floor > fluid:
            note("The minimum equivalent fluid weight governs.")
        fluid = greatest(fluid, floor)
    return 0.5 * fluid * plane.height**2


def earth_load(methods: Methods) -> str:
    return "EH0" if methods.earth_pressure == "at_rest" else "EH"


@quantity("3.11.5.3", "Components of the lateral earth force", adds_to="thrusts")
def earth_parts(active_thrust: Value, active_thrust_angle: Value, plane: Plane, methods: Methods) -> Thrust:
    return inclined("Backfill", earth_load(methods), "A", active_thrust, active_thrust_angle, plane.height)


def forces_of(thrust: Thrust, plane: Plane) -> list[Force]:
    across = Force(thrust.name, thrust.load, "horizontal", thrust.horizontal, thrust.arm)
    return (
        [across, Force(thrust.name, thrust.load, "vertical", thrust.vertical, plane.x)] if thrust.vertical else [across]
    )


@quantity("3.11.5.3", "Static lateral forces on the wall", adds_to="external_forces")
def thrust_forces(thrusts: Sequence[Thrust], plane: Plane) -> list[Force]:
    return [force for thrust in thrusts for force in forces_of(thrust, plane)]
