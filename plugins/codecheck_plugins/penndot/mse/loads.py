"""PennDOT's earth pressure, seismic thrust and barrier load."""

from dataclasses import replace

from codecheck.plugin import (
    COLLISION,
    DEG,
    KIP_PER_FT,
    Parameters,
    Value,
    asin,
    least,
    note,
    quantity,
    step,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.coefficients import rankine_active
from codecheck_plugins.aashto.earth_pressure.vertical_plane.soil import require_active_state
from codecheck_plugins.aashto.mse.loads import concentrated_loads as concentrated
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
