"""An abutment on a spread footing, by Example E5 of FHWA-NHI-10-025: its own stability, and its load on the wall."""

from collections.abc import Sequence

from codecheck.plugin import (
    EXTREME,
    FT,
    KIP_PER_FT,
    KSF,
    SEISMIC,
    SERVICE,
    STRENGTH,
    Check,
    Combination,
    Force,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    check,
    exceeds,
    quantity,
    required,
    step,
    tan,
    total,
)
from codecheck.walls.mse.abutment import Abutment, SpreadAbutment
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.coefficients import mononobe_okabe, rankine_active
from codecheck_plugins.aashto.footing import combinations
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.mse.abutments.live_load import worst_placement
from codecheck_plugins.names import GEC11

E5 = "Example E5"
_STATES = SERVICE | STRENGTH | EXTREME
_CHECKED = STRENGTH | SEISMIC


@quantity(E5, "The abutment on a spread footing", source=GEC11)
def spread_abutment(abutment: Abutment | None) -> SpreadAbutment:
    if not isinstance(abutment, SpreadAbutment):
        raise NotApplicable("The wall carries no abutment on a spread footing.")
    return abutment


@quantity(E5, "Height above the wall from which k_r and F* vary", "h_a", FT, source=GEC11)
def abutment_cover(spread_abutment: SpreadAbutment) -> Value:
    return spread_abutment.fill_height


@quantity(E5, "Weights on the abutment's footing", source=GEC11, adds_to="abutment_forces")
def abutment_weights(spread_abutment: SpreadAbutment, soils: Soils) -> list[Force]:
    part, concrete = spread_abutment, spread_abutment.unit_weight
    back = step("x_w", part.toe + part.seat_width, FT, "to the back of the backwall")
    buried = step("h_b", part.fill_height - part.thickness, FT, "of fill on the heel")
    blocks = (
        (
            "Soil on the heel",
            "EV",
            soils.reinforced.unit_weight * (part.width - back) * buried,
            (back + part.width) / 2,
        ),
        ("Footing", "DC", concrete * part.width * part.thickness, part.width / 2),
        ("Seat", "DC", concrete * part.seat_width * part.seat_height, part.toe + part.seat_width / 2),
        (
            "Backwall",
            "DC",
            concrete * part.backwall_thickness * (buried - part.seat_height),
            back - part.backwall_thickness / 2,
        ),
    )
    return [
        *(
            Force(name, load, "vertical", step("V", size, KIP_PER_FT, name.lower()), arm)
            for name, load, size, arm in blocks
        ),
        Force("Bridge dead load", "DC", "vertical", part.dead_load, part.bearing_offset),
        Force("Bridge live load", "LS", "vertical", part.live_load, part.bearing_offset, transient=True),
        Force("Friction at the bearings", "FR", "horizontal", part.horizontal_load, part.bearing_height),
    ]


@quantity(E5, "Surcharges behind the abutment", source=GEC11, adds_to="abutment_forces")
def abutment_surcharges(
    spread_abutment: SpreadAbutment,
    soils: Soils,
    abutment_traffic_pressure: Value | None,
    pavement_pressure: Value | None,
    traffic_width: Value | None,
) -> list[Force]:
    """Traffic behind the reinforced zone adds lateral load on the abutment, but no weight on its heel."""
    part, forces = spread_abutment, []
    coefficient = step("k_a", rankine_active(soils.reinforced.friction_angle))
    covered = step("b_q", part.width - part.toe - part.seat_width + part.backwall_thickness, FT)
    for name, load, pressure in (("Traffic", "LS", abutment_traffic_pressure), ("Pavement", "DW", pavement_pressure)):
        if pressure:
            if traffic_width or load != "LS":
                weight, arm = step("V_q", pressure * covered, KIP_PER_FT, name.lower()), part.width - covered / 2
                forces.append(Force(f"{name} on the heel", load, "vertical", weight, arm, load == "LS"))
            thrust = step("F_q", coefficient * pressure * part.fill_height, KIP_PER_FT, name.lower())
            forces.append(Force(f"{name} behind the abutment", load, "horizontal", thrust, part.fill_height / 2))
    return forces


@quantity(E5, "Lateral earth force on the abutment (EH)", limit_states=_STATES, source=GEC11, adds_to="abutment_forces")
def abutment_thrust(spread_abutment: SpreadAbutment, soils: Soils, limit_state: str) -> Force:
    """In the earthquake it is part of the total thrust, whether or not the combination has a static one."""
    fill, height = soils.reinforced, spread_abutment.fill_height
    thrust = step("F_1a", 0.5 * rankine_active(fill.friction_angle) * fill.unit_weight * height**2, KIP_PER_FT)
    return Force("Fill behind the abutment", "EQ" if limit_state in SEISMIC else "EH", "horizontal", thrust, height / 3)


