"""Article 11.10.10.3: the water levels that a wall must also withstand, besides those in the file."""

from typing import Annotated

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    SEISMIC,
    Check,
    ChecksNamed,
    Credit,
    Force,
    NotApplicable,
    Parameters,
    Recheck,
    Value,
    WaterTable,
    check,
    consulted,
    note,
    quantity,
    step,
    take_credit,
)
from codecheck_plugins.aashto.absent_loads import worst_without_groundwater
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.earth_pressure.level_water import take_level_water_credit, water_in_front_of_scour
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels

NO_HYDRODYNAMIC_PRESSURE = Credit(
    "hydrodynamic_pressure_omitted",
    "Hydrodynamic pressure of the water in front, left out of the earthquake",
    without="Westergaard's hydrodynamic force",
)
_LAYER_CHECKS = ("rupture", "pullout", "connection", "overlap", "facing_*", "redundancy_*", "summed_strength")


@quantity("11.10.10.3", "Credit for a differential head below the minimum", standing="unverified")
def level_water_credit(
    scour_depth: Value | None,
    scour_cause: str | None,
    water_table: WaterTable | None,
    height: Value,
    embedment: Value,
    mse_water: Parameters,
) -> None:
    if scour_cause == "excavation":
        raise NotApplicable("The soil at the toe is lost to excavation, so the wall is not along a stream.")
    front = water_in_front_of_scour(scour_depth, water_table, height, embedment)
    take_level_water_credit(water_table, front, height, mse_water.differential_head.value)


@check("11.10.10.3", "Internal stability without groundwater", resistance=False)
def layers_without_groundwater(
    recheck: Annotated[Recheck, ChecksNamed(*_LAYER_CHECKS)],
    standing_water: WaterLevels,
    water_table: WaterTable | None,
) -> Check:
    """Buoyancy reduces the load in a submerged layer only for as long as the water stays."""
    return worst_without_groundwater(recheck, water_table, ())


@quantity(
    "11.10.7.1",
    "Hydrodynamic force of the water in front",
    limit_states=SEISMIC,
    adds_to="external_forces",
    standing="project",
)
def hydrodynamic_force(
    standing_water: WaterLevels, height: Value, base_depth: Value, seismic_coefficient: Value
) -> Force | None:
    """Westergaard's solution for free water against a vertical face: 7/12 k_h γ_w h², at 0.4 h above the bed."""
    consulted("water_table")
    depth = height - base_depth - standing_water.in_front
    if depth <= 0:
        raise NotApplicable("No free water stands against the facing.")
    if take_credit(NO_HYDRODYNAMIC_PRESSURE, "Free water stands against the facing during the earthquake."):
        note("The hydrodynamic force is left out, and is tested as a credit.")
        return None
    depth = step("h_fw", depth, FT)
    force = step("P_wd", 7 * seismic_coefficient * WATER * depth**2 / 12, KIP_PER_FT)
    return Force("Hydrodynamic pressure", "EQ", "horizontal", force, base_depth + 0.4 * depth)
