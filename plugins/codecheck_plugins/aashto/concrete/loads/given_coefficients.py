"""Coefficients that the file gives, against those of its own soils."""

from codecheck.plugin import Check, Parameters, Value, check, constant, consulted
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.external.passive_resistance import is_shallow
from codecheck_plugins.aashto.concrete.external.passive_zone import PassiveZone
from codecheck_plugins.aashto.concrete.external.slopes import NearSlope
from codecheck_plugins.aashto.earth_pressure.coefficients import (
    at_rest,
    coulomb_passive,
    log_spiral_passive,
    seismic_passive_ratio,
)
from codecheck_plugins.aashto.earth_pressure.given_coefficients import (
    DRIVES,
    RESISTS,
    credit_coefficient,
    report_coefficients,
)


@check("3.11.5.2, 3.11.5.4", "Given earth pressure coefficients")
def given_coefficients(
    soils: Soils,
    methods: Methods,
    passive_slope: NearSlope | None,
    passive_zone: PassiveZone | None,
    concrete_passive: Parameters,
    footing: Footing,
    base_depth: Value,
    credit: Parameters,
    horizontal_coefficient: Value | None = None,
) -> Check:
    """Level ground gives the least pressure at rest."""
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
        reasons += credit_coefficient(fill, "at_rest_coefficient", lambda: at_rest(fill.friction_angle), DRIVES, credit)
    if passive_zone:
        reasons += credit_coefficient(ground, "passive_coefficient", passive, RESISTS, credit)
        reasons += credit_coefficient(ground, "seismic_passive_coefficient", seismic_passive, RESISTS, credit)
    report_coefficients(reasons)
