"""Article 3.11.6.4: live load surcharge (LS)."""

from dataclasses import replace

from codecheck.mechanics.wedge import Backfill, Surcharge
from codecheck.plugin import (
    DEG,
    FT,
    KIP_PER_FT,
    KSF,
    Check,
    Force,
    NotApplicable,
    Parameters,
    Traffic,
    Value,
    at_least,
    at_most,
    check,
    consulted,
    degrees,
    exceeds,
    greatest,
    least,
    note,
    quantity,
    solved,
    step,
)
from codecheck.walls.concrete_cantilever.analysis import Ground, Plane
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.loads.earth_pressure import has_closed_form
from codecheck_plugins.aashto.concrete.loads.planes import Thrust, find_critical_wedge, inclined
from codecheck_plugins.aashto.earth_pressure.traffic_height import (
    REVIEW,
    given_surcharge,
    pressure_along_wall,
    review_along_wall,
)

BY_WEDGES = "critical trial wedge with the surcharge, less that without it"


@quantity("3.11.6.4", "Live load surcharge (LS)", "q", KSF)
def traffic_pressure(traffic: Traffic | None, soils: Soils, plane: Plane, traffic_height: Parameters) -> Value:
    if traffic is None:
        raise NotApplicable("The wall carries no traffic.")
    return pressure_along_wall(traffic, soils.retained, plane.height, traffic_height)


@check("3.11.6.4", REVIEW)
def traffic_surcharge(
    traffic: Traffic | None,
    soils: Soils,
    footing: Footing,
    backfill_surface: Ground,
    traffic_height: Parameters,
    credit: Parameters,
) -> Check:
    given = given_surcharge(traffic)
    consulted("footing")
    height = step("H", footing.thickness + backfill_surface.height_at(footing.width), FT)
    review_along_wall(given, soils.retained, height, traffic_height, credit)


@quantity("3.11.6.4", "Distance from the toe to the edge of traffic", "x_LS", FT)
def traffic_edge(traffic: Traffic | None, backfill_surface: Ground) -> Value:
    if traffic is None:
        raise NotApplicable("The wall carries no traffic.")
    return backfill_surface.start + traffic.offset


@quantity("3.11.6.4", "Distance within which the surcharge applies in full", "x_r", FT)
def traffic_reach(traffic_edge: Value, plane: Plane, concrete_traffic: Parameters) -> Value:
    if at_most(traffic_edge, plane.x):
        raise NotApplicable("The traffic extends to the plane.")
    return concrete_traffic.reach * plane.height


def thrust_from_surcharge(fill: Backfill, traffic: Surcharge, inclination: Value, acceleration: float = 0.0) -> float:
    loaded, bare = (
        find_critical_wedge(each, inclination, acceleration) for each in (replace(fill, surcharges=(traffic,)), fill)
    )
    return max(loaded.thrust - bare.thrust, 0)


def distant_surcharge(
    pressure: Value, edge: Value, reach: Value | None, plane: Plane, methods: Methods
) -> Surcharge | None:
    """The traffic as a surcharge at its offset, or None if it is treated as extending to the plane."""
    distance = (edge - plane.x).value
    if reach is None or has_closed_form(plane, methods) or at_most(distance, reach):
        return None
    return Surcharge(pressure.value, distance)


@quantity("3.11.6.4", "Lateral force from live load surcharge (LS)", "P_LS", KIP_PER_FT)
def traffic_thrust(
    traffic_pressure: Value,
    traffic_edge: Value,
    plane: Plane,
    active_coefficient: Value,
    active_thrust_angle: Value,
    soils: Soils,
    methods: Methods,
    traffic_reach: Value | None = None,
) -> Value:
    """Rankine's and Coulomb's equations treat the traffic as extending to the plane, whatever its offset.

    So does the trial wedge for nearby traffic on a planar surface, since the equivalent height allows for the offset.
    """
    fill, edge = plane.backfill, (traffic_edge - plane.x).value
    if traffic_reach and not plane.broken and at_most(edge, traffic_reach):
        note("The traffic is close to the wall, so it is treated as extending to the plane.")
        edge = 0.0
    if has_closed_form(plane, methods) or not (plane.broken or fill.cohesion or exceeds(edge, 0)):
        thrust = active_coefficient * traffic_pressure * plane.height
    else:
        gain = thrust_from_surcharge(fill, Surcharge(traffic_pressure.value, edge), active_thrust_angle)
        thrust = solved("ΔP", gain, KIP_PER_FT, BY_WEDGES, traffic_pressure, traffic_edge, *plane.inputs)
    if floor := soils.retained.minimum_fluid_weight:
        return greatest(thrust, floor / soils.retained.unit_weight * traffic_pressure * plane.height)
    return thrust


@quantity("3.11.6.4", "Components of the force from live load surcharge", adds_to="thrusts")
def traffic_parts(traffic_thrust: Value, active_thrust_angle: Value, plane: Plane) -> Thrust:
    angle = active_thrust_angle
    if exceeds(angle, float(plane.slope or 0)):
        note("The article gives a horizontal pressure, so friction on the plane is not counted for traffic.")
        angle = step("δ_LS", least(angle, plane.slope or degrees(0)), DEG)
    return replace(inclined("Traffic behind", "LS", "LS", traffic_thrust, angle, plane.height), uniform=True)


@quantity("3.11.6.4", "Traffic over the footing", adds_to="external_forces")
def traffic_weight(traffic_pressure: Value, traffic_edge: Value, base_width: Value) -> Force:
    if at_least(traffic_edge, base_width):
        raise NotApplicable("The traffic stays behind the heel.")
    weight = step("V_LS", traffic_pressure * (base_width - traffic_edge), KIP_PER_FT)
    return Force("Traffic on top", "LS", "vertical", weight, (base_width + traffic_edge) / 2, transient=True)
