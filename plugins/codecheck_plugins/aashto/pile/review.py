"""What the calculation does not settle."""

from codecheck.model.soils import WaterTable
from codecheck.plugin import Check, Manual, NotApplicable, Value, check
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.soils import PileStratum, Soils
from codecheck_plugins.names import BDP


@check("11.2.1.4.1", "Drainage and seepage", source=BDP, standing="agency")
def drainage(water_table: WaterTable | None) -> Check:
    if water_table:
        raise Manual("The water is taken as still. Confirm its levels, and that no seepage lifts or erodes the toe.")
    raise Manual("No water pressure was applied. Confirm that the plans drain the ground behind the lagging.")


@check("11.9.5.2", "Stages of excavation and stressing")
def construction_stages(anchors: tuple[Anchor, ...]) -> Check:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    raise Manual(
        "Only the finished wall was checked. Review the pile before each row is stressed, the ground behind the top "
        "row under its test load, and the anchors' spacing, cover, connections and corrosion protection."
    )


@check("11.9.4.3", "Heave of the base in clay")
def base_heave(soils: Soils, strata: tuple[PileStratum, ...], height: Value) -> Check:
    below = [soils.foundation, *(stratum.soil for stratum in strata if stratum.depth > height)]
    if not any(soil.undrained_strength or soil.friction_angle.value == 0 for soil in below):
        raise NotApplicable("No clay lies below the excavation line.")
    raise Manual("Confirm that the clay below the excavation line does not heave, or squeeze between the piles.")
