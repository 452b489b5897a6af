"""What the calculation does not settle."""

from codecheck.plugin import (
    Check,
    Manual,
    NotApplicable,
    check,
)
from codecheck.walls.concrete_cantilever.analysis import Outline, WaterLevels
from codecheck_plugins.names import STRUCTURAL


@check("11.6", "Drainage of the backfill")
def drainage(water_levels: WaterLevels | None) -> Check:
    level = "the water table in this file" if water_levels and water_levels.behind > 0 else "the base"
    raise Manual(f"Confirm that the plans drain the backfill, so that water never stands above {level}.")


@check("11.6.3", "Footing above a slope")
def footing_on_slope(outline: Outline) -> Check:
    if len(outline.front) == 1:
        raise NotApplicable("The ground in front is level.")
    raise Manual("Confirm that the bench, the embedment and the bearing resistances allow for the slope in front.")


@check("5.10.1", "Cover, splices and joints", parts=STRUCTURAL)
def detailing() -> Check:
    raise Manual("Review the cover for this exposure, the lap splices, the joints, and any barrier with its anchorage.")
