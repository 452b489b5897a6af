"""Checks that the slopes behind and in front of the wall are stable, as earth pressure theory presumes."""

from codecheck.plugin import DEG, Backslope, Check, NotApplicable, ToeSlope, Value, check, consulted, step
from codecheck.walls.soldier_pile.soils import PileSoil, Soils
from codecheck_plugins.aashto.earth_pressure.backslope import slope_angle
from codecheck_plugins.aashto.pile.ground.toe_slope import stable_bench


def _check_slope_angle(slope: Value, soil: PileSoil, given_coefficient: Value | None, where: str) -> Check:
    if given_coefficient:
        raise NotApplicable("The earth pressure coefficient is given, and is assumed to allow for the slope.")
    if soil.cohesion > 0 or soil.friction_angle.value == 0:
        raise NotApplicable("The soil is cohesive, so the slope is left to the global stability analysis.")
    message = (
        f"The slope {where} the wall is steeper than the soil's friction angle." if slope > soil.friction_angle else ""
    )
    return Check(demand=step("β", slope, DEG), capacity=soil.friction_angle, message=message)


@check("3.11.5.3", "Backslope no steeper than the friction angle", resistance=False)
def backslope_angle(backslope: Backslope | None, soils: Soils) -> Check:
    if backslope is None:
        raise NotApplicable("The ground behind the wall is level.")
    consulted("backslope")
    return _check_slope_angle(slope_angle(backslope), soils.retained, soils.retained.active_coefficient, "behind")


@check("3.11.5.4", "Toe slope no steeper than the friction angle", resistance=False)
def toe_slope_angle(near_toe_slope: ToeSlope | None, soils: Soils, passive_reach: Value) -> Check:
    slope, soil = near_toe_slope, soils.foundation
    if slope is None or stable_bench(slope, soil) >= passive_reach.value:
        raise NotApplicable("The ground is level over the passive wedge.")
    return _check_slope_angle(slope.slope, soil, soil.passive_coefficient, "in front of")
