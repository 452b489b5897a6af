"""Too little differential head on a wall that is exposed to scour, which is a credit for any wall type."""

from codecheck.plugin import NotApplicable, Value, WaterTable, at_least, take_credit
from codecheck_plugins.aashto.earth_pressure.site_credits import LEVEL_WATER
from codecheck_plugins.aashto.earth_pressure.water import water_in_front


def take_level_water_credit(water_table: WaterTable | None, in_front: Value | None, height: Value, head: float) -> None:
    """The head acts at the high-water level, or on the bottom of the wall where the file's water is lower."""
    behind = max(height.value - head, 0)
    if water_table is None or in_front is None:
        added = WaterTable.model_validate({"depth": f"{behind:.6f} ft", "front_depth": f"{behind + head:.6f} ft"})
        take_credit(LEVEL_WATER, "The file gives scour and no water level.", instead={"water_table": added})
        return
    highest = water_table.highest.value
    if highest <= behind and at_least(in_front.value - highest, head):
        raise NotApplicable("The file gives at least the minimum differential head.")
    behind = min(highest, behind)
    instead = {"water_table.depth": behind, "water_table.front_depth": behind + head}
    take_credit(LEVEL_WATER, "The file gives scour, with less than the minimum differential head.", instead=instead)


def water_in_front_of_scour(
    scour_depth: Value | None, water_table: WaterTable | None, height: Value, embedment: Value
) -> Value | None:
    """The depth of the water in front of a wall that is exposed to scour, or None on a dry site."""
    if scour_depth is None or scour_depth <= 0:
        raise NotApplicable("The file gives no scour.")
    if water_table is None:
        return None
    return water_table.front_depth or water_in_front(water_table.highest, height, embedment, scour_depth)
