"""Compares the earth pressure coefficients in the file with those calculated from its soil properties."""

import math
from functools import partial

from codecheck.plugin import NUMBER, Check, Parameters, Value, at_most, check, constant, consulted, solved
from codecheck.walls.concrete_cantilever.analysis import Plane
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.external.passive_resistance import is_shallow
from codecheck_plugins.aashto.concrete.external.passive_zone import PassiveZone
from codecheck_plugins.aashto.concrete.external.slopes import NearSlope
from codecheck_plugins.aashto.concrete.loads.planes import find_critical_wedge
from codecheck_plugins.aashto.earth_pressure.coefficients import (
    at_rest,
    coulomb_passive,
    log_spiral_passive,
    rankine_active,
    seismic_passive_ratio,
)
from codecheck_plugins.aashto.earth_pressure.given_coefficients import (
    DRIVES,
    RESISTS,
    credit_coefficient,
    report_coefficients,
)


def _at_rest_behind(planes: list[Plane], friction: Value) -> Value:
    """The article is for level ground. A backslope is taken to raise it in the same ratio as the active pressure."""

    def slope_ratio(plane: Plane) -> float:
        wedge, level = find_critical_wedge(plane.backfill, None), rankine_active(friction).value
        return (
            wedge.thrust
            * math.cos(wedge.inclination)
            / (0.5 * level * plane.backfill.unit_weight * plane.height.value**2)
        )

    # `steep_backslope` reports an unlimited slope that is steeper than the friction angle.
    ratios = [slope_ratio(each) for each in planes if each.slope and at_most(each.backfill.far_slope, friction)]
    if not ratios:
        return at_rest(friction)
    method = "horizontal active thrust with the backslope, over that under level ground"
    return solved("r_β", max(ratios), NUMBER, method, friction) * at_rest(friction)


@check("3.11.5", "Given earth pressure coefficients")
def given_coefficients(
    soils: Soils,
    methods: Methods,
    passive_slope: NearSlope | None,
    passive_zone: PassiveZone | None,
    concrete_passive: Parameters,
    footing: Footing,
    base_depth: Value,
    credit: Parameters,
    plane: Plane,
    stem_plane: Plane | None = None,
    horizontal_coefficient: Value | None = None,
) -> Check:
    consulted("soils", "footing")
    fill, ground = soils.retained, soils.foundation

    def passive() -> Value:
        friction = ground.wall_friction
        if passive_zone and passive_slope and passive_slope.bench > 0 and not float(friction or 0):
            return constant(passive_slope.smooth_coefficient(passive_zone, ground.friction_angle))
        if passive_slope:
            return coulomb_passive(
                ground.friction_angle, friction, concrete_passive.wedge_friction, -passive_slope.slope
            )
        return log_spiral_passive(ground.friction_angle, friction, concrete_passive.spiral_friction)

    def seismic_passive() -> Value:
        if horizontal_coefficient is None or is_shallow(footing, base_depth, concrete_passive):
            return passive()
        return passive() * seismic_passive_ratio(ground.friction_angle, horizontal_coefficient)

    reasons: list[str] = []
    if methods.earth_pressure == "at_rest":
        calculated = partial(_at_rest_behind, [plane, stem_plane or plane], fill.friction_angle)
        reasons += credit_coefficient(fill, "at_rest_coefficient", calculated, DRIVES, credit, substitute=True)
    if passive_zone:
        reasons += credit_coefficient(ground, "passive_coefficient", passive, RESISTS, credit)
        reasons += credit_coefficient(ground, "seismic_passive_coefficient", seismic_passive, RESISTS, credit)
    report_coefficients(reasons)
