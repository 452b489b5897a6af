"""Compares the wall's soils and loads with those on which the memo based its limits on height and width."""

from codecheck.plugin import (
    FT,
    KSF,
    Check,
    Credit,
    NotApplicable,
    NotCovered,
    Parameters,
    Soil,
    Value,
    at_least,
    check,
    exceeds,
    path_of,
    quantity,
    required,
    step,
    take_credit,
    tan,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.nte.mse.inputs import WEAKEST_FIRST, Subgrade

STRONGER_CLASS = Credit(
    "subgrade_class",
    "Subgrade class that the strength of the foundation soil does not reach",
    without="the subgrade class that the foundation soil reaches",
)
BACKSLOPE_NEGLECTED = Credit(
    "backslope_in_height_limits",
    "Backslope neglected in the memo's limits on height and width",
    without="the height at the back of the reinforced zone in the memo's limits",
)


@quantity("Attachment 1, step 3", "Live load surcharge of the memo, as a height of soil")
def owner_traffic_height(soils: Soils, traffic_height: Parameters) -> Value:
    return traffic_height.memo_pressure / soils.retained.unit_weight


@quantity("Table 2", "Height to which the memo's limits apply")
def limited_height(height: Value, thrust_height: Value) -> Value:
    reason = "The wall has a backslope, and the memo analyzed level backfill only."
    if exceeds(thrust_height, height) and not take_credit(BACKSLOPE_NEGLECTED, reason):
        return step("H_b", thrust_height, FT, "at the back of the reinforced zone")
    return height


def _is_as_strong_as(soil: Soil, stress: Value, subgrade: str, subgrade_strength: Parameters) -> bool:
    """The drained strengths are compared under the wall's weight, since friction can make up for cohesion."""
    cohesion, friction = (subgrade_strength[f"{subgrade}_{part}"] for part in ("cohesion", "friction"))
    drained = at_least(soil.cohesion + stress * tan(soil.friction_angle), cohesion + stress * tan(friction))
    return drained and at_least(required(soil.undrained_strength), subgrade_strength[f"{subgrade}_undrained"])


@check("Table 1", "Strength of the foundation soil for its subgrade class", resistance=False)
def subgrade_strength(
    subgrade_class: str, inputs: Subgrade, soils: Soils, height: Value, subgrade_strength: Parameters
) -> Check:
    """The memo gives no strength for improved ground, so it must be at least as strong as the natural subgrade."""
    soil, stress = soils.foundation, soils.reinforced.unit_weight * height
    undrained = required(soil.undrained_strength, "The memo's subgrades are clays.")
    up_to_declared = WEAKEST_FIRST[: WEAKEST_FIRST.index(subgrade_class) + 1]
    reached = [each for each in up_to_declared if _is_as_strong_as(soil, stress, each, subgrade_strength)]
    if not reached:
        raise NotCovered("The foundation soil is weaker than the memo's soft subgrade, so its limits do not apply.")
    if reached[-1] != subgrade_class:
        declared, supported = (each.replace("_", " ") for each in (subgrade_class, reached[-1]))
        reason = f"The subgrade is declared {declared}, and the foundation soil has the strength of a {supported} one."
        take_credit(STRONGER_CLASS, reason, instead={path_of(inputs, "subgrade"): reached[-1]})
        raise NotApplicable(f"{reason} The difference is tested as a credit.")
    return Check(step("S_u,min", subgrade_strength[f"{subgrade_class}_undrained"], KSF), undrained)
