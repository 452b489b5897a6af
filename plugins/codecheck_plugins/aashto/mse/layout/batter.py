"""Article 11.10.6.3.1: the batter up to which a face is treated as vertical."""

from codecheck.plugin import (
    Check,
    NotApplicable,
    NotCovered,
    Parameters,
    at_least,
    check,
)
from codecheck.walls.mse.facing import Facing


@check("11.10.6.3.1", "Maximum batter of a vertical face", resistance=False)
def batter(facing: Facing | None, mse_facing: Parameters) -> Check:
    if facing is None or facing.batter is None:
        raise NotApplicable("The face is vertical.")
    if at_least(facing.batter, mse_facing.vertical_below):
        raise NotCovered(
            "A face with this much batter needs Coulomb's failure surface. The results shown are for a vertical face."
        )
    return Check(demand=facing.batter, capacity=mse_facing.vertical_below)
