"""Article 10.6.3.1.2c: a credit for bearing capacity factors, read from the charts, that are high for the toe slope."""

from codecheck.plugin import (
    PI,
    Credit,
    Geotechnical,
    Parameters,
    ToeSlope,
    Value,
    constant,
    degrees,
    exceeds,
    exp,
    greatest,
    interpolate,
    path_of,
    quantity,
    required,
    step,
    take_credit,
    tan,
)
from codecheck_plugins.aashto.footing.bearing_equation import BearingSoil
from codecheck_plugins.aashto.footing.drained_and_undrained import PER, UNDRAINED

HIGH_CHART_FACTORS = Credit(
    "slope_bearing_factors",
    "Bearing capacity factors near a slope that are well above a closed-form estimate",
    without="the factors estimated from Vesic's ground inclination factors",
)


@quantity("10.6.3.1.2c", "Credit for high bearing capacity factors near a slope", per=PER, standing="project")
def chart_factor_credit(
    drainage_state: str,
    slope_bearing_factors: tuple[Value, Value],
    slope_near_base: ToeSlope,
    bearing_soil: BearingSoil,
    geotechnical: Geotechnical,
    base_width: Value,
    bearing_factor_nc: Value,
    bearing_factor_nq: Value,
    bearing_factor_ngamma: Value,
    credit: Parameters,
    base_depth: Value | None = None,
) -> None:
    """The estimate is Vesic's with no bench, and rises linearly to the level-ground value at Prandtl's outcrop."""
    friction, slope = bearing_soil.friction_angle, slope_near_base.slope
    used_nc, used_ngamma = slope_bearing_factors
    factors: dict[str, tuple[Value, Value, Value]] = {}
    if friction:
        inclination = step("g_q", greatest(1 - tan(slope), 0) ** 2)
        # The charts include the embedment in Nγq.
        embedment = 2 * bearing_factor_nq * (base_depth / base_width if base_depth else 0)
        factors["ngamma"] = used_ngamma, inclination * (bearing_factor_ngamma + embedment), bearing_factor_ngamma
        nc = greatest((inclination * bearing_factor_nq - 1) / tan(friction), 0)
        reach = base_width * exp(PI / 2 * tan(friction)) * tan(degrees(45) + friction / 2)
    else:
        nc, reach = bearing_factor_nc - 2 * PI * slope / degrees(180), base_width
    if bearing_soil.cohesion > 0:
        factors["nc_undrained" if drainage_state == UNDRAINED else "nc"] = used_nc, nc, bearing_factor_nc
    bench = slope_near_base.bench or 0 * reach
    for field, (used, at_crest, on_level_ground) in factors.items():
        estimate = interpolate(bench / reach, (constant(0), at_crest), (constant(1), on_level_ground))
        if exceeds(used, credit.bearing_resistance_ratio * estimate):
            path = path_of(required(geotechnical.slope_bearing_factors), field)
            reason = f"{path} is used as {used.value:.3g}, and the estimate for this slope is {estimate.value:.3g}."
            take_credit(HIGH_CHART_FACTORS, reason, instead={path: estimate})
