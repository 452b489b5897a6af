"""Article 3.11.6.4: the live load surcharge, behind the base and over it."""

from codecheck.plugin import (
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
    check,
    quantity,
    step,
)
from codecheck_plugins.aashto.earth_pressure.traffic_height import (
    REVIEW,
    given_surcharge,
    pressure_along_wall,
    review_along_wall,
)
from codecheck_plugins.aashto.earth_pressure.vertical_plane.soil import Soils, forces_on_plane

_NO_TRAFFIC = "The wall carries no traffic."


@quantity("3.11.6.4", "Live load surcharge", "q", KSF)
def traffic_pressure(traffic: Traffic | None, soils: Soils, thrust_height: Value, traffic_height: Parameters) -> Value:
    if traffic is None:
        raise NotApplicable(_NO_TRAFFIC)
    return pressure_along_wall(traffic, soils.retained, thrust_height, traffic_height)


@check("3.11.6.4", REVIEW)
def traffic_surcharge(
    traffic: Traffic | None,
    soils: Soils,
    thrust_height: Value,
    traffic_height: Parameters,
    credit: Parameters,
    owner_traffic_height: Value | None = None,
) -> Check:
    given = given_surcharge(traffic)
    review_along_wall(given, soils.retained, thrust_height, traffic_height, credit, owner_traffic_height)


@quantity("3.11.6.4", "Lateral force from live load surcharge (LS)", "F_2", KIP_PER_FT)
def traffic_thrust(active_coefficient: Value, traffic_pressure: Value, thrust_height: Value) -> Value:
    return active_coefficient * traffic_pressure * thrust_height


@quantity("3.11.6.4", "Distance from the toe to the traffic", "x_LS", FT)
def traffic_edge(traffic: Traffic | None, base_width: Value, backfill_width: Value | None = None) -> Value:
    if traffic is None:
        raise NotApplicable(_NO_TRAFFIC)
    return (base_width - backfill_width if backfill_width else base_width) + traffic.offset


@quantity("3.11.6.4", "Forces of the traffic", adds_to="external_forces")
def traffic_forces(
    traffic_thrust: Value,
    traffic_pressure: Value,
    traffic_edge: Value,
    thrust_height: Value,
    thrust_angle: Value | None,
    base_width: Value,
) -> list[Force]:
    """The lateral force is not reduced for traffic that is set back from the wall."""
    forces = forces_on_plane("Traffic behind", "LS", traffic_thrust, thrust_height / 2, thrust_angle, base_width)
    if at_least(traffic_edge, base_width):
        return forces
    weight = step("V_LS", traffic_pressure * (base_width - traffic_edge), KIP_PER_FT)
    return [*forces, Force("Traffic on top", "LS", "vertical", weight, (traffic_edge + base_width) / 2, transient=True)]
