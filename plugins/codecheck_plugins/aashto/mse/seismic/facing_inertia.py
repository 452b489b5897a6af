"""Articles 11.10.7.1 and 11.10.7.2: the weight of the facing in an earthquake."""

from codecheck.plugin import (
    KIP_PER_FT,
    SEISMIC,
    Credit,
    NotApplicable,
    Parameters,
    Value,
    at_most,
    note,
    quantity,
    take_credit,
)
from codecheck.walls.mse.facing import Facing, FlexibleFacing

UNKNOWN_FACING = Credit(
    "facing_weight_not_given",
    "Inertia of a facing whose weight is not given, left out of external stability",
    without="the inertia of an ordinary block facing",
)
HEAVY_FACING = Credit(
    "heavy_facing_inertia",
    "Inertia of a heavy facing, left out of the load on the layers",
    without="the facing's weight added to the active zone",
)


def _weight_per_area(facing: Facing | None) -> Value | None:
    if isinstance(facing, FlexibleFacing):
        return facing.weight
    return facing.unit_weight * facing.thickness if facing and facing.thickness else None


@quantity("11.10.7.1", "Weight of the facing", "W_f", KIP_PER_FT, limit_states=SEISMIC, standing="unverified")
def shaken_facing_weight(facing: Facing | None, height: Value, credit: Parameters) -> Value:
    weight = _weight_per_area(facing)
    if weight is None:
        if take_credit(UNKNOWN_FACING, "The file does not give facing.thickness."):
            raise NotApplicable("The file does not give the weight of the facing.")
        weight = credit.unknown_facing_weight
    if weight <= 0:
        raise NotApplicable("The facing has no significant weight.")
    return weight * height


@quantity("11.10.7.2", "Weight of a heavy facing", limit_states=SEISMIC, standing="project")
def heavy_facing_weight(facing: Facing | None, height: Value, credit: Parameters) -> Value | None:
    """The article counts only the fill. FHWA-NHI-10-024 7.1.2 adds the facing where its weight is significant."""
    weight = _weight_per_area(facing)
    if weight is None or at_most(weight, credit.heavy_facing_weight):
        raise NotApplicable("The facing is of ordinary weight.")
    if take_credit(HEAVY_FACING, "The facing is much heavier than ordinary panels or blocks."):
        note("The inertia of the facing is left out, and is tested as a credit.")
        return None
    return weight * height
