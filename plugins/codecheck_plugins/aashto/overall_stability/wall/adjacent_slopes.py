"""The slopes above and below a wall, which can slide without it."""

from codecheck.plugin import Backslope, Check, Manual, NotApplicable, ToeSlope, check, consulted
from codecheck_plugins.aashto.overall_stability.analysis.site import REQUEST


@check("11.6.2.3", "Slides within the slopes beside the wall", per=REQUEST, resistance=False)
def adjacent_slopes(backslope: Backslope | None, toe_slope: ToeSlope | None) -> Check:
    consulted("backslope", "toe_slope")
    slopes = [name for name, slope in (("backslope", backslope), ("toe slope", toe_slope)) if slope]
    if not slopes:
        raise NotApplicable("The ground is level on both sides of the wall.")
    raise Manual(
        f"The safety factor is for slip surfaces that carry the wall, and slides within the {' and the '.join(slopes)} "
        "are tested as a credit. Confirm the shape of that ground, and its protection against erosion."
    )
