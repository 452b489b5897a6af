"""Article 11.10.11: the fill behind either type of abutment."""

from codecheck.plugin import (
    FT,
    KSF,
    NotApplicable,
    NotCovered,
    constant,
    exceeds,
    quantity,
    step,
)
from codecheck.walls.mse.abutment import Abutment, PileAbutment
from codecheck.walls.mse.loads import Barrier, ConcentratedLoad
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import AFTER_CONSTRUCTION, UniformSurcharge


@quantity("11.10.11", "Fill behind the abutment", limit_states=AFTER_CONSTRUCTION, adds_to="blanket_loads")
def abutment_fill(abutment: Abutment | None, soils: Soils) -> UniformSurcharge:
    """It extends over a spread footing too, and `bridge_forces` subtracts the fill that the abutment displaces."""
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
