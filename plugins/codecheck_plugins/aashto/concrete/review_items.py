"""Items that are left to the engineer, or that are not calculated."""

from codecheck.plugin import Check, Manual, NotApplicable, NotCovered, Parameters, at_most, check, consulted, exceeds
from codecheck.walls.concrete_cantilever.analysis import WaterLevels
from codecheck.walls.concrete_cantilever.loads import Barrier
from codecheck.walls.concrete_cantilever.members import Stem
from codecheck_plugins.names import STRUCTURAL


@check("11.6.6", "Drainage of the backfill")
def drainage(water_levels: WaterLevels | None) -> Check:
    level = "the water table in this file" if water_levels and water_levels.behind > 0 else "the base"
    raise Manual(f"Confirm that the plans drain the backfill, so that water never stands above {level}.")


@check("5.10.8.4", "Splices and other details", parts=STRUCTURAL)
def detailing() -> Check:
    raise Manual(
        "Review the lap splices and the anchorage of any barrier. Confirm the exposure and bar coating that were used "
        "for cover and development, and that the toe and heel bars run across the whole footing."
    )


@check("3.8", "Wind on the stem above the backfill", standing="project")
def wind_on_stem(stem: Stem, barrier: Barrier | None, concrete_wind: Parameters) -> Check:
    """A vehicle impact on a barrier is far greater than the wind on it."""
    consulted("stem")
    if barrier and not float(barrier.collision_load or 0) and exceeds(barrier.height, concrete_wind.parapet_height):
        raise NotCovered("The barrier is taller than a parapet and has no impact load. Wind on it is not calculated.")
    if at_most(stem.freeboard, concrete_wind.parapet_height):
        raise NotApplicable("The stem rises no more than a parapet's height above the backfill, so wind is neglected.")
    raise NotCovered("The stem stands well above the backfill, and the wind on it is not calculated.")
