"""External stability by allowable stress, which does not cover an abutment or a vehicle impact."""

from collections.abc import Sequence

from codecheck.plugin import (
    ASD,
    FT,
    Check,
    Combination,
    Force,
    NotApplicable,
    NotCovered,
    Parameters,
    ToeSlope,
    Value,
    check,
    condition,
    quantity,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.loads import Barrier
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.external.interface_sliding import Sheet, sheets_under_load


@quantity("bearing", "Depth of the base that counts in bearing", "D_f", FT)
def bearing_depth(slope_near_base: ToeSlope | None, base_depth: Value, mse_bearing: Parameters) -> Value:
    if slope_near_base or mse_bearing.choice("embedment") == "omitted":
        raise NotApplicable("The soil beside the base is not counted.")
    return base_depth


@check("sliding", "Sliding on the reinforcement", limit_states=ASD)
def interface_sliding(
    continuous_layers: Sequence[Sheet],
    external_forces: Sequence[Force],
    combination: Combination,
    thrust_height: Value,
    soils: Soils,
    safety_factor: Parameters,
) -> Check:
    sheets = sheets_under_load(continuous_layers, external_forces, combination, thrust_height, soils)
    return sheets.compared(lambda nominal: nominal / safety_factor.sliding)


@condition(ASD, "abutments", "The wall carries no bridge")
def no_abutment(abutment: Abutment | None) -> None:
    """No check is evaluated, since each would omit the bridge's load."""
    if abutment:
        raise NotCovered("A bridge abutment is not analyzed under allowable stress. Use an LRFD ruleset.")


@check("collision", "Vehicle impact on the barrier")
def collision(barrier: Barrier | None) -> Check:
    if barrier is None:
        raise NotApplicable("The wall carries no barrier.")
    raise NotCovered(
        "A vehicle impact is not analyzed under allowable stress. Check the wall under an LRFD ruleset too."
    )
