"""Article 11.10.11: the lateral loads that a stub abutment on piles puts on the wall."""

from codecheck.plugin import (
    KIP_PER_FT,
    SEISMIC,
    Force,
    NotApplicable,
    Value,
    assume,
    quantity,
    step,
)
from codecheck.walls.mse.abutment import Abutment, PileAbutment
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import AFTER_CONSTRUCTION


@quantity("11.10.11", "The abutment on piles")
def pile_abutment(abutment: Abutment | None) -> PileAbutment:
    if not isinstance(abutment, PileAbutment):
        raise NotApplicable("The wall carries no abutment on piles.")
    return abutment


@quantity("11.10.11", "Forces above the top of the wall", limit_states=AFTER_CONSTRUCTION, adds_to="external_forces")
def pile_abutment_forces(
    pile_abutment: PileAbutment,
    bare_abutment: bool,
    soils: Soils,
    height: Value,
    active_coefficient: Value,
    abutment_traffic_pressure: Value | None,
    pavement_pressure: Value | None,
) -> list[Force]:
    """Its reinforcement ties the abutment to the fill behind it, and so to the wall. The piles are not counted on."""
    fill = pile_abutment.fill_height
    soil = step("F_a", 0.5 * active_coefficient * soils.retained.unit_weight * fill**2, KIP_PER_FT)
    forces = [
        Force("Soil behind the abutment", "EH", "horizontal", soil, height + fill / 3),
        Force("Superstructure", "ES", "horizontal", pile_abutment.horizontal_load, height + fill),
    ]
    for name, load, pressure in (("Traffic", "LS", abutment_traffic_pressure), ("Pavement", "DW", pavement_pressure)):
        if pressure:
            thrust = step("F_qa", active_coefficient * pressure * fill, KIP_PER_FT, name.lower())
            forces.append(Force(f"{name} behind the abutment", load, "horizontal", thrust, height + fill / 2))
    return forces


@quantity("11.10.7.1", "The superstructure's pull in the earthquake", limit_states=SEISMIC, adds_to="external_forces")
def pile_abutment_seismic_force(pile_abutment: PileAbutment, design_height: Value) -> Force:
    assume("The piles are taken to carry the inertia of the abutment, and of the bridge beyond abutment.seismic_load.")
    if pile_abutment.seismic_load is None:
        raise NotApplicable("No seismic load from the superstructure is given.")
    return Force("Superstructure in the earthquake", "EQ", "horizontal", pile_abutment.seismic_load, design_height)
