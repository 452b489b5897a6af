"""PennDOT's construction stage, when the footing of an abutment on piles is cast on top of the wall."""

from codecheck.plugin import (
    CONSTRUCTION,
    FT,
    KIP_PER_FT,
    KSF,
    NotApplicable,
    Parameters,
    Value,
    condition,
    constant,
    path_of,
    quantity,
    set_aside,
    step,
)
from codecheck.walls.mse.abutment import PileAbutment
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import UniformSurcharge
from codecheck_plugins.names import PENNDOT_MANUAL


@condition(CONSTRUCTION, "11.10.11", "An abutment on piles is cast on the wall")
def construction_applies(pile_abutment: PileAbutment, mse_abutment: Parameters) -> None:
    if mse_abutment.choice("construction_stage") == "omitted":
        for field in ("thickness", "unit_weight"):
            set_aside(path_of(pile_abutment, field), "the piles carry the weight of the finished abutment.")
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
    "4.2",
    "Construction surcharge on the wall",
    source=PENNDOT_MANUAL,
    limit_states=CONSTRUCTION,
    adds_to="blanket_loads",
)
def construction_blanket(construction_pressure: Value) -> UniformSurcharge:
    return UniformSurcharge("Construction surcharge", "ES", construction_pressure, constant(0, FT), temporary=True)