@quantity(
    "11.10.7.1",
    "Seismic forces on the abutment",
    limit_states=SEISMIC,
    adds_to="abutment_forces",
    standing="unverified",
)
def abutment_seismic_forces(
    spread_abutment: SpreadAbutment,
    soils: Soils,
    seismic_coefficient: Value,
    abutment_weights: Sequence[Force],
    thrust_acceleration: Value | None = None,
) -> list[Force]:
    part, fill = spread_abutment, soils.reinforced
    shaking = thrust_acceleration or seismic_coefficient
    gain = mononobe_okabe(fill.friction_angle, shaking) - rankine_active(fill.friction_angle)
    thrust = step("ΔP_AE", 0.5 * step("ΔK_AE", gain) * fill.unit_weight * part.fill_height**2, KIP_PER_FT)
    own = (
        each.size for each in abutment_weights if not each.name.startswith("Bridge") and each.direction == "vertical"
    )
    inertia = step("P_IR", seismic_coefficient * total(own), KIP_PER_FT)
    return [
        Force("Seismic thrust on the abutment", "EQ", "horizontal", thrust, part.fill_height / 2),
        Force("Inertia of the abutment", "EQ", "horizontal", inertia, part.fill_height / 2),
        Force("Bridge in the earthquake", "EQ", "horizontal", required(part.seismic_load), part.bearing_height),
    ]


@quantity(E5, "Forces on the abutment's footing", limit_states=_STATES, source=GEC11)
def abutment_force_list(spread_abutment: SpreadAbutment, abutment_forces: Sequence[Force]) -> Sequence[Force]:
    """Unlike `abutment_forces`, which would be empty, this is not applicable without a spread footing."""
    return abutment_forces


@quantity(E5, "Factored loads on the abutment's footing, without live load", limit_states=_STATES, source=GEC11)
def abutment_loads(abutment_force_list: Sequence[Force], combination: Combination) -> Resultant:
    loads: Resultant = combinations.base_loads.function(abutment_force_list, combination)
    return loads


@quantity(E5, "Factored loads on the abutment's footing, with live load", limit_states=_STATES, source=GEC11)
def abutment_bearing_loads(
    abutment_loads: Resultant, abutment_force_list: Sequence[Force], combination: Combination
) -> Resultant:
    loads: Resultant = combinations.bearing_loads.function(abutment_loads, abutment_force_list, combination)
    return loads


def _effective_width(loads: Resultant, width: Value) -> Value:
    eccentricity = step("e′", loads.offset(width), FT)
    if abs(eccentricity) >= width / 2:
        raise Unstable("The resultant falls outside the abutment's footing, so the abutment overturns.")
    return width - 2 * abs(eccentricity)


@quantity(E5, "Effective width of the abutment's footing", "b′_f", FT, limit_states=_STATES, source=GEC11)
def abutment_effective_width(spread_abutment: SpreadAbutment, abutment_bearing_loads: Resultant) -> Value:
    return _effective_width(abutment_bearing_loads, spread_abutment.width)


@check(E5, "Sliding of the abutment's footing", limit_states=_CHECKED, source=GEC11)
def abutment_sliding(
    abutment_loads: Resultant, bare_abutment: bool, soils: Soils, resistance_factor: Parameters, limit_state: str
) -> Check:
    factor = resistance_factor.extreme if limit_state in SEISMIC else resistance_factor.mse_abutment_sliding
    resistance = factor * abutment_loads.vertical * tan(soils.reinforced.friction_angle)
    return Check(demand=abutment_loads.horizontal, capacity=step("R_R", resistance, KIP_PER_FT))


@check(E5, "Eccentricity on the abutment's footing", limit_states=_CHECKED, source=GEC11)
def abutment_eccentricity(
    spread_abutment: SpreadAbutment,
    bare_abutment: bool,
    abutment_loads: Resultant,
    abutment_live_loads: Sequence[tuple[Value, Value]],
    eccentricity_limit: Parameters,
    limit_state: str,
) -> Check:
    width = spread_abutment.width
    loads = worst_placement(abutment_loads, abutment_live_loads, lambda each: abs(each.offset(width)))
    limit = eccentricity_limit.seismic if limit_state in SEISMIC else eccentricity_limit.soil
    return Check(demand=step("e", abs(loads.offset(width)), FT), capacity=step("e_max", limit * width, FT))


@check(E5, "Bearing of the abutment on the reinforced fill", limit_states=SERVICE | _CHECKED, source=GEC11)
def abutment_bearing(
    abutment_bearing_loads: Resultant,
    bare_abutment: bool,
    abutment_effective_width: Value,
    spread_abutment: SpreadAbutment,
    abutment_loads: Resultant,
    abutment_live_loads: Sequence[tuple[Value, Value]],
    mse_abutment: Parameters,
    limit_state: str,
) -> Check:
    """Traffic on the heel reduces the eccentricity, so the stress can be greater without it."""

    def stress_under(loads: Resultant) -> Value:
        return loads.vertical / _effective_width(loads, spread_abutment.width)

    stress = abutment_bearing_loads.vertical / abutment_effective_width
    if abutment_live_loads:
        placed = stress_under(worst_placement(abutment_loads, abutment_live_loads, stress_under))
        stress = placed if exceeds(placed, stress) else stress
    stress = step("σ_v", stress, KSF)
    return Check(stress, mse_abutment.service_bearing if limit_state in SERVICE else mse_abutment.strength_bearing)
