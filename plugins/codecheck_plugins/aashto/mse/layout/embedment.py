"""Article 11.10.2.2: the minimum embedment of the front face."""

from codecheck.plugin import (
    FT,
    Check,
    Each,
    NotApplicable,
    NotCovered,
    Parameters,
    ToeSlope,
    Value,
    at_least,
    check,
    degrees,
    greatest,
    path_of,
    quantity,
    required,
    set_aside,
    step,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.names import INTERNAL


@quantity("11.10.2.2", "Toe slope")
def front_slope(toe_slope: ToeSlope | None) -> ToeSlope:
    if toe_slope is None:
        raise NotApplicable("The ground in front is level.")
    return toe_slope


@quantity("11.10.2.2", "The toe slope is too far away to affect the embedment", standing="project")
def distant_front_slope(front_slope: ToeSlope, slope_near_base: ToeSlope | None) -> bool:
    """The embedment guide protects the bearing resistance, which such a slope does not reduce."""
    if slope_near_base:
        raise NotApplicable("The slope is within the reach of a bearing failure.")
    set_aside(path_of(front_slope, "slope"), "the slope begins beyond the reach of a bearing failure.")
    return True


@check("11.10.2.2", "Minimum embedment at the face", resistance=False)
def embedment(
    embedment: Value,
    height: Value,
    toe_slope: ToeSlope | None,
    frost_depth: Value | None,
    scour_depth: Value | None,
    abutment: Abutment | None,
    mse_embedment: Parameters,
    distant_front_slope: bool | None = None,
) -> Check:
    slope = toe_slope.slope if toe_slope and not distant_front_slope else degrees(0)
    # A slope between two rows of the table takes the steeper row.
    row = mse_embedment.table("height_ratio").row_from(slope)
    if row is None:
        raise NotCovered("The slope in front is steeper than any in the embedment table.")
    exposed = scour_depth is not None or at_least(slope, mse_embedment.sloping_from)
    limits = [row[1] * height, mse_embedment.exposed if exposed else mse_embedment.level]
    if abutment:
        limits.append(mse_embedment.abutment_ratio * height)
    if frost_depth:
        limits.append(frost_depth)
    if scour_depth:
        limits.append(scour_depth + mse_embedment.below_scour)
    return Check(demand=step("d_min", greatest(*limits), FT), capacity=embedment)


@check("11.10.2.2", "Bench in front of a wall on a slope", resistance=False)
def bench(toe_slope: ToeSlope | None, mse_embedment: Parameters) -> Check:
    if toe_slope is None:
        raise NotApplicable("The ground in front is level.")
    set_aside(path_of(toe_slope, "height"), "the toe slope is treated as continuous.")
    return Check(demand=mse_embedment.bench, capacity=required(toe_slope.bench))


@check("11.10.2.2", "Lowest layer below the ground in front", resistance=False, parts=INTERNAL)
def lowest_layer(layer: Each[PlacedLayer], height: Value, base_depth: Value) -> Check:
    return Check(demand=step("y", greatest(height - layer[-1].depth, 0), FT, "above the base"), capacity=base_depth)
