"""Article 11.6.5: the seismic coefficient, the seismic earth force and the inertia of the wall."""

from collections.abc import Sequence

from codecheck.mechanics.wedge import Backfill, Wedge
from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    NUMBER,
    SEISMIC,
    Check,
    Combination,
    Force,
    Manual,
    NotApplicable,
    NotCovered,
    Parameters,
    Seismic,
    Value,
    assume,
    at_least,
    check,
    condition,
    greatest,
    least,
    quantity,
    required,
    solved,
    step,
    total,
)
from codecheck.walls.concrete_cantilever.analysis import Plane, WaterLevels, Weight
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto import seismic_exemption as exemption
from codecheck_plugins.aashto.concrete.loads.earth_pressure import forces_of, has_closed_form
from codecheck_plugins.aashto.concrete.loads.live_load_surcharge import (
    BY_WEDGES,
    distant_surcharge,
    thrust_from_surcharge,
)
from codecheck_plugins.aashto.concrete.loads.planes import Thrust, find_critical_wedge, inclined
from codecheck_plugins.aashto.concrete.loads.water import head_over, submerged
from codecheck_plugins.aashto.earth_pressure.coefficients import mononobe_okabe

seismic_exemption = exemption.seismic_exemption
design_earthquake = exemption.design_earthquake


@condition(SEISMIC, "11.6.5", "The wall has a design earthquake")
def has_earthquake(design_earthquake: Seismic) -> None:
    """The limit state does not apply wherever `design_earthquake` does not."""


@check("11.5.4.2", "Need for seismic design, and liquefaction")
def seismic_design(design_earthquake: Seismic | None, seismic_exemption: str | None = None) -> Check:
    if design_earthquake is None:
        raise exemption.exemption_review(seismic_exemption)
    review = "Confirm that neither the backfill nor the foundation liquefies or loses strength in the earthquake."
    if design_earthquake.peak_ground_acceleration is None:
        review += " The file gives no peak ground acceleration, so also confirm the seismic coefficient."
    raise Manual(review)


@quantity("11.6.5.2", "Seismic coefficient of a wall that cannot move", "k_h0")
def peak_coefficient(design_earthquake: Seismic, concrete_seismic: Parameters) -> Value:
    seismic = design_earthquake
    if seismic.horizontal_coefficient and not seismic.peak_ground_acceleration:
        raise NotApplicable("The file gives no peak ground acceleration.")
    peak = required(seismic.peak_ground_acceleration)
    if seismic.site_class is None:
        assume("seismic.site_class is not given, and is taken as softer than class B.")
    return concrete_seismic.rock_amplification * peak if seismic.site_class in ("A", "B") else peak


@quantity("11.6.5.2.2", "Seismic coefficient", "k_h")
def horizontal_coefficient(
    design_earthquake: Seismic, peak_coefficient: Value | None, concrete_seismic: Parameters
) -> Value:
    seismic = design_earthquake
    if seismic.horizontal_coefficient or peak_coefficient is None:
        return required(seismic.horizontal_coefficient)
    allowed = seismic.allowable_displacement
    if allowed and at_least(allowed, concrete_seismic.movement):
        return concrete_seismic.moving_share * peak_coefficient
    return peak_coefficient


def seismic_backfill(plane: Plane, water_levels: WaterLevels | None, soils: Soils) -> Backfill:
    """Pore water moves with the soil, so the inertia is that of the saturated weight."""
    head = water_levels and head_over(plane.foot, water_levels.behind)
    return submerged(plane, head, soils) if head else plane.backfill


def require_seismic_scope(methods: Methods, water_levels: WaterLevels | None, base_depth: Value) -> None:
    if methods.earth_pressure == "at_rest":
        raise NotCovered("The seismic pressure on a wall that cannot yield is not covered.")
    if water_levels and head_over(base_depth, water_levels.front):
        raise NotCovered("The hydrodynamic pressure of open water in front of the wall is not covered.")


@quantity("11.6.5.3", "Critical seismic wedge")
def seismic_wedge(
    horizontal_coefficient: Value,
    plane: Plane,
    active_thrust_angle: Value,
    water_levels: WaterLevels | None,
    base_depth: Value,
    soils: Soils,
    methods: Methods,
) -> Wedge:
    require_seismic_scope(methods, water_levels, base_depth)
    return find_critical_wedge(
        seismic_backfill(plane, water_levels, soils), active_thrust_angle, horizontal_coefficient.value
    )


