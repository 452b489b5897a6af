"""The base of the reinforced zone, and the loads on top that are not analysed."""

from codecheck.model.ground import ToeSlope
from codecheck.plugin import (
    ASD,
    FT,
    KIP_PER_FT,
    Check,
    NotApplicable,
    NotCovered,
    Parameters,
    Value,
    check,
    condition,
    greatest,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.loads import Barrier
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.mse.foundation import require_sheet_at_base


@quantity("bearing", "Depth of the base that counts in bearing", "D_f", FT)
def bearing_depth(slope_near_base: ToeSlope | None, base_depth: Value, mse_bearing: Parameters) -> Value:
    if slope_near_base or mse_bearing.choice("embedment") == "omitted":
        raise NotApplicable("The soil beside the base is not counted.")
    return base_depth


@check("sliding", "Sliding on a sheet at the base", limit_states=ASD)
def interface_sliding(
    base_loads: Resultant,
    interface_friction_angle: Value,
    reinforcement: Reinforcement,
    height: Value,
    safety_factor: Parameters,
) -> Check:
    require_sheet_at_base(reinforcement, height)
    allowed = greatest(base_loads.vertical, 0) * tan(interface_friction_angle) / safety_factor.sliding
    return Check(demand=base_loads.horizontal, capacity=step("R_a", allowed, KIP_PER_FT))


@condition(ASD, "abutments", "The wall carries no bridge")
def no_abutment(abutment: Abutment | None) -> None:
    """Every check stops, since each would leave the bridge's load out."""
    if abutment:
        raise NotCovered("A bridge abutment is not analysed under allowable stress. Use an LRFD ruleset.")


@check("collision", "Collision with the barrier")
def collision(barrier: Barrier | None) -> Check:
    if barrier is None:
        raise NotApplicable("The wall carries no barrier.")
    raise NotCovered("A collision is not analysed under allowable stress. Check the wall under an LRFD ruleset too.")
