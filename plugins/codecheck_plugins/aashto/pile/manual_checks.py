"""Items that the reviewer must confirm from the plans."""

from codecheck.plugin import Check, Manual, NotApplicable, WaterTable, check
from codecheck.walls.soldier_pile.anchors import Anchor


@check("11.8.8, 11.9.9", "Drainage and seepage")
def drainage(water_table: WaterTable | None) -> Check:
    if water_table:
        raise Manual(
            "Hydrostatic pressure was used. Confirm the water levels, and that seepage cannot lift or erode the toe."
        )
    raise Manual("No water pressure was applied. Confirm that the plans drain the ground behind the lagging.")


@check("11.9.2", "Stages of excavation and stressing")
def construction_stages(anchors: tuple[Anchor, ...]) -> Check:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    raise Manual(
        "The first cantilever stage and the finished wall were checked; the apparent pressure diagram envelops the "
        "stages between them. Confirm that the plans limit the excavation below each anchor until it is stressed, "
        "that the surcharge covers construction equipment, and that the ground behind the top anchor resists its test "
        "load."
    )
