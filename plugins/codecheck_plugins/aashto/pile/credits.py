"""Favorable soil properties and methods that a wall file may choose."""

import math

from codecheck.mechanics.embedded_beam import EmbeddedBeam
from codecheck.plugin import (
    STRENGTH,
    Credit,
    NotApplicable,
    Parameters,
    Value,
    WaterTable,
    consulted,
    exceeds,
    path_of,
    quantity,
    take_credit,
)
from codecheck.walls.soldier_pile.soils import PileGeotechnical
from codecheck_plugins.aashto.earth_pressure.backfill_cohesion import take_cohesion_credit
from codecheck_plugins.aashto.earth_pressure.given_coefficients import DRIVES, GIVEN_COEFFICIENT, is_more_favorable
from codecheck_plugins.aashto.earth_pressure.level_water import take_level_water_credit
from codecheck_plugins.aashto.pile.ground.profile import DesignHeight, SoilProfile
from codecheck_plugins.aashto.pile.stress_states import STATE

HIGH_WALL_FRICTION = Credit(
    "pile_wall_friction", "High friction between the soil and the wall", without="a smooth wall"
)
HINGE_IN_WEAK_GROUND = Credit(
    "hinge_in_weak_ground",
    "A support at the excavation line, where the ground below it is weak",
    without="the Modified Hinge method",
)


@quantity("3.11.5.3", "Credit for cohesion in the retained soil")
def cohesion_credit(soil_profile: SoilProfile) -> None:
    """Active pressure neglects it. The backslope check, the first stage and global stability use it."""
    for zone in soil_profile.retained:
        # The cohesion of a soil with no friction angle is its undrained strength.
        if zone.subscript != "f" and zone.soil.friction_angle > 0:
            take_cohesion_credit(zone.soil)


@quantity("3.11.5.3", "Credit for wall friction")
def wall_friction_credit(soil_profile: SoilProfile, credit: Parameters) -> None:
    for soil in (zone.soil for zone in (*soil_profile.retained, *soil_profile.embedded)):
        if "wall_friction" not in soil.model_fields_set:
            continue
        if exceeds(soil.wall_friction, credit.pile_wall_friction.value * soil.friction_angle.value):
            path, angle = path_of(soil, "wall_friction"), math.degrees(soil.wall_friction.value)
            reason = f"{path} is {angle:.0f}°, more than the usual two-thirds of the friction angle."
            take_credit(HIGH_WALL_FRICTION, reason, instead={path: 0.0})


@quantity("3.11.5.7", "Credit for a low apparent pressure in stiff clay")
def stiff_clay_credit(geotechnical: PileGeotechnical, pile_apparent: Parameters, credit: Parameters) -> None:
    consulted("geotechnical")
    given, path = geotechnical.stiff_clay_coefficient, "geotechnical.stiff_clay_coefficient"
    if given and is_more_favorable(given, usual := pile_apparent.stiff_clay_most, DRIVES, credit):
        reason = f"{path} is given as {given.value:.3g}; the top of its range is {usual.value:.3g}."
        take_credit(GIVEN_COEFFICIENT, reason, instead={path: None})


@quantity("11.9.5.1", "Credit for a support at the excavation line", limit_states=STRENGTH, per=STATE)
def hinge_credit(
    loaded_pile: EmbeddedBeam, embedment_for_equilibrium: Value, longest_span: Value, credit: Parameters
) -> None:
    """These methods presume that the ground holds the pile near the excavation line."""
    is_hinged = loaded_pile.method in ("hinge", "tributary_area")
    if is_hinged and exceeds(embedment_for_equilibrium, credit.pile_hinge_embedment.value * longest_span.value):
        reason = "The embedment that develops the reaction at the excavation line is long, compared with the spans."
        take_credit(HINGE_IN_WEAK_GROUND, reason, instead={"methods.anchor_loads": "modified_hinge"})


@quantity("3.11.3", "Credit for a differential head below the minimum")
def level_water_credit(
    scour_depth: Value | None,
    water_table: WaterTable | None,
    front_water_depth: Value | None,
    height: DesignHeight,
    credit: Parameters,
) -> None:
    if scour_depth is None or scour_depth <= 0:
        raise NotApplicable("The file gives no scour.")
    take_level_water_credit(water_table, front_water_depth, height, credit.pile_differential_head.value)
