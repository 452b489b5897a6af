"""PennDOT's earth pressure, live load surcharge, seismic thrust and barrier load."""

from dataclasses import replace

from codecheck.plugin import (
    COLLISION,
    DEG,
    FT,
    KIP_PER_FT,
    Check,
    Parameters,
    Traffic,
    Value,
    asin,
    check,
    least,
    note,
    quantity,
    step,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.coefficients import rankine_active
from codecheck_plugins.aashto.earth_pressure.traffic_height import REVIEW, given_surcharge, review_against
from codecheck_plugins.aashto.earth_pressure.vertical_plane.soil import require_active_state
from codecheck_plugins.aashto.mse.loads import concentrated_loads as concentrated
from codecheck_plugins.aashto.mse.loads.traffic import needs_table
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import AFTER_CONSTRUCTION
from codecheck_plugins.aashto.mse.seismic import external_loads as earthquake_external
from codecheck_plugins.penndot import MANUAL


@quantity("3.0", "Active coefficient of the retained soil", "k_af", source=MANUAL, standing="agency")
def active_coefficient(soils: Soils, thrust_angle: Value | None, mse_earth_pressure: Parameters) -> Value:
    """The friction angle is limited to the one that gives the minimum equivalent fluid pressure on level ground."""
    require_active_state(soils, thrust_angle)
    soil = soils.retained
    minimum = step("k_min", least(mse_earth_pressure.least_fluid_weight / soil.unit_weight, 1))
    limit: Value = step("ϕ_max", asin((1 - minimum) / (1 + minimum)), DEG)
    if thrust_angle and thrust_angle > limit:
        note(
            "The backslope is steeper than that angle, so the equation is taken at its limit, where ϕ equals the slope."
        )
        limit = thrust_angle
    return rankine_active(step("ϕ_d", least(soil.friction_angle, limit), DEG), thrust_angle)


@quantity("D3.11.6.4", "Equivalent height of soil for traffic, from DM4's table", "h_eq", FT, standing="agency")
def tabulated_traffic_height(traffic: Traffic | None, traffic_height: Parameters) -> Value:
    needs_table(traffic)
    return traffic_height.equivalent


@check("D3.11.6.4", REVIEW, standing="agency")
def traffic_surcharge(traffic: Traffic | None, soils: Soils, traffic_height: Parameters) -> Check:
    """DM4's value is left open, and a given surcharge cannot be accepted without it."""
    review_against(given_surcharge(traffic), soils.retained, traffic_height.equivalent, "DM4")


@quantity(
    "3.5", "Dynamic horizontal thrust", "P_AE", KIP_PER_FT, name="seismic_thrust", source=MANUAL, standing="agency"
)
def thrust_increment(
    seismic_coefficient: Value, soils: Soils, seismic_height: Value, thrust_angle: Value | None, mse_seismic: Parameters
) -> Value:
    """The manual's notation takes the unit weight of the reinforced fill. A heavier retained soil is used instead."""
    thrust: Value = earthquake_external.thrust_increment.function(
        seismic_coefficient, soils, seismic_height, thrust_angle, mse_seismic
    )
    fill, retained = soils.reinforced.unit_weight, soils.retained.unit_weight
    if fill <= retained:
        return thrust
    return step("P_AE,b", thrust, KIP_PER_FT, "with the unit weight of the retained soil") * fill / retained


barrier_patch = replace(
    concentrated.barrier_patch,
    title="Weight of the barrier, neglected under vehicle impact",
    article="3.1.4",
    source=MANUAL,
    standing="agency",
    limit_states=AFTER_CONSTRUCTION - COLLISION,
)