@quantity("11.6.5.3", "Seismic lateral earth force", "P_AE", KIP_PER_FT)
def seismic_thrust(
    seismic_wedge: Wedge,
    horizontal_coefficient: Value,
    plane: Plane,
    active_thrust_angle: Value,
    buoyant_relief: Value | None,
    soils: Soils,
    methods: Methods,
) -> Value:
    """It has the same inclination as the static force."""
    if buoyant_relief or not has_closed_form(plane, methods):
        inputs = (horizontal_coefficient, active_thrust_angle, *plane.inputs)
        return solved("P_AE", seismic_wedge.thrust, KIP_PER_FT, "critical trial wedge, with its inertia", *inputs)
    soil = soils.retained
    formula = mononobe_okabe(soil.friction_angle, horizontal_coefficient, active_thrust_angle, plane.slope)
    return 0.5 * step("k_AE", formula, NUMBER) * soil.unit_weight * plane.height**2


@quantity("11.6.5.1", "Seismic increment of the lateral earth force", limit_states=SEISMIC, adds_to="thrusts")
def seismic_parts(
    seismic_thrust: Value,
    active_thrust: Value,
    buoyant_relief: Value | None,
    active_thrust_angle: Value,
    plane: Plane,
    combination: Combination,
) -> Thrust:
    static = active_thrust - buoyant_relief if buoyant_relief else active_thrust
    added = step("ΔP_AE", greatest(concurrent_fraction("P_AE", combination) * seismic_thrust - static, 0), KIP_PER_FT)
    return inclined("Seismic thrust", "EQ", "E", added, active_thrust_angle, plane.height)


def traffic_thrust_ratio(traffic_pressure: Value, plane: Plane, soils: Soils) -> Value:
    """The ratio of the surcharge's lateral force to the soil's, for the same coefficient."""
    return 2 * traffic_pressure / (soils.retained.unit_weight * plane.height)


@quantity(
    "11.6.5.1",
    "Seismic increment of the force from live load surcharge",
    limit_states=SEISMIC,
    adds_to="thrusts",
    standing="unverified",
)
def seismic_traffic_parts(
    traffic_pressure: Value,
    traffic_edge: Value,
    seismic_parts: Thrust,
    horizontal_coefficient: Value,
    plane: Plane,
    active_thrust_angle: Value,
    water_levels: WaterLevels | None,
    soils: Soils,
    methods: Methods,
    combination: Combination,
    traffic_reach: Value | None = None,
) -> Thrust:
    """The surcharge has the same acceleration as the wedge under it."""
    factor = combination.factor("LS")
    if factor is None or factor <= 0:
        raise NotApplicable("No traffic acts in the earthquake.")
    added = traffic_thrust_ratio(traffic_pressure, plane, soils) * seismic_parts.horizontal
    if distant := distant_surcharge(traffic_pressure, traffic_edge, traffic_reach, plane, methods):
        fill = seismic_backfill(plane, water_levels, soils)
        gain = thrust_from_surcharge(fill, distant, active_thrust_angle, horizontal_coefficient.value)
        added = least(added, solved("ΔP", gain, KIP_PER_FT, BY_WEDGES, horizontal_coefficient, traffic_edge))
    return Thrust("Traffic in the earthquake", "LS", step("ΔP_LS", added, KIP_PER_FT), None, plane.height, uniform=True)


def concurrent_fraction(force: str, combination: Combination) -> Value:
    """The earth force and the inertia do not peak together, so a combination may include only part of either."""
    share = combination.factor(force)
    if share is None:
        raise NotCovered(f"This seismic combination does not say what share of {force} acts.")
    return share


@quantity("11.6.5.1", "Inertia of the wall and of the soil on it", "P_IR", KIP_PER_FT, limit_states=SEISMIC)
def inertia_force(horizontal_coefficient: Value, weights: Sequence[Weight]) -> Value:
    return horizontal_coefficient * step("ΣW", total(weight.size for weight in weights), KIP_PER_FT)


@quantity("11.6.5.1", "Seismic forces on the wall", limit_states=SEISMIC, adds_to="external_forces")
def seismic_forces(
    seismic_parts: Thrust,
    seismic_traffic_parts: Thrust | None,
    inertia_force: Value,
    weights: Sequence[Weight],
    plane: Plane,
    combination: Combination,
) -> list[Force]:
    centroid = total(weight.size * weight.y for weight in weights) / total(weight.size for weight in weights)
    inertia = step("F_IR", concurrent_fraction("P_IR", combination) * inertia_force, KIP_PER_FT)
    thrusts = [force for each in (seismic_parts, seismic_traffic_parts) if each for force in forces_of(each, plane)]
    return [*thrusts, Force("Inertia", "EQ", "horizontal", inertia, step("y_IR", centroid, FT))]
