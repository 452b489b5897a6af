"""Article 11.10.11: the fill behind an abutment, and a stub abutment on piles with its construction stage."""

from codecheck.plugin import (
    CONSTRUCTION,
    FT,
    KIP_PER_FT,
    KSF,
    SEISMIC,
    Force,
    NotApplicable,
    NotCovered,
    Parameters,
    Value,
    assume,
    condition,
    constant,
    exceeds,
    quantity,
    step,
)
from codecheck.walls.mse.abutment import Abutment, PileAbutment
from codecheck.walls.mse.loads import Barrier, ConcentratedLoad
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import AFTER_CONSTRUCTION, UniformSurcharge
from codecheck_plugins.names import PENNDOT_MANUAL


@quantity("11.10.11", "Fill behind the abutment", limit_states=AFTER_CONSTRUCTION, adds_to="blanket_loads")
def abutment_fill(abutment: Abutment | None, soils: Soils) -> UniformSurcharge:
    """It is taken to cover a spread footing too, whose own loads then take back what it displaces."""
    if abutment is None:
        raise NotApplicable("The wall carries no abutment.")
    start = abutment.offset + abutment.width if isinstance(abutment, PileAbutment) else constant(0, FT)
    on_top = step("σ_a", soils.reinforced.unit_weight * abutment.fill_height, KSF)
    behind = step("σ_ab", soils.retained.unit_weight * abutment.fill_height, KSF)
    return UniformSurcharge("Abutment fill", "EV", on_top, start, behind)


@quantity("11.10.11", "The abutment carries no other load")
def bare_abutment(
    abutment: Abutment | None, barrier: Barrier | None, concentrated_loads: tuple[ConcentratedLoad, ...]
) -> bool:
    if abutment is None:
        raise NotApplicable("The wall carries no abutment.")
    if any(each and exceeds(each.offset + each.width, abutment.offset) for each in (barrier, *concentrated_loads)):
        raise NotCovered("A barrier or a concentrated load on the abutment or its fill is not covered.")
    return True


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


@condition(CONSTRUCTION, "11.10.11", "An abutment on piles is cast on the wall")
def construction_applies(pile_abutment: PileAbutment, mse_abutment: Parameters) -> None:
    if mse_abutment.choice("construction_stage") == "omitted":
        raise NotApplicable("This ruleset does not specify a construction stage for an abutment on piles.")


@quantity(
    "4.2",
    "Wet concrete of the abutment's footing",
    source=PENNDOT_MANUAL,
    limit_states=CONSTRUCTION,
    adds_to="patch_loads",
)
def wet_footing(pile_abutment: PileAbutment) -> LocalLoad:
    weight = step("P_v", pile_abutment.unit_weight * pile_abutment.thickness * pile_abutment.width, KIP_PER_FT)
    return LocalLoad("Wet footing", "ES", pile_abutment.offset, pile_abutment.width, weight)


@quantity(
    "4.2", "Temporary surcharge during construction", "q_t", KSF, source=PENNDOT_MANUAL, limit_states=CONSTRUCTION
)
def construction_pressure(soils: Soils, mse_abutment: Parameters) -> Value:
    return soils.reinforced.unit_weight * mse_abutment.construction_height


@quantity(
    "4.2", "The temporary surcharge's extent", source=PENNDOT_MANUAL, limit_states=CONSTRUCTION, adds_to="blanket_loads"
)
def construction_blanket(construction_pressure: Value) -> UniformSurcharge:
    return UniformSurcharge("Construction surcharge", "ES", construction_pressure, constant(0, FT), temporary=True)
