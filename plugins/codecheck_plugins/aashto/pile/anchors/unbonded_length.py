"""Article 11.9.1: the unbonded length that puts the bond zone behind the critical failure surface."""

import math
from collections.abc import Iterator
from contextlib import suppress

from codecheck.mechanics.wedge import Backfill, Surcharge, UnboundedWedge, active_wedge
from codecheck.plugin import (
    DEG,
    FT,
    Backslope,
    Check,
    Credit,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    check,
    consulted,
    cos,
    degrees,
    greatest,
    quantity,
    sin,
    solved,
    step,
    take_credit,
)
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.loads import StripLoad
from codecheck.walls.soldier_pile.soils import PileGeotechnical, PileSoil
from codecheck_plugins.aashto.pile.anchors.resistance import ROW
from codecheck_plugins.aashto.pile.ground.profile import DesignHeight, SoilProfile

LEVEL_GROUND_WEDGE = Credit(
    "level_ground_failure_surface",
    "Unbonded length measured from the failure surface for level ground",
    without="the unbonded length measured from this wall's critical wedge",
)
_APPARENT_LOAD = 2 / 3  # the area of the apparent pressure diagram, over ka γ H²


def _level_ground_lean(soil: PileSoil) -> Value:
    return degrees(45) if soil.undrained_strength else degrees(45) - soil.friction_angle / 2


def _slip_angles(
    soil: PileSoil, height: float, backslope: Backslope | None, surcharges: tuple[Surcharge, ...]
) -> Iterator[float]:
    """The angles of the critical wedge behind a smooth wall, for the drained and the undrained strength."""
    ground, far_slope = [(0.0, height)], 0.0
    if backslope and (backslope.height or backslope.run):
        run, rise = backslope.crest(math.inf)
        ground.append((run, height + rise))
    elif backslope and backslope.slope:
        far_slope = backslope.slope.value
    friction, weight = soil.friction_angle.value, soil.unit_weight.value
    strengths = [(friction, 0.0)] if friction else []
    if clay := soil.undrained_strength or (None if friction else soil.cohesion):
        strengths.append((0.0, clay.value))
    for angle, cohesion in strengths:
        with suppress(UnboundedWedge):
            backfill = Backfill(tuple(ground), weight, angle, cohesion, min(far_slope, angle), surcharges)
            if (wedge := active_wedge(backfill, 0.0)).thrust > 0:
                yield wedge.slip_angle


def _implied_slip_angles(soil: PileSoil, given: list[float], credit: Parameters) -> Iterator[float]:
    """A load well above that of level ground comes from a larger wedge: at least that of the equivalent weaker soil."""
    level_ground = math.tan(math.pi / 4 - soil.friction_angle.value / 2) ** 2
    for coefficient in given:
        if coefficient > credit.pile_wedge_load_ratio.value * level_ground:
            yield math.pi / 2 - math.atan(math.sqrt(coefficient))


@quantity("11.9.1", "Inclination of the critical wedge", "α_w", DEG, standing="unverified")
def critical_wedge_angle(
    anchors: tuple[Anchor, ...],
    soil_profile: SoilProfile,
    height: DesignHeight,
    backslope: Backslope | None,
    strip_loads: tuple[StripLoad, ...],
    geotechnical: PileGeotechnical,
    credit: Parameters,
) -> Value:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    consulted("backslope", "strip_loads", "geotechnical")
    surcharges = tuple(Surcharge(each.pressure.value, each.from_.value, each.to.value) for each in strip_loads)
    angles = [math.pi / 2]
    for soil in (zone.soil for zone in soil_profile.retained):
        given = [soil.active_coefficient.value] if soil.active_coefficient else []
        if total := geotechnical.total_load:
            given.append(total.value / (_APPARENT_LOAD * soil.unit_weight.value * height.value**2))
        angles += [*_slip_angles(soil, height.value, backslope, surcharges), *_implied_slip_angles(soil, given, credit)]
        angles.append(math.pi / 2 - _level_ground_lean(soil).value)
    return solved("α_w", min(angles), DEG, "the flattest critical trial wedge among the retained soils", height)


@check("11.9.1", "Minimum unbonded length", per=ROW, resistance=False)
def anchor_free_length(
    anchor: Anchor,
    height: DesignHeight,
    soil_profile: SoilProfile,
    critical_wedge_angle: Value,
    pile_anchor: Parameters,
    credit: Parameters,
) -> Check:
    """The usual surface rises from the excavation line at 45° + ϕ/2 in the weakest soil, or 45° in undrained clay."""
    lean = max((_level_ground_lean(zone.soil) for zone in soil_profile.retained), key=float)
    actual = degrees(90) - critical_wedge_angle
    if actual > lean.value + credit.pile_wedge_angle.value:
        reason = (
            f"The critical wedge rises at {math.degrees(critical_wedge_angle.value):.0f}°, which is flatter than the "
            f"{90 - math.degrees(lean.value):.0f}° surface for level ground."
        )
        if anchor.free_length is None or not take_credit(LEVEL_GROUND_WEDGE, reason):
            lean = actual
    to_wedge = step("L_w", (height - anchor.depth) * sin(lean) / cos(lean - anchor.inclination), FT)
    beyond = step("L_x", greatest(pile_anchor.least_reach, pile_anchor.reach_ratio * height), FT)
    needed = step("L_f,min", greatest(to_wedge + beyond, pile_anchor.least_free_length), FT)
    if anchor.free_length is None:
        raise Manual("Confirm that the plans or the contractor's design give at least this unbonded length.", needed)
    return Check(demand=needed, capacity=anchor.free_length)
