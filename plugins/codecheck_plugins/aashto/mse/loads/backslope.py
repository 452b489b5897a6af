"""Article 3.11.5.8: the backslope, and the height and direction of the earth pressure on the reinforced zone."""

from dataclasses import replace

from codecheck.plugin import (
    DEG,
    FT,
    Check,
    Manual,
    Value,
    atan,
    check,
    exceeds,
    quantity,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.vertical_plane import soil as shared

backslope_shape = replace(shared.backslope_shape, article="3.11.5.8.1")


@check("3.11.5.8.1", "Maximum angle of the backslope", resistance=False)
def backslope_angle(backslope_shape: BackslopeShape, soils: Soils) -> Check:
    friction = soils.retained.friction_angle
    too_steep = exceeds(backslope_shape.angle, friction)
    if too_steep and backslope_shape.crest and soils.retained.cohesion > 0:
        raise Manual("The backslope is steeper than its friction angle and relies on cohesion. Review its stability.")
    return Check(
        backslope_shape.angle, friction, "The backslope is steeper than its soil's friction angle." if too_steep else ""
    )


@quantity("3.11.5.8.1", "Backslope angle for earth pressure, equivalent for a broken backslope", "I", DEG)
def thrust_angle(backslope_shape: BackslopeShape, height: Value) -> Value:
    crest = backslope_shape.crest_within(2 * height)
    return atan(crest / (2 * height)) if crest else backslope_shape.angle


@quantity("3.11.5.8.1", "Height of soil at the back of the reinforced zone", "h", FT)
def thrust_height(backslope_shape: BackslopeShape | None, height: Value, base_width: Value) -> Value:
    return height + backslope_shape.rise(base_width) if backslope_shape else height
