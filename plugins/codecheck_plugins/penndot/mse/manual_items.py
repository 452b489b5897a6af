"""DM4 requirements that the reviewer confirms on the plans and in the geotechnical report."""

from codecheck.plugin import Check, Manual, NotApplicable, WaterTable, check
from codecheck.walls.mse.soils import Soils


@check("D10.6.1.9P", "Over-excavation of a clay foundation", standing="agency")
def over_excavation(soils: Soils) -> Check:
    if soils.foundation.undrained_strength is None and soils.foundation.friction_angle > 0:
        raise NotApplicable("The foundation is not given as a clay.")
    raise Manual("Confirm the over-excavation and structure backfill that the sliding resistance on clay assumes.")


@check("D11.10.5.1", "Saturated soil, and the soil taken as retained", standing="agency")
def saturated_conditions(water_table: WaterTable | None) -> Check:
    given = (
        "the water table is its highest expected level" if water_table else "the soils' properties allow for saturation"
    )
    raise Manual(f"Confirm that {given}, and that the retained soil is the random backfill.")


@check("D11.9.1", "Restrictions on use, settlement and lateral movement", standing="agency")
def use_restrictions() -> Check:
    raise Manual("Confirm that the site meets restrictions (a) and (b), and that the facing tolerates the settlement.")
