"""Article 11.10.11: how far an abutment must stand behind the facing."""

from codecheck.plugin import (
    FT,
    Check,
    MissingInput,
    NotApplicable,
    Parameters,
    at_least,
    check,
    path_of,
    required,
    step,
)
from codecheck.walls.mse.abutment import Abutment, PileAbutment, SpreadAbutment
from codecheck.walls.mse.facing import Facing, FlexibleFacing


@check("11.10.11", "Minimum setback of the abutment's footing", resistance=False, standing="unverified")
def footing_setback(abutment: Abutment | None, mse_abutment: Parameters) -> Check:
    if abutment is None:
        raise NotApplicable("The wall carries no abutment.")
    return Check(demand=mse_abutment.footing_setback, capacity=abutment.offset)


@check("11.10.11", "Minimum setback of the bridge bearings", resistance=False, standing="unverified")
def bearing_setback(spread_abutment: SpreadAbutment, facing: Facing | None, mse_abutment: Parameters) -> Check:
    """It is measured from the front of the facing, whose thickness is needed only where it decides the check."""
    setback = spread_abutment.offset + spread_abutment.bearing_offset
    enough = at_least(setback, mse_abutment.bearing_setback)
    if facing is None:
        if not enough:
            raise MissingInput("facing", reason="The setback is measured from the front of the facing.")
    elif not isinstance(facing, FlexibleFacing) and (facing.thickness or not enough):
        setback += required(facing.thickness)
    return Check(demand=mse_abutment.bearing_setback, capacity=step("x_b,face", setback, FT))


@check("11.10.11", "Minimum clearance between the facing and the piles", resistance=False, standing="unverified")
def pile_setback(pile_abutment: PileAbutment, mse_abutment: Parameters) -> Check:
    if pile_abutment.pile_clearance is None:
        raise NotApplicable(f"The file gives no {path_of(pile_abutment, 'pile_clearance')}; confirm it on the plans.")
    return Check(demand=mse_abutment.pile_setback, capacity=pile_abutment.pile_clearance)
