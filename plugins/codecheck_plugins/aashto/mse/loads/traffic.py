"""Article 3.11.6.4: traffic, as a uniform surcharge."""

from dataclasses import replace

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    KSF,
    Check,
    Force,
    NotApplicable,
    Parameters,
    Soil,
    Traffic,
    Value,
    at_least,
    check,
    greatest,
    note,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.abutment import Abutment, PileAbutment
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.traffic_height import (
    REVIEW,
    along_wall,
    given_surcharge,
    review_against,
    review_along_wall,
)
from codecheck_plugins.aashto.earth_pressure.vertical_plane import traffic as shared
from codecheck_plugins.aashto.mse.external.earth_pressure import thrust_forces


def needs_table(traffic: Traffic | None) -> Traffic:
    if traffic is None or traffic.equivalent_height or traffic.pressure:
        raise NotApplicable("The wall carries no traffic, or the file gives the surcharge.")
    return traffic


def surcharge(traffic: Traffic | None, soil: Soil, tabulated: Value | None) -> Value:
    if traffic is None:
        raise NotApplicable("The wall carries no traffic.")
    return traffic.pressure or soil.unit_weight * required(traffic.equivalent_height or tabulated)


@quantity("3.11.6.4", "Equivalent height of soil for traffic, from the table", "h_eq", FT)
def tabulated_traffic_height(
    traffic: Traffic | None, thrust_height: Value, abutment: Abutment | None, traffic_height: Parameters
) -> Value:
    traffic = needs_table(traffic)
    if abutment:
        return traffic_height.table("abutment").at(step("h_a", thrust_height + abutment.fill_height, FT))
    return along_wall(traffic, thrust_height, traffic_height)


@quantity("3.11.6.4", "Equivalent height of soil for traffic behind the abutment", "h_eq,a", FT)
def abutment_traffic_height(traffic: Traffic | None, abutment: Abutment | None, traffic_height: Parameters) -> Value:
    needs_table(traffic)
    if abutment is None:
        raise NotApplicable("The wall carries no abutment.")
    return traffic_height.table("abutment").at(abutment.fill_height)


@quantity("3.11.6.4", "Traffic surcharge", "q", KSF)
def traffic_pressure(traffic: Traffic | None, soils: Soils, tabulated_traffic_height: Value | None) -> Value:
    return surcharge(traffic, soils.retained, tabulated_traffic_height)


@quantity("3.11.6.4", "Traffic surcharge behind the abutment", "q_a", KSF)
def abutment_traffic_pressure(
    traffic: Traffic | None,
    abutment: Abutment | None,
    soils: Soils,
    tabulated_traffic_height: Value | None,
    abutment_traffic_height: Value | None = None,
) -> Value:
    if abutment is None:
        raise NotApplicable("The wall carries no abutment.")
    return surcharge(traffic, soils.reinforced, abutment_traffic_height or tabulated_traffic_height)


@check("3.11.6.4", REVIEW)
def traffic_surcharge(
    traffic: Traffic | None,
    soils: Soils,
    thrust_height: Value,
    abutment: Abutment | None,
    traffic_height: Parameters,
    credit: Parameters,
    owner_traffic_height: Value | None = None,
) -> Check:
    """The given surcharge also acts on an abutment, for which the table gives more because it is shorter."""
    given = given_surcharge(traffic)
    if abutment:
        review_against(given, soils.reinforced, traffic_height.table("abutment").at(abutment.fill_height))
    review_along_wall(given, soils.retained, thrust_height, traffic_height, credit, owner_traffic_height)


@quantity("3.11.6.4", "Width of the reinforced zone under traffic")
def traffic_width(traffic: Traffic | None, abutment: Abutment | None, base_width: Value) -> Value:
    """With a spread footing it is the whole width, and `bridge_forces` subtracts the part that the footing covers."""
    if traffic is None:
        raise NotApplicable("The wall carries no traffic.")
    start = traffic.offset
    if isinstance(abutment, PileAbutment):
        start = greatest(start, abutment.offset + abutment.width)
    elif abutment and not at_least(start, base_width):
        return base_width
    if at_least(start, base_width):
        raise NotApplicable("The traffic is behind the reinforced zone.")
    return step("L_q", base_width - start, FT) if start > 0 else base_width


@quantity("11.10.5.2", "Weight of the traffic on the reinforced zone", adds_to="external_forces")
def traffic_weight(
    traffic_pressure: Value, abutment_traffic_pressure: Value | None, traffic_width: Value, base_width: Value
) -> Force:
    weight = step("V_LS", (abutment_traffic_pressure or traffic_pressure) * traffic_width, KIP_PER_FT)
    return Force("Traffic on top", "LS", "vertical", weight, base_width - traffic_width / 2, transient=True)


traffic_thrust = replace(shared.traffic_thrust, article="11.10.5.2")


@quantity("11.10.5.2", "Forces from traffic behind the reinforced zone", adds_to="external_forces")
def traffic_forces(
    traffic_thrust: Value, thrust_height: Value, thrust_angle: Value | None, base_width: Value
) -> list[Force]:
    return thrust_forces("Traffic behind", "LS", traffic_thrust, thrust_height / 2, thrust_angle, base_width)


@quantity("11.10.6.2.1", "Traffic surcharge on the reinforced fill", "q_r", KSF)
def fill_traffic_pressure(
    traffic: Traffic | None, reinforcement: Reinforcement, soils: Soils, tabulated_traffic_height: Value | None
) -> Value:
    if traffic and at_least(traffic.offset, reinforcement.effective_length):
        raise NotApplicable("The traffic is behind the reinforced zone.")
    if traffic and traffic.offset > 0:
        note("Traffic covers part of the reinforced zone, and is taken to load the layers in full.")
    return surcharge(traffic, soils.reinforced, tabulated_traffic_height)
