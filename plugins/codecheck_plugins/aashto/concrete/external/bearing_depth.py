"""Article 10.6.1.2: the depth of the footing below the ground in front."""

from codecheck.plugin import (
    FT,
    Check,
    Manual,
    NotApplicable,
    ToeSlope,
    Value,
    check,
    consulted,
    exceeds,
    greatest,
    quantity,
    step,
)
from codecheck.walls.concrete_cantilever.members import Footing


@check("10.6.1.2", "Depth of the footing below frost and scour", resistance=False)
def footing_depth(frost_depth: Value | None, lost_depth: Value | None, base_depth: Value) -> Check:
    is_undermined = lost_depth is not None and exceeds(lost_depth, base_depth)
    if frost_depth is None and not is_undermined:
        raise Manual("Confirm that the footing bears below the frost depth, or give frost_depth.")
    required_depth = step("D_min", greatest(*filter(None, (frost_depth, lost_depth))), FT)
    message = "The ground that may be lost in front extends below the footing." if is_undermined else ""
    return Check(required_depth, base_depth, message)


@quantity("10.6.3.1.2c", "Projection of the footing in front of the stem")
def toe_projection(footing: Footing, toe_slope: ToeSlope | None) -> Value:
    """A bench is measured from the stem, and a bearing failure from the toe."""
    consulted("footing")
    if toe_slope is None:
        raise NotApplicable("The ground in front is level.")
    return footing.toe
